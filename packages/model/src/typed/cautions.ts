/** Keys and ids have to match the other side's exactly, so nothing is trimmed from them. What is hard to see is named. */
import { INVISIBLE, nameOfCharacter } from './characters.ts';

/** The sentence gives away nothing of the text but the character. */
export function hiddenCharacters(text: string, also?: RegExp): string | undefined {
  const characters = [...text.replaceAll('\r\n', '\n')];
  const found = characters.flatMap((character, index) => {
    const place = index === characters.length - 1 ? 'ends with' : index === 0 ? 'begins with' : 'contains';
    const odd = character === ' ' ? place !== 'contains' : INVISIBLE.test(character) || also?.test(character);
    return odd ? [`${place} ${nameOfCharacter(character)}`] : [];
  });

  const named = new Intl.ListFormat('en-GB').format([...new Set(found)].slice(0, 5));
  return named ? `It ${named}. It is sent exactly so, and the other side has to match.` : undefined;
}

/** The edge's daemons keep keys and ids between double quotes. */
export function hiddenCharactersOrQuotes(text: string): string | undefined {
  return hiddenCharacters(text, /["\u201C\u201D]/);
}
