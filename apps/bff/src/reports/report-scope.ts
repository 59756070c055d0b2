import type { Reader } from '@parapet/model/resource';
import { appContexts, type AppContext } from '@parapet/model/resources/app-firewall/app-contexts';
import { edgeList, type EdgeSummary } from '@parapet/model/resources/edges/edge-list';
import type { ReportQuery } from '@parapet/model/resources/reports/review-report';

import { ProblemError } from '../http/problem.ts';
import type { Gaps } from './gaps.ts';

export interface ReportScope {
  /** Missing for the whole manager. */
  name: string | undefined;
  edges: EdgeSummary[];
  contexts: AppContext[];
  /** Names by id. */
  datacenters: Map<string, string>;
}

const byName = new Intl.Collator('en', { numeric: true }).compare;

async function contextsIn(read: Reader, datacenterId: string | undefined, gaps: Gaps): Promise<AppContext[]> {
  const { contexts = [], unlisted = [] } = (await gaps.attempt('App firewalls', read(appContexts))) ?? {};
  for (const { what, reason } of unlisted) gaps.note(what, reason);
  if (datacenterId === undefined) return contexts;

  for (const { name } of contexts.filter((context) => context.datacenterId === undefined)) {
    gaps.note(`App firewall of ${name}`, 'The manager does not say which datacenter it is in.');
  }
  return contexts.filter((context) => context.datacenterId === datacenterId);
}

/** What a report covers, out of what the account is shown. */
export async function readScope(read: Reader, query: ReportQuery, gaps: Gaps): Promise<ReportScope> {
  const { datacenterId, tenant, edgeId } = query;
  if ([datacenterId, tenant, edgeId].filter(Boolean).length > 1) {
    throw new ProblemError('bad-request', 'Give only one of datacenterId, tenant and edgeId.');
  }

  const edges = (await read(edgeList))
    .filter(({ id }) => !edgeId || id === edgeId)
    .filter(({ tenantId }) => !tenant || tenantId === tenant)
    .filter(({ datacenterMoid }) => !datacenterId || datacenterMoid === datacenterId)
    .toSorted((left, right) => byName(left.name, right.name));
  const contexts = edgeId || tenant ? [] : await contextsIn(read, datacenterId, gaps);

  const datacenters = new Map(contexts.filter(({ kind }) => kind === 'datacenter').map(({ id, name }) => [id, name]));
  for (const { datacenterMoid: id, datacenterName } of edges) if (id) datacenters.set(id, datacenterName ?? id);

  const name =
    (edgeId && `edge ${edges[0]?.name ?? edgeId}`) ??
    (tenant && `tenant ${tenant}`) ??
    (datacenterId && `datacenter ${datacenters.get(datacenterId) ?? datacenterId}`);
  if (name && edges.length + contexts.length === 0) {
    throw new ProblemError('not-found', `The manager shows your account no ${name}.`);
  }
  return { name, edges, contexts, datacenters };
}
