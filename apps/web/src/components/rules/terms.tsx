import { Tooltip } from '@mantine/core';
import { sortedValues } from '@parapet/model/network/addresses';
import { describeServiceElement } from '@parapet/model/resources/objects/service';
import { typedText } from '@parapet/model/resources/objects/typed-objects';
import { objectNames, type VisibleObjects } from '@parapet/model/resources/objects/visible-objects';
import type { Names } from '@parapet/model/schema/difference';
import { Box, Cable, CircleHelp, Layers, Plus, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import { None } from '../facts.tsx';
import classes from './rules.module.css';

const SHOWN = 4;
const DETAIL_LENGTH = 400;

/** Something that a rule refers to, as people know it. */
export interface Term {
  id: string;
  name: string;
  /** The name without the scope that tells it from a namesake. It can be typed too. */
  bareName?: string;
  /** What stands behind the name, such as its addresses. */
  detail?: string | undefined;
  /** The ids of a group's members. */
  members?: string[];
  kind: 'addresses' | 'interface' | 'service' | 'group' | 'inventory' | 'literal' | 'new' | 'unknown';
}

const ICONS: Partial<Record<Term['kind'], LucideIcon>> = {
  interface: Cable,
  group: Layers,
  inventory: Box,
  new: Plus,
  unknown: CircleHelp,
};

export interface ObjectTerms {
  addresses: Term[];
  services: Term[];
}

export function namedTerm(names: Names, id: string, name: string): Pick<Term, 'id' | 'name' | 'bareName'> {
  return { id, name: names(id) ?? name, bareName: name };
}

export function objectTerms(objects: VisibleObjects): ObjectTerms {
  const { ipSets, services, serviceGroups } = objects;
  const names = objectNames(objects);
  return {
    addresses: ipSets.map(({ objectId = '', name, value }) => ({
      ...namedTerm(names, objectId, name),
      detail: sortedValues(value).join(', '),
      kind: 'addresses',
    })),
    services: [
      ...services.map(({ objectId = '', name, element }): Term => ({
        ...namedTerm(names, objectId, name),
        detail: element.map(describeServiceElement).join(', '),
        kind: 'service',
      })),
      ...serviceGroups.map(({ objectId = '', name, member }): Term => ({
        ...namedTerm(names, objectId, name),
        detail: member.map((inner) => names(inner.objectId) ?? inner.name ?? inner.objectId).join(', '),
        members: member.map((inner) => inner.objectId),
        kind: 'group',
      })),
    ],
  };
}

/** Looks ids up among `terms`. It also knows what was typed, and says so when it knows nothing. */
export function termFinder(terms: readonly Term[]): (id: string) => Term {
  const byId = new Map(terms.map((term) => [term.id, term]));
  return (id) => {
    const typed = typedText(id);
    if (typed) return { id, name: typed, detail: 'Made when you publish', kind: 'new' };
    return byId.get(id) ?? { id, name: id, detail: 'Deleted, or not visible from here', kind: 'unknown' };
  };
}

export function literalTerm(text: string): Term {
  return { id: text, name: text, kind: 'literal' };
}

export function termNames(terms: readonly Term[], negated = false): string {
  return (negated ? 'not ' : '') + (terms.map(({ name }) => name).join(', ') || 'any');
}

export function termDetails(terms: readonly Term[]): string {
  return terms.map(({ detail = '' }) => detail).join(' ');
}

/** The addresses and services in the terms and in their members, at any depth. Groups may form a cycle. */
export function termContents(terms: readonly Term[], find: (id: string) => Term): string {
  const reached = new Map(terms.map((term) => [term.id, term]));
  for (const { members = [] } of reached.values()) for (const id of members) reached.set(id, find(id));

  return [...reached.values()]
    .filter(({ members }) => !members)
    .map(({ kind, name, detail }) => (kind === 'literal' || kind === 'new' ? name : detail))
    .join(', ')
    .replaceAll(/\b(tcp|udp|icmp)(?=$|, | from)/g, '$1/any');
}

function TermChip({ term: { name, detail, kind } }: { term: Term }): ReactNode {
  const Icon = ICONS[kind];
  const chip = (
    <span className={classes.term} data-tone={kind === 'new' ? 'accent' : kind === 'unknown' ? 'warn' : undefined}>
      {Icon && <Icon size={11} />}
      <span className={kind === 'literal' || kind === 'new' ? 'mono' : undefined}>{name}</span>
    </span>
  );
  return detail ? (
    <Tooltip label={detail.length > DETAIL_LENGTH ? `${detail.slice(0, DETAIL_LENGTH)}…` : detail}>{chip}</Tooltip>
  ) : (
    chip
  );
}

/** Names, each with what stands behind it on hover. None means any. */
export function Terms({ terms, negated }: { terms: readonly Term[]; negated?: boolean | undefined }): ReactNode {
  if (terms.length === 0) return <None>{termNames(terms, negated)}</None>;
  const rest = terms.slice(SHOWN);

  return (
    <span className={classes.terms}>
      {negated && <strong>not</strong>}
      {terms.slice(0, SHOWN).map((term, index) => (
        <TermChip key={index} term={term} />
      ))}
      {rest.length > 0 && (
        <TermChip term={{ id: '', name: `${rest.length} more`, detail: termNames(rest), kind: 'addresses' }} />
      )}
    </span>
  );
}
