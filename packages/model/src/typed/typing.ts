/** How a declared field reads what is typed into it. */
import { splitValues } from '../network/addresses.ts';
import type { Fields } from '../schema/values.ts';
import { isAny, refuse, splitWords, type Reading } from './reading.ts';

/** Of one value. A huge value that is all wrong is refused without a sentence for each entry. */
const MAX_PROBLEMS = 1000;

export interface Typing {
  /** Reads one value, or one entry of a joined value. */
  read(typed: string): Reading<string>;
  /** Cuts a pasted list into entries. */
  split?(typed: string): string[];
  /** What can be wrong with a list though each of its entries reads. */
  whole?(typed: string): Reading<undefined>;
  /** The value is its entries with commas between them. */
  joined?: boolean;
  /** The manager has no word for `any` here: the field is left empty. */
  anyIsEmpty?: boolean;
}

/** A function where the reader depends on a sibling, as a service's ports do on its protocol. */
export type DeclaredTyping = Typing | ((parent: Fields) => Typing);

export function typingFor(declared: DeclaredTyping | undefined, parent: Fields): Typing | undefined {
  return typeof declared === 'function' ? declared(parent) : declared;
}

/** The entries of a joined value. Those in `held` are the manager's, and are not cut further. */
function entriesOf({ split = splitValues, whole }: Typing, typed: string, held: ReadonlySet<string>): string[] {
  const runs: (string | string[])[] = [];
  for (const part of typed.split(',')) {
    const last = runs.at(-1);
    if (held.has(part.trim())) runs.push(part.trim());
    else if (Array.isArray(last)) last.push(part);
    else runs.push([part]);
  }
  return runs.flatMap((run) =>
    !Array.isArray(run) ? [run] : whole?.(run.join()).problem ? [run.join()] : split(run.join()),
  );
}

/**
 * The canonical value of a field. Whatever does not read stays as it was typed, for validation to refuse, and so do
 * the entries of `held`.
 */
export function canonical(typing: Typing, typed: string, held = ''): string {
  if (typed === held) return typed;
  if (typing.anyIsEmpty && isAny(typed)) return '';
  if (!typing.joined) return typing.read(typed).value ?? typed;
  const problem = typing.whole?.(typed).problem;
  if (problem && problem !== typing.whole?.(held).problem) return typed;

  const kept = new Set(splitValues(held));
  const entries = entriesOf(typing, typed, kept);
  // Separators alone must not become an empty value, which often means "any".
  return entries.map((entry) => (kept.has(entry) ? entry : (typing.read(entry).value ?? entry))).join() || typed;
}

/** One problem for each wrong entry, so that validation can tell those that the manager already holds. */
export function problemsOf(typing: Typing, value: string): string[] {
  if (!typing.joined) return [typing.read(value).problem ?? []].flat();

  const problems = [typing.whole?.(value).problem ?? []].flat();
  for (const entry of new Set(value.split(',').map((part) => part.trim()))) {
    const { problem } = entry ? typing.read(entry) : refuse(value, 'has an empty entry.');
    if (problem && problems.push(problem) >= MAX_PROBLEMS) break;
  }
  return problems;
}

/** What may not be meant in the part of `value` that is not in `held`. */
export function warningsOf(typing: Typing, value: string, held = ''): readonly string[] {
  const kept = new Set(typing.joined ? splitValues(held) : [held]);
  const fresh = [...new Set(typing.joined ? splitValues(value) : [value])].filter((entry) => !kept.has(entry));
  const readings = [typing.whole?.(fresh.join()), ...fresh.map((entry) => typing.read(entry))];
  return [...new Set(readings.flatMap((reading) => reading?.warnings ?? []))];
}

/** The entries in text for a list field. One that does not read stays as it was typed, for validation to refuse. */
export function entriesIn({ read, split = splitWords, whole }: Typing, typed: string): string[] {
  return whole?.(typed).problem ? [typed] : split(typed).map((entry) => read(entry).value ?? entry);
}
