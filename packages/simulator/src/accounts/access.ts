import type { Account, Estate, Role } from '../estate.ts';
import type { Access } from '../http/route.ts';
import { forbidden } from '../refusal.ts';
import { DIRECTORY } from './account-store.ts';

const ADMINS: Role[] = ['super_user', 'enterprise_admin'];

const ALLOWED: Partial<Record<Access, readonly string[]>> = {
  'read-data-security': [...ADMINS, 'security_admin', 'auditor'],
  security: [...ADMINS, 'security_admin'],
  operations: [...ADMINS, 'vshield_admin'],
  enterprise: ADMINS,
};

/** Someone with no assignment of their own acts with their group's, and the manager has no record of them. */
function throughGroup({ accounts }: Estate, userId: string): Account | undefined {
  const group = accounts.get(DIRECTORY.memberships.get(userId) ?? '');
  return group && { ...group, userId, password: DIRECTORY.password };
}

/** A directory account signs in as `user@DOMAIN` or as `DOMAIN\user`. */
export function authenticate(estate: Estate, header: string | undefined): Account | undefined {
  const [user = '', password] = Buffer.from(/^Basic (.+)$/.exec(header ?? '')?.[1] ?? '', 'base64')
    .toString()
    .split(/:(.*)/s);
  const userId = user.replace(/^(.+)\\(.+)$/, '$2@$1');
  const account = estate.accounts.get(userId) ?? throughGroup(estate, userId);
  if (!account || (account.enabled && account.password === password)) return account;

  estate.wrongPasswords.set(account.userId, (estate.wrongPasswords.get(account.userId) ?? 0) + 1);
  return undefined;
}

export function checkAccess(account: Account, access: Access): void {
  if (ALLOWED[access]?.includes(account.role) === false) throw forbidden();
}

export function seesDatacenter(account: Account, datacenterId: string | undefined): boolean {
  return account.scope?.includes(datacenterId ?? '') ?? true;
}
