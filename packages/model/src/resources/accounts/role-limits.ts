import { roleTitle } from '../../roles.ts';
import { sameValue } from '../../schema/values.ts';
import { isGlobal, type Access } from './account-schema.ts';

const RESTRICTED = ['enterprise_admin', 'vshield_admin'];

/** The 5.1 manual gives two roles only to vCenter users with global scope. Other versions may not mind, so it warns. */
export function roleLimitWarnings(before: Access | undefined, after: Access | undefined, local: boolean): string[] {
  if (!after || !RESTRICTED.includes(after.role) || sameValue(before, after)) return [];

  const against = [local && 'is a local user', !isGlobal(after) && 'has a narrower scope'].filter(Boolean);
  if (against.length === 0) return [];
  return [
    `vShield 5.1 gives the role ${roleTitle(after.role)} only to vCenter users, with global scope. This account ${against.join(' and ')}, so the manager may refuse the role${isGlobal(after) ? '' : ', or grant it everywhere'}.`,
  ];
}
