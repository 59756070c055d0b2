import { ALERT_KINDS, type Alert } from '@parapet/model/monitoring';

import { EdgeLink } from '~/components/edge-link.tsx';
import { countOf, formatRelative, formatTime } from '~/components/format.ts';
import { Status } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';

/** The page of an edge that shows the cause. */
const CAUSE_PAGES: Partial<Record<Alert['kind'], string>> = {
  'tunnel-down': 'ipsec',
  'member-down': 'load-balancer',
  'certificate-expiring': 'certificates',
};

const SPANS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

function lasted({ raisedAt, clearedAt = raisedAt }: Alert): string {
  const [unit, length] = SPANS.find(([, span]) => clearedAt - raisedAt >= span) ?? ['second', 1000];
  return countOf(Math.floor((clearedAt - raisedAt) / length), unit);
}

const severityName = ({ severity }: Alert): string => (severity === 'critical' ? 'Critical' : 'Warning');

const about: Column<Alert>[] = [
  {
    id: 'title',
    header: 'Alert',
    share: 3.4,
    wrap: true,
    value: ({ title }) => title,
    cell: ({ edgeId, title, kind }) =>
      edgeId ? <EdgeLink id={edgeId} name={title} page={CAUSE_PAGES[kind]} /> : title,
  },
  {
    id: 'severity',
    header: 'Severity',
    width: 110,
    facet: true,
    value: severityName,
    cell: (alert) => <Status tone={alert.severity === 'critical' ? 'bad' : 'warn'}>{severityName(alert)}</Status>,
  },
  { id: 'kind', header: 'Kind', width: 150, facet: true, value: ({ kind }) => ALERT_KINDS[kind] },
  { id: 'edge', header: 'Edge', share: 2, value: ({ edgeName, edgeId }) => edgeName ?? edgeId },
  {
    id: 'detail',
    header: 'Details',
    share: 3.6,
    value: ({ detail }) => detail,
    wrap: true,
  },
];

const raised: Column<Alert> = {
  id: 'raised',
  header: 'Raised',
  value: ({ raisedAt }) => new Date(raisedAt).toISOString(),
};

export function openColumns(now: number): Column<Alert>[] {
  return [
    ...about,
    {
      ...raised,
      width: 130,
      cell: ({ raisedAt }) => (
        <span title={formatTime(raisedAt)}>{formatRelative(Math.min(raisedAt, now - 1000), now)}</span>
      ),
    },
  ];
}

export const clearedColumns: Column<Alert>[] = [
  ...about,
  { ...raised, width: 170, cell: ({ raisedAt }) => formatTime(raisedAt) },
  {
    id: 'lasted',
    header: 'Lasted',
    width: 100,
    value: lasted,
    sortBy: (alert) => (alert.clearedAt ?? 0) - alert.raisedAt,
  },
];
