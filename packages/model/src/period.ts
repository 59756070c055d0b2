/** The ends of a period in a query. A bare date is a whole day in UTC, so that day is included at either end. */
import * as z from 'zod';

const DAY_MS = 86_400_000;

export const dateOrTime = z.union(
  [z.iso.datetime({ offset: true }), z.iso.date()],
  'Give a date, or a time such as 2026-01-31T09:00:00Z. In an address, write the + of a zone as %2B.',
);

export function isBareDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text);
}

/** The moment at which a period ends: a time itself, or the midnight after a date. */
export function endOf(to: string): number {
  return Date.parse(to) + (isBareDate(to) ? DAY_MS : 0);
}
