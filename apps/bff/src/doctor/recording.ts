import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

import { ManagerError } from '@parapet/vshield/client/manager-error';
import { element, serialise } from '@parapet/vshield/xml/element';

import { StartError } from '../settings.ts';
import type { Exchange } from './read-only-client.ts';
import { Redactor } from './redact.ts';

const PRIVATE_FILE = { mode: 0o600, flag: 'wx' };

interface Saved {
  status: number | undefined;
  body?: string | undefined;
  extension: 'xml' | 'txt';
  etag?: string | undefined;
}

/** Refuses a folder that holds anything, before the manager is asked for anything. */
export async function prepareFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  if ((await readdir(folder)).length > 0) throw new StartError(`${folder} is not empty. Record into a new folder.`);
}

function savedFrom({ outcome }: Exchange, redactor: Redactor): Saved {
  if (outcome instanceof ManagerError) {
    const errors = outcome.causes.map(({ code, message }) =>
      element('error', [element('details', redactor.text(message)), element('errorCode', code)]),
    );
    const body = errors.length > 0 ? serialise(element('errors', errors)) : undefined;
    return { status: outcome.failure === 'refused' ? outcome.status : undefined, body, extension: 'xml' };
  }

  const { status, root, text, headers } = outcome;
  if (root) return { status, body: serialise(redactor.element(root)), extension: 'xml', etag: headers.etag };
  // Text that is not XML cannot be searched by element, so JSON is left out.
  return { status, body: /^\s*[[{]/.test(text) ? undefined : redactor.text(text), extension: 'txt' };
}

/** Writes each reply to a file, and then their index. Gives how many there are. */
export async function saveRecording(folder: string, exchanges: readonly Exchange[], password: string): Promise<number> {
  const roots = exchanges.flatMap(({ outcome }) => (outcome instanceof ManagerError ? [] : (outcome.root ?? [])));
  const redactor = new Redactor(roots, password);
  const replies: object[] = [];

  for (const exchange of exchanges) {
    const { status, body, extension, etag } = savedFrom(exchange, redactor);
    if (status === undefined) continue;

    const words = exchange.path.replace(/^\/api\/([\d.]+\/)?/, '').replace(/\?.*/, '');
    const name = `${String(replies.length + 1).padStart(4, '0')}-${words.replaceAll(/\W+/g, '-').slice(0, 80)}`;
    const file = body ? `${name}.${extension}` : undefined;
    if (body && file) await writeFile(join(folder, file), body, PRIVATE_FILE);
    replies.push({ path: exchange.path, status, file, etag });
  }

  const index = { version: 1, recordedAt: new Date().toISOString(), replies };
  await writeFile(join(folder, 'recording.json'), `${JSON.stringify(index, undefined, 2)}\n`, PRIVATE_FILE);
  return replies.length;
}
