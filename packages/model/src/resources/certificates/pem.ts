import * as z from 'zod';

import { formatted, secret, type FieldMeta, type Secret } from '../../schema/fields.ts';
import type { Reading } from '../../typed/reading.ts';

export const MAX_PEM_LENGTH = 262_144;

const BLOCK = /-----BEGIN ([A-Z\d ]{1,40})-----([A-Za-z\d+/=\s]+)-----END \1-----/g;

/** The base64 of each whole block with this label, without white space. */
export function pemBodies(text: string, label: string): string[] {
  return [...text.matchAll(BLOCK)].flatMap(([, found, body = '']) =>
    found === label ? [body.replaceAll(/\s/g, '')] : [],
  );
}

const IN_LINES = /^-----BEGIN [^-]+-----\r?\n(?:[A-Za-z\d+/=]+\r?\n)+-----END /;

/** Mail and chat indent the lines of a block or run them together, which a manager cannot read. */
export function inPemLines(typed: string): string {
  if (typed.length > MAX_PEM_LENGTH) return typed;
  const text = typed.replaceAll(/\p{Cf}/gu, '');
  const blocks = [...text.matchAll(BLOCK)];
  const inOrder = ({ 0: block, index }: RegExpExecArray): boolean =>
    IN_LINES.test(block) && (index === 0 || text[index - 1] === '\n');
  // With a damaged block among them, the text is left for validation to refuse.
  if (blocks.every(inOrder) || blocks.length !== text.split('-----BEGIN').length - 1) return text;

  const linesOf = (body: string): string => body.replaceAll(/\s/g, '').replaceAll(/.{1,64}/g, '$&\n');
  return blocks
    .map(([, label, body = '']) => `-----BEGIN ${label}-----\n${linesOf(body)}-----END ${label}-----\n`)
    .join('');
}

function readPem(typed: string): Reading<string> {
  const value = inPemLines(typed);
  return value.includes('-----BEGIN') ? { value } : { problem: 'This has no BEGIN line.' };
}

/** Public PEM text. It is shown in reviews and kept in the journal, so a key must never get in.
 * Differences show it as a reference, by what it says. */
export function pemText(label: string, meta: FieldMeta): z.ZodString {
  return formatted(
    (text) => {
      if (text.length > MAX_PEM_LENGTH) return `Use at most ${MAX_PEM_LENGTH} characters.`;
      if (text.includes('PRIVATE KEY')) return 'This holds a private key, which does not belong in this field.';

      const whole = pemBodies(text, label).length;
      if (whole === 0) return `Expected PEM text from “-----BEGIN ${label}-----” to “-----END ${label}-----”.`;
      return whole < text.split('-----BEGIN').length - 1 ? `One of the blocks is not a whole ${label}.` : undefined;
    },
    { ...meta, reference: true, typed: { read: readPem } },
  );
}

export function privateKey(): z.ZodType<Secret> {
  const isKey = (text: string): boolean => /-----END (?:[A-Z]{1,12} )?PRIVATE KEY-----/.test(text);
  return secret(
    {
      mono: true,
      caution: undefined,
      help: 'Needed when the edge presents the certificate as its own. A CA certificate has none.',
    },
    z.string().max(32_768, 'Use at most 32768 characters.').refine(isKey, 'Expected a private key in PEM text.'),
  );
}
