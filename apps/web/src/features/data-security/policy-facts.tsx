/** A policy in words. */
import { timeName, type Policy } from '@parapet/model/resources/data-security/policy-schema';
import type { ReactNode } from 'react';

import { Facts, Mono, None } from '~/components/facts.tsx';
import { formatBytes } from '~/components/format.ts';

type Items = [string, ReactNode][];

function namesOf(places: Policy['excludedAreas'], empty: string): ReactNode {
  return places.map(({ name, objectId }) => name ?? objectId).join(', ') || <None>{empty}</None>;
}

export function placeFacts(policy: Policy): Items {
  return [
    ['Included groups', namesOf(policy.includedSecurityGroups, 'The whole inventory')],
    ['Excluded groups', namesOf(policy.excludedSecurityGroups, 'None')],
    ['Excluded areas', namesOf(policy.excludedAreas, 'None')],
  ];
}

export function fileFacts({ fileFilters: filters }: Policy): Items {
  if (filters.scanAllFiles) return [['Files', 'All']];

  const span = Object.entries({ after: filters.lastModifiedAfter, before: filters.lastModifiedBefore })
    .flatMap(([word, time]) => (time ? [`${word} ${timeName(String(time)) ?? time}`] : []))
    .join(' and ');
  return [
    [
      filters.extensionsIncluded ? 'Only these extensions' : 'All extensions but',
      <Mono key="extensions">{filters.extensions?.replaceAll(/,\s*/g, ', ')}</Mono>,
    ],
    ['Size', filters.sizeLessThanBytes ? `Under ${formatBytes(filters.sizeLessThanBytes)}` : <None>Any</None>],
    ['Modified', span || <None>At any time</None>],
  ];
}

export function RegulationNames({ policy }: { policy: Policy }): ReactNode {
  if (policy.regulations.length === 0) return <None>None, so a scan finds nothing.</None>;
  return (
    <ul style={{ display: 'grid', gap: 7, margin: 0, padding: 0, listStyle: 'none' }}>
      {policy.regulations.map(({ id, name }) => (
        <li key={id}>{name ?? `Regulation ${id}`}</li>
      ))}
    </ul>
  );
}

export function PolicyFacts({ policy }: { policy: Policy }): ReactNode {
  const patterns: Items = policy.classificationValues.map(({ id, classification, value }) => [
    classification.name ?? `Pattern ${id}`,
    <Mono key={id}>{value}</Mono>,
  ]);
  const regulations = <RegulationNames policy={policy} />;
  return <Facts items={[['Regulations', regulations], ...patterns, ...placeFacts(policy), ...fileFacts(policy)]} />;
}
