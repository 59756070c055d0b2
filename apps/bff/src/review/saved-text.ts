/** The text of a saved reply, as curl, PowerShell or a browser leaves it. */
import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { getSystemErrorMap } from 'node:util';

import { decodeText } from '@parapet/vshield/xml/decode-text';
import { XmlError } from '@parapet/vshield/xml/parse';

const MAX_MEGABYTES = 128;

/** Something that keeps a review from being whole. The message starts with the file. */
export class ReviewError extends Error {
  override name = 'ReviewError';
}

/** The error to show for one that arose while reading `file`. A fault of the program stays what it is. */
export function aboutFile(file: string, error: unknown): unknown {
  if (error instanceof XmlError) return new ReviewError(`${file}: ${error.message}`);
  const system = error instanceof Error && 'errno' in error && getSystemErrorMap().get(Number(error.errno));
  return system ? new ReviewError(`${file}: it cannot be read: ${system[1]}`) : error;
}

/** `curl -i` writes a block for each redirect, proxy and "100 Continue". Their lines stay, so that line numbers hold. */
function withoutHeaders(text: string): string {
  const blocks = [...text.slice(0, 2 ** 16).matchAll(/HTTP\/[\d.]+ +(\d{3}.*)(?:\r?\n[^<\r\n].*)*\s*/gy)];
  const status = blocks.at(-1)?.[1]?.trim();
  if (status === undefined) return text;
  if (!status.startsWith('2')) throw new XmlError(`it is a saved HTTP reply with the status ${status}`);

  const headers = blocks.map(([block]) => block).join('');
  if (headers.length === text.length) throw new XmlError('it holds HTTP headers and no body');
  return headers.replaceAll(/[^\n]/g, '') + text.slice(headers.length);
}

export async function readSavedText(file: string): Promise<string> {
  // Reading stops just past the limit, which also holds for a pipe.
  const limit = MAX_MEGABYTES * 2 ** 20;
  const bytes = await buffer(createReadStream(file, { end: limit, highWaterMark: 2 ** 20 }));
  if (bytes.length > limit) throw new XmlError(`it is larger than ${MAX_MEGABYTES} MB`);
  if (/^(1f8b|504b0304)/.test(bytes.toString('hex', 0, 4))) throw new XmlError('it is compressed. Unpack it first');

  // In a one-byte encoding the headers hide the declaration. In UTF-16 they are encoded with the rest.
  return bytes.toString('latin1', 0, 5) === 'HTTP/'
    ? decodeText(Buffer.from(withoutHeaders(bytes.toString('latin1')), 'latin1'))
    : withoutHeaders(decodeText(bytes));
}
