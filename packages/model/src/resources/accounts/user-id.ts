import * as z from 'zod';

import { formatted, type FieldMeta } from '../../schema/fields.ts';
import { INVISIBLE } from '../../typed/characters.ts';

/** The manager takes no backslash in an address, so `DOMAIN\user` becomes `user@DOMAIN`. */
export function canonicalUser(typed: string): string {
  return typed.trim().replace(/^([^\\]+)\\([^\\]+)$/, '$2@$1');
}

export function sameUser(left: string | undefined, right: string | undefined): boolean {
  if (left === undefined || right === undefined) return false;
  return canonicalUser(left).toLowerCase() === canonicalUser(right).toLowerCase();
}

function userIdProblem(typed: string): string | undefined {
  return /^(?!\.+$)[^/\\;:%?#\p{Control}]{1,255}$/u.test(canonicalUser(typed))
    ? undefined
    : 'Write user, user@DOMAIN or DOMAIN\\user, in up to 255 characters and without / ; : % ? or #.';
}

/** An invisible character would give the role to a name that nobody signs in with. */
export function newUserId(meta: FieldMeta): z.ZodString {
  return formatted((typed) => userIdProblem(typed) ?? (INVISIBLE.test(typed) ? 'Type the name by hand.' : undefined), {
    mono: false,
    ...meta,
  });
}

export const userIdParam = z
  .string({ error: 'This is required.' })
  .refine((typed) => !userIdProblem(typed), { error: ({ input }) => userIdProblem(String(input)) })
  .overwrite(canonicalUser);
