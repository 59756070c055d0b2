/** Who changed what while someone was editing, as far as the audit trail that the viewer may read can tell. */
import type { JournalEntry, StepPreview } from '@parapet/model/api';
import type { Params, Writable } from '@parapet/model/resource';
import { A_NEW_SECRET, type Difference, type FieldChange } from '@parapet/model/schema/difference';
import { joinedAsSet } from '@parapet/model/schema/match';

const MAX_NOTES = 5;
const MAX_FIELDS = 4;
const MAX_VALUE = 80;

/** The one resource whose writes reach into every area of an edge. */
const WHOLE_EDGE = 'edge-configuration';

export interface Target {
  resource: Pick<Writable, 'name' | 'area'>;
  params: Params;
}

export interface Trail {
  viewer: string;
  /** The changes that ended after the edit began, newest first. */
  entries: readonly JournalEntry[];
  /** No change to the target can be missing from `entries`. */
  complete: boolean;
}

export interface Credited {
  difference: Difference;
  /** The subject of a sentence: an account's name, or words for someone who cannot be named. */
  author: string;
}

export const YOU = 'You, in another tab or session,';
export const OUTSIDER = 'Someone outside Parapet';
export const UNKNOWN = 'Someone whom Parapet cannot name';

function isOn({ params }: Target, step: StepPreview): boolean {
  return Object.entries(params).every(([name, value]) => (step.params[name] ?? value) === value);
}

/** The manager gives a list back in an order of its own, so one that is told as entries is compared as a set. */
function sameOutcome(recorded: FieldChange, found: FieldChange): boolean {
  if (recorded.label !== found.label) return false;
  return recorded.added || found.added
    ? joinedAsSet(recorded.after) === joinedAsSet(found.after)
    : recorded.after === found.after;
}

function explains(recorded: Difference, found: Difference): boolean {
  // Which of two neighbours has moved depends on what else moved, and a whole item is titled in more than one way.
  if (found.kind === 'moved') return recorded.kind === 'moved';
  const sameSubject = recorded.subject === found.subject || (recorded.path === '' && found.path === '');
  // An item that has no id may have been recorded as replaced, where it was edited.
  const sameKind = recorded.kind === found.kind || (recorded.kind === 'added' && found.kind === 'changed');
  if (!sameSubject || !sameKind) return false;

  return (
    found.kind !== 'changed' || found.fields.some((field) => recorded.fields.some((was) => sameOutcome(was, field)))
  );
}

function mayHaveApplied({ outcome }: JournalEntry): boolean {
  return outcome !== 'refused' && outcome !== 'not-applied';
}

/** What the trail says that each account did to the target. */
export function recordedOn(target: Target, trail: Trail): { user: string; difference: Difference }[] {
  return trail.entries
    .filter(mayHaveApplied)
    .flatMap(({ user, steps }) =>
      steps
        .filter((step) => step.resource === target.resource.name && isOn(target, step))
        .flatMap((step) => step.differences.map((difference) => ({ user, difference }))),
    );
}

/** Gives each difference its authors. An account is named only for what its own entry shows. */
export function credit(target: Target, differences: readonly Difference[], trail: Trail): Credited[] {
  const { resource, params } = target;
  const entries = trail.entries.filter(mayHaveApplied);
  const recorded = recordedOn(target, trail);

  // An action, raw XML or a write of something larger can change the target without saying how.
  const couldHave = ({ area, edgeId = params.edgeId, steps }: JournalEntry): boolean =>
    edgeId === params.edgeId &&
    (steps.some((step) => step.resource === WHOLE_EDGE || (step.resource === resource.name && isOn(target, step))) ||
      (area === resource.area && (steps.length === 0 || steps.some((step) => step.resource !== resource.name))));
  const unnamed = trail.complete && !entries.some(couldHave) ? OUTSIDER : UNKNOWN;

  return differences.flatMap((found) => {
    const authorOf = (part: Difference): string => {
      const user = recorded.find(({ difference }) => explains(difference, part))?.user;
      return user === undefined ? unnamed : user === trail.viewer ? YOU : user;
    };
    if (found.kind !== 'changed') return [{ difference: found, author: authorOf(found) }];

    // Two people may have changed one item, each a field of it.
    const authors = found.fields.map((field) => authorOf({ ...found, fields: [field] }));
    return [...new Set(authors)].map((author) => ({
      difference: { ...found, fields: found.fields.filter((_, index) => authors[index] === author) },
      author,
    }));
  });
}

/** Such as “maria and someone outside Parapet”, to begin a sentence with. */
export function authorsOf(credited: readonly Credited[]): string {
  const authors = [...new Set(credited.map(({ author }) => author))];
  const later = authors
    .slice(1)
    .map((author) => ([YOU, OUTSIDER, UNKNOWN].includes(author) ? lowerFirst(author) : author));
  return new Intl.ListFormat('en-GB').format([authors[0] ?? UNKNOWN, ...later]);
}

function lowerFirst(words: string): string {
  return words.charAt(0).toLowerCase() + words.slice(1);
}

function quoted(value: string | undefined): string {
  if (value === undefined) return 'none';
  return `“${value.length > MAX_VALUE ? `${value.slice(0, MAX_VALUE)}…` : value}”`;
}

function describeField({ label, before, after, added = [], removed = [] }: FieldChange): string {
  if (after === A_NEW_SECRET) return `a new ${lowerFirst(label)}`;
  const entries = [
    ...(added.length > 0 ? [`gained ${quoted(added.join(', '))}`] : []),
    ...(removed.length > 0 ? [`lost ${quoted(removed.join(', '))}`] : []),
  ];
  if (entries.length > 0) return `${label} ${entries.join(' and ')}`;
  return quoted(before) === quoted(after) ? label : `${label} from ${quoted(before)} to ${quoted(after)}`;
}

function sentence({ author, difference: { kind, subject, fields, to } }: Credited): string {
  if (kind === 'moved') return `${author} moved ${subject} to position ${to} meanwhile.`;
  if (kind !== 'changed') return `${author} ${kind === 'added' ? 'added' : 'deleted'} ${subject} meanwhile.`;

  const values = fields.slice(0, MAX_FIELDS).map(describeField);
  if (fields.length > MAX_FIELDS) values.push(`and ${fields.length - MAX_FIELDS} more`);
  return `${author} changed ${subject} meanwhile: ${values.join('; ')}.`;
}

/** A few sentences on who changed what. */
export function describeMeanwhile(credited: readonly Credited[]): string[] {
  if (credited.length <= MAX_NOTES) return credited.map(sentence);
  const rest = credited.slice(MAX_NOTES - 1);
  return [...credited.slice(0, MAX_NOTES - 1).map(sentence), `${authorsOf(rest)} made ${rest.length} more changes.`];
}

/** The same for a version that is known to be newer, though nothing in it may show. */
export function notesOn(credited: readonly Credited[]): string[] {
  return credited.length > 0
    ? describeMeanwhile(credited)
    : ['Something that Parapet does not show, such as a key, was changed meanwhile.'];
}
