/** What the review says before a change takes someone's access away. */
import type { Actor } from '../../resource.ts';
import { mayWrite, roleTitle } from '../../roles.ts';
import { sameValue } from '../../schema/values.ts';
import { isGlobal, type Access, type ManagerAccount } from './account-schema.ts';
import { sameUser } from './user-id.ts';

export interface AccountChange {
  userId: string | undefined;
  /** The account can no longer sign in. */
  ends?: boolean;
  newPassword?: boolean;
  access?: Access | undefined;
}

function managesAccounts(access: Access): boolean {
  return mayWrite(access.role, 'accounts') && isGlobal(access);
}

export function lockoutWarnings(
  { userId, ends, newPassword, access }: AccountChange,
  accounts: readonly ManagerAccount[],
  { user, serviceUser }: Actor,
): string[] {
  const target = accounts.find((account) => sameUser(account.userId, userId));
  const newAccess = access && !sameValue(access, target?.accessControlEntry) ? access : undefined;
  const demoted = newAccess !== undefined && !managesAccounts(newAccess);
  const warnings: string[] = [];

  if (sameUser(userId, user)) {
    if (ends) warnings.push('This is your own account. You are signed out at once, and cannot sign in again.');
    if (newPassword) warnings.push('This is your own account. You are signed out, and sign in with the new password.');
    if (demoted) {
      const what = `${roleTitle(newAccess.role)}${isGlobal(newAccess) ? '' : ' with a narrow scope'}`;
      warnings.push(`This is your own account. As ${what} you cannot undo this change.`);
    }
  } else if (target?.isGroup) {
    if (ends || demoted) warnings.push('Everyone whose role comes from this group loses it. That may include you.');
  } else if (ends || newPassword) {
    warnings.push(`Wherever ${userId} is signed in to Parapet, that ends at once.`);
  }

  if (sameUser(userId, serviceUser) && (ends || newPassword || newAccess)) {
    warnings.push("This is Parapet's service account. Background work depends on its password, role and scope.");
  }

  const able = accounts.filter((account) => account.isEnabled !== false && managesAccounts(account.accessControlEntry));
  if ((ends || demoted) && able.length === 1 && able[0] === target) {
    warnings.push('No other enabled account can manage accounts, so nobody would be left to undo this.');
  }
  return warnings;
}
