import * as z from 'zod';

import { parseRange, splitValues } from '../../network/addresses.ts';
import { RANGE_EXAMPLES } from '../../network/fields.ts';
import { defineCollection } from '../../resource.ts';
import { formatted, list } from '../../schema/fields.ts';
import { groupingCalls, groupingFields } from './grouping-object.ts';

function addressListProblem(value: string): string | undefined {
  const wrong = value.split(',').find((entry) => !parseRange(entry.trim()));
  return wrong === undefined ? undefined : `“${wrong.trim()}” is not ${RANGE_EXAMPLES}.`;
}

export const ipSetSchema = z.object({
  ...groupingFields,
  value: formatted(addressListProblem, { label: 'Addresses', required: true }).optional(),
});

export type IpSet = z.output<typeof ipSetSchema>;

export const ipSets = defineCollection({
  name: 'ip-sets',
  title: 'IP sets',
  route: '/scopes/{scopeId}/ip-sets',
  schema: list(ipSetSchema, { item: 'ipset', key: 'objectId', noun: 'IP set' }),
  ...groupingCalls('ipset', 'client'),
  warnings: ({ before, after }) =>
    before && after && splitValues(before.value).join() !== splitValues(after.value).join()
      ? ['Every rule that uses this IP set changes with it, on every edge that sees it.']
      : [],
});
