import type { Reader } from '@parapet/model/resource';
import { isGlobal, isLocal, type ManagerAccount } from '@parapet/model/resources/accounts/account-schema';
import { managerAccounts } from '@parapet/model/resources/accounts/accounts';
import {
  violationCounts,
  violationCountsIn,
  type ViolationCount,
} from '@parapet/model/resources/data-security/violations';
import { roleTitle } from '@parapet/model/roles';

import { Gaps } from './gaps.ts';
import type { ReportScope } from './report-scope.ts';
import type { Part, Row } from './report.ts';

function accountRow(account: ManagerAccount): Row {
  const { userId, fullname, isGroup, isEnabled, accessControlEntry: access } = account;
  const scope = isGlobal(access)
    ? 'Global'
    : access.resource.map(({ name, resourceId }) => name ?? resourceId).join(', ');
  return {
    user: userId,
    name: fullname,
    kind: isLocal(account) ? 'local' : `directory ${isGroup ? 'group' : 'user'}`,
    role: access.role ? roleTitle(access.role) : 'none',
    scope: access.role ? scope : undefined,
    state: isEnabled === undefined ? 'unknown' : isEnabled ? 'enabled' : 'disabled',
  };
}

/** The manager counts violations by datacenter, and knows nothing of edges or tenants there. */
async function violationRows(read: Reader, scope: ReportScope, gaps: Gaps): Promise<Row[] | undefined> {
  const rowsOf = async (place: string, counts: Promise<ViolationCount[]>): Promise<Row[] | undefined> =>
    (await gaps.attempt(`Data security of ${place}`, counts))?.map(({ regulation, violationCount }) => ({
      place,
      name: regulation.name,
      count: violationCount,
    }));
  if (scope.name === undefined) return rowsOf('all datacenters', read(violationCounts));

  const lists = await Promise.all(
    [...scope.datacenters].map(([contextId, name]) => rowsOf(name, read(violationCountsIn, { contextId }))),
  );
  return lists.some(Boolean) ? lists.flatMap((rows) => rows ?? []) : undefined;
}

export async function managerPart(read: Reader, scope: ReportScope): Promise<Part> {
  const gaps = new Gaps('Manager');
  const accounts = await gaps.attempt('Accounts and roles', read(managerAccounts));
  const violations = await violationRows(read, scope, gaps);
  const tables = gaps.tables([
    { name: 'accounts', rows: accounts?.map(accountRow) },
    { name: 'dataSecurity', rows: violations },
  ]);
  return { title: 'Accounts and data security', tables };
}
