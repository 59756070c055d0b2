import { capitalise } from '@parapet/model/schema/shape';
import { describePacket } from '@parapet/policy/describe';
import { SEVERITIES } from '@parapet/policy/findings';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';

import { SeverityMark } from '~/components/analysis/finding-card.tsx';
import { FirewallLink } from '~/components/analysis/firewall-links.tsx';
import { useManagerPath } from '~/components/location.ts';
import type { Column } from '~/components/table/column.ts';
import { OpenLink } from '~/components/table/open-link.tsx';

import { firewallOf, type Line } from './finding-lines.ts';

const PLACE_KINDS = { edge: 'Edge', app: 'App firewall', scope: 'Shared objects' };

const OBJECT_TABS = new Map([
  ['ipset', 'ip-sets'],
  ['application', 'services'],
  ['applicationgroup', 'service-groups'],
]);

/** Leads to the rule or the object where it can be changed. */
export function PlaceLink({ line }: { line: Line }): ReactNode {
  const pathTo = useManagerPath();
  const { place, finding } = line;
  const firewall = firewallOf(line);

  if (place.status === 'unread' && !finding) return place.name;
  if (firewall && (finding?.ruleId || !finding)) {
    return (
      <FirewallLink firewall={firewall} page={finding?.translates && 'nat'} search={{ show: finding?.ruleId }}>
        {place.name}
      </FirewallLink>
    );
  }
  const search = { tab: OBJECT_TABS.get(finding?.objectId?.split('-')[0] ?? ''), q: finding?.objectName };
  return (
    <Link
      className="link"
      to={firewall ? pathTo('edges', place.id, 'objects') : pathTo('objects')}
      search={firewall ? search : { ...search, scope: place.id }}
    >
      {place.name}
    </Link>
  );
}

export const findingColumns: Column<Line>[] = [
  {
    id: 'kind',
    header: 'Finding',
    width: 156,
    facet: true,
    value: ({ label }) => label,
    cell: ({ key, label, severity }) => (
      <OpenLink search={{ finding: key }}>
        <SeverityMark severity={severity}>{label}</SeverityMark>
      </OpenLink>
    ),
  },
  {
    id: 'severity',
    header: 'Severity',
    width: 88,
    facet: true,
    value: ({ finding }) => finding && capitalise(finding.severity),
    sortBy: ({ severity }) => SEVERITIES.indexOf(severity),
  },
  {
    id: 'place',
    header: 'Where',
    share: 2.4,
    value: ({ place }) => place.name,
    searchText: ({ place }) => [place.id, place.tenant, place.datacenter].join(' '),
    cell: (line) => <PlaceLink line={line} />,
  },
  { id: 'type', header: 'Type', width: 116, facet: true, value: ({ kind }) => PLACE_KINDS[kind] },
  { id: 'subject', header: 'Rule or object', share: 3.6, value: ({ subject }) => subject },
  {
    id: 'message',
    header: 'Details',
    share: 5,
    wrap: true,
    value: ({ message }) => message,
    searchText: ({ finding }) => (finding?.example ? describePacket(finding.example) : ''),
  },
];
