import * as z from 'zod';

import { formatted, secret, type FieldMeta, type Secret } from '../../schema/fields.ts';

export const MAX_PEM_LENGTH = 262_144;

const BLOCK = /-----BEGIN ([A-Z\d ]{1,40})-----([A-Za-z\d+/=\s]+)-----END \1-----/g;

/** The base64 of each whole block with this label, without white space. */
export function pemBodies(text: string, label: string): string[] {
  return [...text.matchAll(BLOCK)].flatMap(([, found, body = '']) =>
    found === label ? [body.replaceAll(/\s/g, '')] : [],
  );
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
    { ...meta, reference: true },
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
