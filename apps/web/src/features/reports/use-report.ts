import type { Problem } from '@parapet/model/api';
import {
  PART_NUMBERS,
  PARTS_HEADER,
  REPORT_ROUTE,
  type ReportFormat,
} from '@parapet/model/resources/reports/review-report';
import { useEffect, useRef, useState } from 'react';

import { managerUrl, problemOf, send } from '~/api/request.ts';
import { useSession } from '~/api/session.ts';
import { download } from '~/components/download.ts';

export type ReportState =
  | { status: 'idle' }
  | { status: 'running'; part: number; parts: number }
  | { status: 'saved'; fileName: string }
  | { status: 'failed'; problem: Problem };

export interface ReportRun {
  state: ReportState;
  start(query: Record<string, string>, format: ReportFormat): Promise<void>;
  cancel(): void;
}

async function receive(response: Response, format: ReportFormat, onPart: (part: number) => void): Promise<string> {
  // The byte-order mark has to reach the file.
  const reader = response.body?.pipeThrough(new TextDecoderStream('utf-8', { ignoreBOM: true })).getReader();
  const chunks: string[] = [];
  try {
    for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
      chunks.push(next.value);
      const number = [...next.value.matchAll(PART_NUMBERS[format])].at(-1)?.[1];
      if (number) onPart(Number(number));
    }
  } catch (cause) {
    throw new Error('The connection broke before the report was whole, so nothing was saved.', { cause });
  }
  return chunks.join('');
}

/** Makes a report and saves it once it is whole. Leaving the page cancels it. */
export function useReport(): ReportRun {
  const { managerId } = useSession();
  const [state, setState] = useState<ReportState>({ status: 'idle' });
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  return {
    state,
    cancel: () => running.current?.abort(),
    async start(query, format) {
      running.current = new AbortController();
      const { signal } = running.current;
      setState({ status: 'running', part: 0, parts: 0 });
      try {
        const search = new URLSearchParams({ ...query, format }).toString();
        const response = await send(managerUrl(managerId, `${REPORT_ROUTE}?${search}`), { signal });
        const parts = Number(response.headers.get(PARTS_HEADER));
        const text = await receive(response, format, (part) => setState({ status: 'running', part, parts }));

        const fileName = /filename="?([^";]+)/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? 'review';
        download(fileName, text, response.headers.get('content-type') ?? '');
        setState({ status: 'saved', fileName });
      } catch (error) {
        setState(signal.aborted ? { status: 'idle' } : { status: 'failed', problem: problemOf(error) });
      }
    },
  };
}
