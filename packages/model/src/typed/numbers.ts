import { plain } from './characters.ts';
import { refuse, type Reading } from './reading.ts';

/** Digits only. `1,000` and `1.000` are one in some countries and a thousand in others, so neither is guessed. */
export function readWholeNumber(typed: string): Reading<number> {
  const text = plain(typed);
  if (/^[-+]?\d{1,15}$/.test(text)) return { value: Number(text) || 0 };

  if (/^\d{1,3}([,.' ]\d{3})+$/.test(text)) {
    return refuse(text, 'can be read in more than one way. Enter one whole number, without separators.');
  }
  if (/^\d+([,; \n]+\d+)+$/.test(text) && !/^\d+,\d$/.test(text)) {
    return refuse(text, 'is more than one number. Enter one whole number.');
  }
  return refuse(text, /^\d+$/.test(text) ? 'is too large.' : 'is not a whole number.');
}
