import { readdirSync, readFileSync } from 'node:fs';

import { catalog } from '@parapet/model/catalog';
import { expect, test } from 'vitest';

import { declaredCalls, PAGES } from '../../../../scripts/compatibility/declared-calls.ts';
import { compatibilityPage, guideOperations, PAGE_FILE } from '../../../../scripts/compatibility/page.ts';

const FEATURES = new URL('../../../web/src/features/', import.meta.url);

/** Every call anywhere in a declaration, found without knowing its fields. */
function callsIn(value) {
  if (typeof value !== 'object' || value === null || '_zod' in value) return [];
  return 'evidence' in value ? [value] : Object.values(value).flatMap(callsIn);
}

test('every operation names declared calls, or a reason', () => {
  const ids = declaredCalls.map(({ id }) => id);
  const coverages = Object.values(guideOperations).flatMap(Object.values);

  expect(new Set(ids).size).toBe(ids.length);
  expect(coverages.flatMap(({ calls = [] }) => calls).filter((id) => !ids.includes(id))).toEqual([]);
  expect(coverages.filter(({ calls, leftOut }) => !calls?.length && !leftOut)).toEqual([]);
});

test('every call has a page that exists, or is said to have none', async () => {
  const files = readdirSync(FEATURES, { recursive: true }).filter((name) => /^[^/\\]+[/\\]feature\.ts$/.test(name));
  const features = await Promise.all(files.map(async (name) => (await import(new URL(name, FEATURES).href)).feature));
  const paths = features.flatMap(({ pages = [], edgePages = [] }) => [
    ...pages.map(({ path }) => path),
    ...edgePages.map(({ path }) => `edges/{edgeId}/${path}`.replace(/\/$/, '')),
  ]);

  expect(PAGES.filter(([, page]) => page !== undefined && !paths.includes(page))).toEqual([]);
  expect(declaredCalls.map(({ id }) => id).filter((id) => !PAGES.some(([pattern]) => pattern.test(id)))).toEqual([]);
});

test('the document has every declared call', () => {
  const page = compatibilityPage();
  const calls = catalog.flatMap(callsIn);

  expect(calls.length).toBeGreaterThan(250);
  expect(calls.filter(({ method, path }) => !page.includes(`\`${method} ${path}\``))).toEqual([]);
});

test('the document is up to date (npx tsx scripts/compatibility.ts writes it)', () => {
  expect(readFileSync(PAGE_FILE, 'utf8')).toBe(compatibilityPage());
});
