/** What a change does across several firewalls. */
import { capitalise } from '@parapet/model/schema/shape';
import type { Consequence } from '@parapet/policy/consequence';
import { inWords } from '@parapet/policy/findings';

import { countOf } from '~/components/format.ts';

import type { Outcome } from './use-impacts.ts';

const DOINGS: [kind: Consequence['kind'], verb: string, object: string][] = [
  ['opens', 'open', 'traffic'],
  ['diverts', 'send', 'traffic elsewhere'],
  ['blocks', 'block', 'traffic'],
  ['translates', 'change', 'translations'],
];

export function having(outcomes: readonly Outcome[], kind: Consequence['kind']): Outcome[] {
  return outcomes.filter(({ consequences }) => consequences.some((consequence) => consequence.kind === kind));
}

export function isUnknown({ impact, layer2 }: Outcome): boolean {
  return impact.status !== 'complete' || layer2 === true;
}

/** `whole` says that no firewall was left out, without which "nothing" is not claimed of all. */
export function overallSentence(outcomes: readonly Outcome[], whole: boolean): string {
  const refusing = outcomes.filter(({ impact }) => impact.status === 'refused').length;
  if (refusing > 0)
    return `The manager will refuse this: rules on ${countOf(refusing, 'firewall')} still use what it deletes.`;

  const doings = DOINGS.flatMap(([kind, verb, object]) => {
    const count = having(outcomes, kind).length;
    const sure = outcomes.some(({ consequences }) => consequences.some((one) => one.kind === kind && !one.doubtful));
    return count > 0 ? `${sure ? `${verb}s` : `may ${verb}`} ${object} on ${countOf(count, 'firewall')}` : [];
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
