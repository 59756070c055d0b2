import { statePart, type Account, type Estate } from '../estate.ts';
import type { Request } from '../http/route.ts';
import { invalid, notFound } from '../refusal.ts';

export const USERS = '/api/2.0/services/usermgmt';

/** What the one simulated domain holds, with or without a role on the manager. */
export const DIRECTORY = {
  password: 'demo',
  users: ['netops@CORP', 'secops@CORP', 'helpdesk@CORP', 'oncall@CORP', 'reviewer@CORP'],
  groups: ['Network Admins@CORP', 'Auditors@CORP'],
  /** The group of each user who is in one. */
  memberships: new Map([
    ['oncall@CORP', 'Network Admins@CORP'],
    ['reviewer@CORP', 'Auditors@CORP'],
  ]),
};

export function isLocal({ userId }: Account): boolean {
  return !userId.includes('@');
}

export function userIdAt({ params: { userId = '' } }: Request): string {
  if (userId.includes('\\')) throw invalid('A backslash is not allowed in a user id. Write user@Domain.');
  return userId;
}

export function accountAt(request: Request): Account {
  const userId = userIdAt(request);
  const account = request.estate.accounts.get(userId);
  if (!account) throw notFound(userId);
  return account;
}

export function changeableAccountAt(request: Request): Account {
  const account = accountAt(request);
  if (account.role === 'super_user') throw invalid('The built-in administrator cannot be changed.');
  return account;
}

/** Answers by question. */
export const hintsOf = statePart((_account: Account) => new Map<string, string>());

export function isScope(estate: Estate, id: string): boolean {
  return id === 'globalroot-0' || estate.datacenters.has(id) || estate.edges.has(id);
}
