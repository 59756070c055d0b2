/** Names come from outside, and must not move a terminal's cursor, reorder a page's text or forge a line. */
export function printable(line: string): string {
  return line.replaceAll(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, ' ');
}
