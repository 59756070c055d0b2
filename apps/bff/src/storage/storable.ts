/** Text as every database gives it back: PostgreSQL takes no NUL, and neither engine half a character. */
export function storable(text: string): string {
  return text.replaceAll(/[\0\p{Surrogate}]/gu, '\uFFFD');
}

/** Every statement's values pass through here, so that both engines store and find the same. */
export function storableValues(values: readonly unknown[]): unknown[] {
  return values.map((value) => (typeof value === 'string' ? storable(value) : value));
}
