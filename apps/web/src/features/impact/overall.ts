/** What a change does across several firewalls. */
import { capitalise } from '@parapet/model/schema/shape';
import type { Consequence } from '@parapet/policy/consequence';
import { inWords } from '@parapet/policy/findings';

import { countOf } from '~/components/format.ts';

import type { Outcome } from './use-impacts.ts';

const DOINGS: [Consequence['kind'], string][] = [
  ['opens', 'opens traffic on'],
  ['diverts', 'sends traffic elsewhere on'],
  ['blocks', 'blocks traffic on'],
  ['translates', 'changes translations on'],
];

export function having(outcomes: readonly Outcome[], kind: Consequence['kind']): Outcome[] {
  return outcomes.filter(({ consequences }) => consequences.some((consequence) => consequence.kind === kind));
}

export function isUnknown({ impact }: Outcome): boolean {
  return impact.status !== 'complete';
}

/** `whole` says that no firewall was left out, without which "nothing" is not claimed of all. */
export function overallSentence(outcomes: readonly Outcome[], whole: boolean): string {
  const doings = DOINGS.flatMap(([kind, words]) => {
    const count = having(outcomes, kind).length;
    return count > 0 ? `${words} ${countOf(count, 'firewall')}` : [];
  });
  const unknown = outcomes.filter(isUnknown).length;
  const nothing = `Opens and blocks nothing${whole && unknown === 0 ? '' : ' on the firewalls that could be compared'}`;
  const known = doings.length > 0 ? capitalise(inWords(doings, Infinity)) : nothing;
  return `${known}.${unknown > 0 ? ` What it does on ${countOf(unknown, 'firewall')} is not known.` : ''}`;
}

/** Those that a reviewer has to look at come first. */
export function gravestFirst(outcomes: readonly Outcome[]): Outcome[] {
  const tiers = [
    having(outcomes, 'opens'),
    having(outcomes, 'bypassed'),
    outcomes.filter(isUnknown),
    outcomes.filter(({ consequences }) => consequences.length > 0),
    outcomes,
  ];
  return [...new Set(tiers.flat())];
}
