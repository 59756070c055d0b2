import { seedSecurityVms } from '../endpoint/endpoint-store.ts';
import type { Account, Estate } from '../estate.ts';
import { editUserRules } from '../firewall/firewall-routes.ts';
import { node, put } from '../xml.ts';
import { seedEdges, SITES } from './seed-edges.ts';
import { seedSharedObjects } from './seed-objects.ts';

export const DEMO_PASSWORD = 'demo';

export const DEMO_ACCOUNTS: readonly Pick<Account, 'userId' | 'role' | 'scope' | 'fullname'>[] = [
  { userId: 'admin', role: 'enterprise_admin', fullname: 'Enterprise admin' },
  { userId: 'security', role: 'security_admin', fullname: 'Security admin' },
  { userId: 'operator', role: 'vshield_admin', fullname: 'Operator' },
  { userId: 'auditor', role: 'auditor', fullname: 'Auditor' },
];

export const SERVICE_USER = 'parapet';

const OTHER_ACCOUNTS: typeof DEMO_ACCOUNTS = [
  { userId: SERVICE_USER, role: 'auditor', fullname: 'Parapet service account' },
  { userId: 'london', role: 'security_admin', scope: [SITES[0].id], fullname: 'Security admin, London only' },
  { userId: 'netops@CORP', role: 'vshield_admin' },
];

/** Text that a careless client turns into numbers, trims, or chokes on. */
function addOddText(estate: Estate): void {
  const [first, second] = estate.edges.values();
  if (second) put(second.config, 'description', 'Pasted from a terminal \u0001');
  if (!first) return;

  const description = 'Сеть Ü 網 R&D <1>';
  put(first.config, 'description', description);
  const odd = ['007', '1e3', 'true', ' Test'].map((name) =>
    node('firewallRule', { name, description, action: 'deny' }),
  );
  editUserRules({ estate, edge: first }, (rules) => [...rules, ...odd, node('firewallRule', { action: 'deny' })]);
}

export function seedEstate(estate: Estate, edgeCount: number): void {
  for (const account of [...DEMO_ACCOUNTS, ...OTHER_ACCOUNTS]) {
    estate.accounts.set(account.userId, { ...account, password: DEMO_PASSWORD, enabled: true });
  }
  if (edgeCount > 0) for (const { id, name } of SITES) estate.datacenters.set(id, name);

  seedSharedObjects(estate);
  seedEdges(estate, edgeCount);
  if (edgeCount > 0) seedSecurityVms(estate);
  if (estate.switches.oddText) addOddText(estate);
}
