import * as z from 'zod';

import { difference, type Difference } from '../../schema/difference.ts';
import { field, flag, integer, list, owned, text, typedField } from '../../schema/fields.ts';
import { shapeOf } from '../../schema/shape.ts';
import { refuse, splitWords, type Reading } from '../../typed/reading.ts';
import { classificationValueSchema, INVENTORY_ITEMS } from './catalogues.ts';

const LAST_MILLISECOND = Date.UTC(9999, 11, 31);

const reference = z.object({ objectId: text({ reference: true }), name: owned() });

function references(label: string, empty: string): z.ZodArray<typeof reference> {
  return list(
    reference,
    { item: INVENTORY_ITEMS, key: 'objectId', title: ({ objectId }) => objectId },
    { label, oneValue: { empty } },
  );
}

function readExtension(value: string): Reading<string> {
  return /^[\p{L}\d_~$+-]{1,32}$/u.test(value)
    ? { value }
    : refuse(value, 'is not an extension. Write it without a dot, as in docx.');
}

const fileFiltersSchema = z.object({
  scanAllFiles: flag(false, { help: 'Overrides the other filters.' }),
  sizeLessThanBytes: integer(1, Number.MAX_SAFE_INTEGER, { label: 'Smaller than', unit: 'bytes' }).optional(),
  lastModifiedAfter: integer(0, LAST_MILLISECOND, { label: 'Modified after', reference: true }).optional(),
  lastModifiedBefore: integer(0, LAST_MILLISECOND, { label: 'Modified before', reference: true }).optional(),
  extensionsIncluded: flag(true, {
    label: 'Scan only these extensions',
    help: 'When off, files with these extensions are skipped and all others are scanned.',
  }),
  extensions: typedField({ read: readExtension, split: splitWords, joined: true }).optional(),
});

const unpublished = field(z.boolean().optional(), { serverOwned: true, volatile: true });

export const policySchema = z.object({
  regulations: list(z.object({ id: text({ mono: true }), name: owned() }), {
    item: 'Regulation',
    key: 'id',
    noun: 'regulation',
    title: ({ id }) => id,
  }),
  classificationValues: list(classificationValueSchema, {
    item: 'ClassificationValue',
    key: 'id',
    noun: 'pattern',
    title: ({ classification }) => classification.name,
  }),
  includedSecurityGroups: references('Included groups', 'the whole inventory'),
  excludedSecurityGroups: references('Excluded groups', 'none'),
  excludedAreas: references('Excluded areas', 'none'),
  fileFilters: fileFiltersSchema,

  regulationsChanged: unpublished,
  classificationValuesChanged: unpublished,
  excludedAreasChanged: unpublished,
  fileFiltersChanged: unpublished,
  /** The manager's local time, with no zone. */
  lastUpdatedOn: owned({ volatile: true }),
  lastUpdatedBy: owned({ volatile: true }),
});

export type Policy = z.output<typeof policySchema>;

export function namesIn(policy: Policy): [id: string, name: string | undefined][] {
  const places = [...policy.includedSecurityGroups, ...policy.excludedSecurityGroups, ...policy.excludedAreas];
  return [
    ...policy.regulations.map(({ id, name }): [string, string | undefined] => [id, name]),
    ...places.map(({ objectId, name }): [string, string | undefined] => [objectId, name]),
  ];
}

/** The filters' times, which are milliseconds since 1970, as people read them. */
export function timeName(value: string): string | undefined {
  if (!/^\d{9,15}$/.test(value)) return undefined;
  return `${new Date(Number(value)).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

/** What publishing would change. */
export function unpublishedChanges(published: Policy, saved: Policy): Difference[] {
  const names = new Map([...namesIn(published), ...namesIn(saved)]);
  return difference(shapeOf(policySchema), published, saved, 'Policy', (id) => names.get(id) ?? timeName(id));
}
