import * as z from 'zod';

import { macList } from '../../network/fields.ts';
import { defineCollection } from '../../resource.ts';
import { list } from '../../schema/fields.ts';
import { joinedAsSet } from '../../schema/match.ts';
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
  schema: list(macSetSchema, { item: 'macset', key: 'objectId', noun: 'MAC set' }, { set: true }),
  ...groupingCalls('macset', 'nsx'),
  warnings: ({ before, after }) =>
    before && after && joinedAsSet(before.value) !== joinedAsSet(after.value)
      ? ['Every layer 2 rule and security group that uses this MAC set changes with it.']
      : [],
});
