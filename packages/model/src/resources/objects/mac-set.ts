import * as z from 'zod';

import { splitValues } from '../../network/addresses.ts';
import { macList } from '../../network/fields.ts';
import { defineCollection } from '../../resource.ts';
import { list } from '../../schema/fields.ts';
import { groupingCalls, groupingFields } from './grouping-object.ts';

export const macSetSchema = z.object({
  ...groupingFields,
  value: macList({ label: 'MAC addresses', required: true }).optional(),
});

export type MacSet = z.output<typeof macSetSchema>;

export const macSets = defineCollection({
  name: 'mac-sets',
  title: 'MAC sets',
  route: '/scopes/{scopeId}/mac-sets',
  schema: list(macSetSchema, { item: 'macset', key: 'objectId', noun: 'MAC set' }),
  ...groupingCalls('macset', 'nsx'),
  warnings: ({ before, after }) =>
    before && after && splitValues(before.value).join() !== splitValues(after.value).join()
      ? ['Every layer 2 rule and security group that uses this MAC set changes with it.']
      : [],
});
