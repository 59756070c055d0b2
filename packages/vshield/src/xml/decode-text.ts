import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';

import { XmlError } from './parse.ts';

function encodingOf(bytes: Buffer, contentType: string): string {
  if (bytes[0] === 0xef && bytes[1] === 0xbb) return 'utf-8';
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0x3c && bytes[1] === 0)) return 'utf-16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] === 0x3c)) return 'utf-16be';

  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  const named = declared ?? /charset="?([\w-]+)/i.exec(contentType)?.[1] ?? 'utf-8';
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return /^utf-?16/i.test(named) ? 'utf-8' : named;
}

/** Only a streaming decoder knows windows-1252 on Node.js 20. The other takes it for Latin-1, and loses `€` and `“`. */
function decodeAll(decoder: TextDecoder, bytes: Buffer): string {
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function decoderFor(encoding: string): TextDecoder {
  try {
    // Replacing bad bytes would write the damage back on the next save.
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new XmlError(`line 1: the encoding ${encoding} is not known`);
  }
}

/** The text of a document, by its byte-order mark, its declaration or its content type, in that order. */
export function decodeText(bytes: Buffer, contentType = ''): string {
  const encoding = encodingOf(bytes, contentType);
  const decoder = decoderFor(encoding);
  // The usual case, many times faster than a streaming decoder.
  if (decoder.encoding === 'utf-8' && isUtf8(bytes)) return bytes.toString().replace(/^\uFEFF/, '');
  try {
    return decodeAll(decoder, bytes);
  } catch {
    const [readable = ''] = decodeAll(new TextDecoder(encoding), bytes).split('\uFFFD', 1);
    throw new XmlError(`line ${readable.split(/\r\n?|\n/).length}: it is not valid ${encoding} text`);
  }
}
