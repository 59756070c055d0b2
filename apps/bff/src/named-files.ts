/** The small files that flags and settings name, as editors and tools on any system save them. */
import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { getSystemErrorMap } from 'node:util';

import { decodeText } from '@parapet/vshield/xml/decode-text';
import { XmlError } from '@parapet/vshield/xml/parse';

import { StartError } from './settings.ts';

const MAX_MEGABYTES = 4;

const CAUSES: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };

export interface NamedFile {
  bytes: Buffer;
  /** With `\n` for every kind of line end. */
  text(): string;
  refuse(cause: string): never;
}

/** Without a byte-order mark, UTF-16 shows by the zero half of its first character. */
function withMark(bytes: Buffer): Buffer {
  if (bytes.length < 2 || (bytes[0] === 0) === (bytes[1] === 0) || /^(fffe|feff)/.test(bytes.toString('hex', 0, 2)))
    return bytes;
  return Buffer.concat([Buffer.from(bytes[0] === 0 ? 'feff' : 'fffe', 'hex'), bytes]);
}

/** `what` names its purpose in messages, as in "the password file". */
export async function readNamedFile(file: string, what: string): Promise<NamedFile> {
  const refuse = (cause: string): never => {
    throw new StartError(`Cannot read ${what} ${file}: ${cause}.`);
  };

  // Reading stops just past the limit, which also holds for a pipe.
  const limit = MAX_MEGABYTES * 2 ** 20;
  const bytes = await buffer(createReadStream(file, { end: limit })).catch((error: NodeJS.ErrnoException) => {
    const cause = CAUSES[error.code ?? ''] ?? getSystemErrorMap().get(error.errno ?? 0)?.[1];
    if (cause === undefined) throw error;
    return refuse(cause);
  });
  if (bytes.length > limit) refuse(`it is larger than ${MAX_MEGABYTES} MB`);
  if (bytes.length === 0) refuse('it is empty');

  const text = (): string => {
    try {
      return decodeText(withMark(bytes)).replaceAll(/\r+\n|\r/g, '\n');
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      return refuse(`${error.message}. Save it as UTF-8`);
    }
  };
  return { bytes, text, refuse };
}
