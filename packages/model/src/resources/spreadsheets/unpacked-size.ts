/** Holds a workbook to its limits before the library, whose own limits are gigabytes, gets to see it. */
import { Unzip, UnzipInflate, unzipSync } from 'fflate';

import { columnLetter, MAX_SHEET_COLUMNS, MAX_UNPACKED_MEGABYTES } from './grid.ts';

/** Deflate packs about a thousand to one at most, so a step of this size overshoots the limit by a few megabytes. */
const STEP_BYTES = 4096;
const MAX_PARTS = 2000;
const MAX_BYTES = MAX_UNPACKED_MEGABYTES * 2 ** 20;

const ADVICE = 'Copy the table to a workbook of its own, or save it as CSV.';
const TOO_LARGE = `The workbook unpacks to more than ${MAX_UNPACKED_MEGABYTES} MB. ${ADVICE}`;
export const DAMAGED = 'The workbook is damaged or cut off. Open it and save it again.';

/** The library fills a rectangle up to the furthest cell, even one that only has a colour, so it reads no more. */
export const READ_RANGE = `A1:${columnLetter(MAX_SHEET_COLUMNS - 1)}99999`;
const FILLED_OUT_OF_RANGE =
  /<(?:\w+:)?c\s(?:[^<>]*\s)?r="((?:[D-Z][A-Z]|[A-Z]{3})\d+|[A-Z]+\d{6,})"[^<>]*(?<!\/)>(?!<\/)/;

/** The size that the archive's directory states for each part. Nothing is unpacked. */
export function statedSizes(bytes: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}

/** A directory can state anything, so the parts are unpacked and counted too, up to the limit. */
export function sizeProblem(bytes: Uint8Array, stated: ReadonlyMap<string, number>): string | undefined {
  if (stated.size > MAX_PARTS) return `The workbook has more than ${MAX_PARTS.toLocaleString('en')} parts. ${ADVICE}`;
  if ([...stated.values()].reduce((sum, size) => sum + size, 0) > MAX_BYTES) return TOO_LARGE;

  const counted = new Map<string, number>();
  let total = 0;
  let problem: string | undefined;

  const archive = new Unzip((part) => {
    const decoder = part.name.includes('worksheets/') ? new TextDecoder() : undefined;
    let xml = '';
    part.ondata = (error, chunk, final) => {
      if (error) throw error;
      total += chunk.length;
      counted.set(part.name, (counted.get(part.name) ?? 0) + chunk.length);
      xml += decoder?.decode(chunk, { stream: true }) ?? '';

      const far = final && FILLED_OUT_OF_RANGE.exec(xml)?.[1];
      if (far) problem = `Cell ${far} of a sheet is filled, and only ${READ_RANGE} is read. ${ADVICE}`;
    };
    part.start();
  });
  archive.register(UnzipInflate);

  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    archive.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    if (total > MAX_BYTES) return TOO_LARGE;
  }
  return [...stated].some(([name, size]) => (counted.get(name) ?? 0) !== size) ? DAMAGED : problem;
}
