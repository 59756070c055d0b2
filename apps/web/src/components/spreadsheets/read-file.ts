import { isWorkbook, MAX_SHEET_MEGABYTES, unreadable, type Grid } from '@parapet/model/resources/spreadsheets/grid';
import type { Heading } from '@parapet/model/resources/spreadsheets/map-columns';
import { readCsv } from '@parapet/model/resources/spreadsheets/read-csv';

const WORKBOOK_SECONDS = 60;

/** Off the page's thread, because a large workbook takes seconds. */
function readInWorker(bytes: Uint8Array): Promise<Grid[]> {
  return new Promise((resolve) => {
    const worker = new Worker(new URL('./workbook-worker.ts', import.meta.url), { type: 'module' });
    const end = (grids: Grid[]): void => {
      clearTimeout(deadline);
      worker.terminate();
      resolve(grids);
    };
    const late = `The workbook was not read in ${WORKBOOK_SECONDS} seconds. Save the sheet as CSV, and choose that file.`;
    const deadline = setTimeout(() => end([unreadable(late)]), WORKBOOK_SECONDS * 1000);

    worker.addEventListener('message', ({ data }: MessageEvent<Grid[]>) => end(data));
    worker.addEventListener('error', () => end([unreadable('The reader of workbooks did not load. Reload the page.')]));
    worker.postMessage(bytes);
  });
}

/** One grid for a text file, and one for each sheet of a workbook. */
export async function readFile(file: File, headings: readonly Heading[]): Promise<Grid[]> {
  const bytes = new Uint8Array(await file.slice(0, MAX_SHEET_MEGABYTES * 2 ** 20 + 1).arrayBuffer());
  return isWorkbook(bytes) ? readInWorker(bytes) : [readCsv(bytes, headings)];
}
