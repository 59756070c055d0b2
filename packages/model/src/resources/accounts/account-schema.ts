import * as z from 'zod';

import { ROLE_IDS, roleTitle } from '../../roles.ts';
import { choice, field, formatted, list, owned, secret, text } from '../../schema/fields.ts';
import { GLOBAL_SCOPE_ID, SERVICES } from '../objects/grouping-object.ts';
import { newUserId } from './user-id.ts';

export const USER_MANAGEMENT = `${SERVICES}/usermgmt`;

/** The built-in administrator's role, which no other account can be given. */
export const SUPER_USER = 'super_user';

const grantable = ROLE_IDS.filter((role) => role !== SUPER_USER).map((role) => [role, roleTitle(role)]);

export const accessSchema = z.object({
  role: choice(Object.fromEntries(grantable)),
  // The manager may take an empty scope for everything, which nobody should grant by accident.
  resource: list(
    z.object({
      resourceId: text({ reference: true, elements: ['resourceId', 'objectId'], writeAs: 'resourceId' }),
      name: owned({ omit: true }),
    }),
    { key: 'resourceId' },
    { label: 'Scope', required: true, oneValue: {} },
  ),
});

export const password = secret({ secret: { writeOnly: true } }, z.string().max(255, 'Use at most 255 characters.'));

const reported = field(z.boolean().optional(), { serverOwned: true });

export const accountSchema = z.object({
  userId: newUserId({ label: 'User name' }),
  password,
  fullname: text({ label: 'Full name' }).optional(),
  email: formatted((value) => (z.email().safeParse(value).success ? undefined : 'This is not an e-mail address.'), {
    label: 'E-mail',
    mono: false,
  }).optional(),
  isLocal: reported,
  isEnabled: reported,
  isGroup: reported,
  accessControlEntry: field(accessSchema, { label: 'Access' }),
});

export type Access = z.output<typeof accessSchema>;
export type ManagerAccount = z.output<typeof accountSchema>;

export function isLocal({ isLocal: said, isGroup, userId }: ManagerAccount): boolean {
  return said ?? (!isGroup && !/[@\\]/.test(userId));
}

export function isGlobal({ resource }: Access): boolean {
  return resource.length === 0 || resource.some(({ resourceId }) => resourceId === GLOBAL_SCOPE_ID);
}
