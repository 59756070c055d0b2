/** From the text in an input to the value in the form. What does not read stays as it is, so that validation stops it. */
import type { Shape } from '@parapet/model/schema/shape';
import { plain } from '@parapet/model/typed/characters';
import { readWholeNumber } from '@parapet/model/typed/numbers';
import type { Reading } from '@parapet/model/typed/reading';
import { canonical, entriesIn, type Typing } from '@parapet/model/typed/typing';

const UNIT_WORDS: Readonly<Record<string, string[]>> = {
  s: ['seconds', 'second', 'sec'],
  min: ['minutes', 'minute', 'mins'],
  days: ['day'],
};

/** The field's own unit may be typed along, as in `30 s` or `30 seconds`. */
export function readNumber(typed: string, unit = ''): Reading<number> {
  const text = plain(typed);
  const suffix = [...(UNIT_WORDS[unit] ?? []), unit].find((word) => word && text.endsWith(word));
  const bare = suffix && readWholeNumber(text.slice(0, -suffix.length));
  return bare && !bare.problem ? bare : readWholeNumber(text);
}

export function numberFrom({ optional, meta }: Shape, typed: string): unknown {
  // A number that is left out keeps its stored value, which is not what an emptied field says.
  if (plain(typed) === '') return optional ? undefined : (meta.absent ?? '');
  return readNumber(typed, meta.unit).value ?? typed;
}

export function textFrom(shape: Shape, typing: Typing | undefined, typed: string, held: string): string | undefined {
  const unread = shape.meta.mono ? typed.trim() : typed;
  const value = typing ? plain(typed) && canonical(typing, typed, held) : unread;
  return value === '' && shape.optional ? undefined : value;
}

/** The entries of a list field after an edit. Those that were there stay as they are, and new text is read. */
export function entriesFrom(typing: Typing, before: readonly string[], edited: readonly string[]): string[] {
  const kept = new Set(before);
  const added = edited.filter((entry) => !kept.has(entry)).flatMap((typed) => entriesIn(typing, typed));
  return [...edited.filter((entry) => kept.has(entry)), ...new Set(added.filter((entry) => !kept.has(entry)))];
}

/** An input of one line throws line ends away, so it holds these signs for them. */
export function withLineEndSigns(text: string): string {
  return text.replaceAll('\r', '␍').replaceAll('\n', '␊');
}

export function withLineEnds(shown: string): string {
  return shown.replaceAll('␍', '\r').replaceAll('␊', '\n');
}
