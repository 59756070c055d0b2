/** Keys and ids have to match the other side's exactly, so nothing is trimmed from them. What is hard to see is named. */
import { INVISIBLE, nameOfCharacter } from './characters.ts';

function oddCharacters(text: string, isOdd: (character: string) => boolean | undefined): string {
  const characters = [...text.replaceAll('\r\n', '\n')];
  const found = characters.flatMap((character, index) => {
    const place = index === characters.length - 1 ? 'ends with' : index === 0 ? 'begins with' : 'contains';
    const odd = character === ' ' ? place !== 'contains' : isOdd(character);
    return odd ? [`${place} ${nameOfCharacter(character)}`] : [];
  });

  return new Intl.ListFormat('en-GB').format([...new Set(found)].slice(0, 5));
}

/** The sentence gives away nothing of the text but the character. */
export function hiddenCharacters(text: string, also?: RegExp): string | undefined {
  const named = oddCharacters(text, (character) => INVISIBLE.test(character) || also?.test(character));
  return named ? `It ${named}. It is sent exactly so, and the other side has to match.` : undefined;
}

/** The edge's daemons keep keys and ids between double quotes. */
export function hiddenCharactersOrQuotes(text: string): string | undefined {
  return hiddenCharacters(text, /["\u201C\u201D]/);
}

/** What has no part in spelling. Joiners do, in Persian and in emoji, and so does a no-break space between words. */
const STRAY = /[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/;

/** For names and other free text, which would otherwise be reviewed as “Retail → Retail”. */
export function strayCharacters(text: string): string | undefined {
  const ends = text.includes('\n') ? [] : [text.at(0), text.at(-1)].filter((end) => end?.trim() === '');
  if (ends.length === 0 && !STRAY.test(text)) return undefined;

  const named = oddCharacters(text, (character) => STRAY.test(character) || ends.includes(character));
  return `It ${named}, which cannot be seen and is sent as it is.`;
}
