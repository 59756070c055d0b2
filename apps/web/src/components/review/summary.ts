import type { Preview } from '@parapet/model/api';
import type { Difference } from '@parapet/model/schema/difference';
import { capitalise } from '@parapet/model/schema/shape';
import { inWords } from '@parapet/policy/findings';

import { countOf } from '../format.ts';

const VERBS: Record<Difference['kind'], string> = {
  added: 'adds',
  changed: 'changes',
  moved: 'moves',
  removed: 'removes',
};
const NAMED = 3;

/** `Route “x”` stands in a sentence as `route “x”`, while `DNS` and `IP set “x”` stay as they are. */
function inSentence(words: string): string {
  return /^\p{Lu}\p{Ll}+(?![\p{L}\d])/u.test(words) ? words.charAt(0).toLowerCase() + words.slice(1) : words;
}

function describe({ kind, subject, fields }: Difference): string {
  const thing = inSentence(subject);
  const [only] = fields;
  if (kind !== 'changed' || !only) return `${VERBS[kind]} ${thing}`;

  const { added = [], removed = [] } = fields.length === 1 ? only : {};
  if (added.length > 0 && removed.length === 0) return `adds ${inWords(added)} to ${thing}`;
  if (removed.length > 0 && added.length === 0) return `removes ${inWords(removed)} from ${thing}`;

  const switched = fields.find(
    ({ path, after }) => /^(.*\.\d+\.)?enabled?$/.test(path) && /^(yes|no)$/.test(after ?? ''),
  );
  const others = fields.filter((field) => field !== switched);
  const turns = switched && `turns ${thing} ${switched.after === 'yes' ? 'on' : 'off'}`;
  if (turns) return others.length > 0 ? `${turns} and changes ${countOf(others.length, 'other setting')}` : turns;
  return `changes ${fields.length === 1 ? `“${only.label}”` : countOf(fields.length, 'setting')} of ${thing}`;
}

/** A pool comes and goes with its members, which need no mention of their own. */
function withoutParts(differences: readonly Difference[]): Difference[] {
  const wholes = new Set(differences.map(({ kind, subject }) => `${kind} ${subject}`));
  return differences.filter(({ kind, subject }) => {
    const owner = subject.split(' › ').slice(0, -1).join(' › ');
    return (kind !== 'added' && kind !== 'removed') || !wholes.has(`${kind} ${owner}`);
  });
}

/** A change in one sentence, from its difference. An action is told by its warnings, or else by its title. */
export function summaryOf({ steps }: Preview): string | undefined {
  const differences = steps.flatMap((step) => (step.operation === 'run' ? [] : withoutParts(step.differences)));
  if (differences.length === 0)
    return steps.some(({ warnings }) => warnings.length > 0) ? undefined : `${steps.at(-1)?.title}.`;

  const counted = Object.entries(VERBS).flatMap(([kind, verb]) => {
    const count = differences.filter((difference) => difference.kind === kind).length;
    return count > 0 ? `${verb} ${countOf(count, 'item')}` : [];
  });
  return `${capitalise(inWords(differences.length > NAMED ? counted : differences.map(describe), Infinity))}.`;
}
