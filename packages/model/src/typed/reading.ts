/** What every reader of typed or pasted text has in common. What the manager holds is parsed in `network/`. */
import { INVISIBLE, nameOfCharacter, plain } from './characters.ts';

/** The canonical value, or a sentence that says why there is none. */
export type Reading<Value> =
  | { value: Value; warnings?: readonly string[]; problem?: undefined }
  | { value?: undefined; warnings?: undefined; problem: string };

export type Reader<Value = string> = (typed: string) => Reading<Value>;

const MAX_QUOTED = 60;
const EACH_INVISIBLE = new RegExp(INVISIBLE, 'gu');

export function quoted(text: string): string {
  const shown = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
  return `“${shown.replaceAll('\n', ' ').replaceAll(EACH_INVISIBLE, '␣')}”`;
}

/** Refuses `text` for `reason`, unless the real cause is a character that the message would not show. */
export function refuse(text: string, reason: string): { problem: string } {
  const [hidden] = INVISIBLE.exec(text.replaceAll('\n', ' ')) ?? [];
  return { problem: `${quoted(text)} ${hidden ? `contains ${nameOfCharacter(hidden)}. Type it again.` : reason}` };
}

export function accept<Value>(value: Value, warnings: readonly string[] = []): Reading<Value> {
  return warnings.length > 0 ? { value, warnings: [...new Set(warnings)] } : { value };
}

/** All of the values, or the first problem. */
export function readEach<Value>(entries: readonly string[], read: Reader<Value>): Reading<Value[]> {
  const values: Value[] = [];
  const warnings: string[] = [];

  for (const entry of entries) {
    const reading = read(entry);
    if (reading.problem !== undefined) return reading;
    values.push(reading.value);
    warnings.push(...(reading.warnings ?? []));
  }
  return accept(values, warnings);
}

/** The parts between commas, semicolons and line ends. */
export function splitParts(typed: string): string[] {
  return plain(typed)
    .split(/[,;\n]/)
    .map((part) => part.trim())
    .filter(Boolean);
}

/** The entries of a list whose entries hold no spaces, except round a dash or a slash. */
export function splitWords(typed: string): string[] {
  return splitParts(typed).flatMap((part) => part.replaceAll(/ ?([-/]) ?/g, '$1').split(' '));
}

export function listOf<Value>(read: Reader<Value>, split = splitWords): Reader<Value[]> {
  return (typed) => readEach(split(typed), read);
}

/** For a field that takes one value: a separator after it does no harm, and a second value is named as the cause. */
export function oneOf<Value>(readList: Reader<Value[]>, noun: string): Reader<Value> {
  return (typed) => {
    const reading = readList(typed);
    if (reading.problem !== undefined) return reading;

    const [value, ...others] = reading.value;
    if (value === undefined) return { problem: `Enter one ${noun}.` };
    return others.length > 0
      ? refuse(plain(typed), `is a list of ${reading.value.length}. Enter one ${noun}.`)
      : accept(value, reading.warnings);
  };
}

export function isAny(typed: string): boolean {
  return splitParts(typed).join().toLowerCase() === 'any';
}

export function orAny(read: Reader): Reader {
  return (typed) => (isAny(typed) ? { value: 'any' } : read(typed));
}
