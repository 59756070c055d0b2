/** The characters that come along with pasted text and that nobody can see. */

const NAMES: Readonly<Record<string, string>> = {
  ' ': 'a space',
  '\t': 'a tab',
  '\n': 'a line end',
  '\r': 'a line end',
  '"': 'a double quote (")',
  '\u00A0': 'a no-break space (U+00A0)',
  '\u00AD': 'a soft hyphen (U+00AD)',
  '\u2009': 'a thin space (U+2009)',
  '\u200B': 'a zero-width space (U+200B)',
  '\u200C': 'a zero-width non-joiner (U+200C)',
  '\u200D': 'a zero-width joiner (U+200D)',
  '\u200E': 'a left-to-right mark (U+200E)',
  '\u200F': 'a right-to-left mark (U+200F)',
  '\u201C': 'a curly quote (U+201C)',
  '\u201D': 'a curly quote (U+201D)',
  '\u202E': 'a right-to-left override (U+202E)',
  '\u202F': 'a narrow no-break space (U+202F)',
  '\u2060': 'a word joiner (U+2060)',
  '\uFEFF': 'a byte order mark (U+FEFF)',
};

/** Anything that shows as nothing, or as a space that is not the ordinary one. */
export const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Z}\p{Default_Ignorable_Code_Point}]/u;

// Marks that reverse the text after them are not here: what was seen is not what was pasted, so they are refused.
const ZERO_WIDTH = /(?:[\u00AD\u200B\u200C\u200E\u200F\u202A\u202C\u202D\u2060\u2066\u2069\uFEFF]|\u200D)+/g;

export function nameOfCharacter(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return NAMES[character] ?? `an invisible character (U+${code})`;
}

/** One between two digits stays, to be refused by name: it may stand between two numbers or inside one. */
export function withoutZeroWidth(typed: string): string {
  return typed.replaceAll(ZERO_WIDTH, (run: string, at: number) =>
    /^\d\d$/.test(typed.charAt(at - 1) + typed.charAt(at + run.length)) ? run : '',
  );
}

/** Whether `typed` is `name` as it looks, which is all that someone who confirms by typing it can go by. */
export function looksLike(typed: string, name: string): boolean {
  return plain(typed.replaceAll(ZERO_WIDTH, '')) === plain(name.replaceAll(ZERO_WIDTH, ''));
}

/** Text with plain spaces, dashes and line ends, and nothing round it. */
export function plain(typed: string): string {
  return withoutZeroWidth(typed)
    .replaceAll(/[\u2010-\u2015\u2212]/g, '-')
    .replaceAll(/[\t\p{Zs}]+/gu, ' ')
    .replaceAll(/ ?[\r\n\v\f\u0085\u2028\u2029][ \r\n]*/g, '\n')
    .trim();
}
