import * as z from 'zod';

/** The manager takes no backslash in an address, so `DOMAIN\user` becomes `user@DOMAIN`. */
export function canonicalUser(typed: string): string {
  return typed.trim().replace(/^([^\\]+)\\([^\\]+)$/, '$2@$1');
}

export function sameUser(left: string | undefined, right: string | undefined): boolean {
  if (left === undefined || right === undefined) return false;
  return canonicalUser(left).toLowerCase() === canonicalUser(right).toLowerCase();
}

export function userIdProblem(typed: string): string | undefined {
  return /^(?!\.+$)[^/\\;:%?#\p{Control}]{1,255}$/u.test(canonicalUser(typed))
    ? undefined
    : 'Write user, user@DOMAIN or DOMAIN\\user, in up to 255 characters and without / ; : % ? or #.';
}

export const userIdParam = z
  .string({ error: 'This is required.' })
  .refine((typed) => !userIdProblem(typed), { error: ({ input }) => userIdProblem(String(input)) })
  .overwrite(canonicalUser);
