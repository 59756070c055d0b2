import * as z from 'zod';

import { OUTCOMES } from './api.ts';
import { dateOrTime } from './period.ts';

export const ENTRY_KINDS: Readonly<Record<string, string>> = {
  change: 'Change',
  'raw-read': 'Raw XML read',
  'sign-in': 'Sign-in',
  'sign-out': 'Sign-out',
  refusal: 'Refused request',
  key: 'Key replacement',
};

const word = z
  .string()
  .min(1)
  .max(255)
  .regex(/^[^\0]*$/)
  .optional();
const time = dateOrTime.optional();

export const auditFilterSchema = z.object({
  user: word,
  outcome: z.enum(OUTCOMES).optional(),
  kind: word,
  edgeId: word,
  /** `from` is included and a time in `to` is not. A date in `to` is. */
  from: time,
  to: time,
  /** Text anywhere in an entry, its old and new values included. */
  q: word,
  before: z
    .string()
    .regex(/^\d{1,15}-\d{1,15}$/, 'Give the `next` of an earlier page.')
    .optional(),
  limit: z.coerce.number().int().min(1).max(1000).default(100),
});

export const chainStatusSchema = z.object({
  intact: z.boolean(),
  /** The first thing found wrong. */
  fault: z.string().optional(),
  entries: z.number(),
  head: z.string(),
  checkedAt: z.string(),
  /** When the key was last replaced. Earlier entries are vouched for only as they were then. */
  keyReplacedAt: z.string().optional(),
});

export function keyReplacedWords(time: string): string {
  return `The key was replaced at ${time}. Earlier entries are vouched for only as they stood then.`;
}

export type AuditFilter = z.output<typeof auditFilterSchema>;
export type ChainStatus = z.output<typeof chainStatusSchema>;
