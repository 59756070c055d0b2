import * as z from 'zod';

import { addressList } from '../../network/fields.ts';
import { defineCollection } from '../../resource.ts';
import { list } from '../../schema/fields.ts';
import { joinedAsSet } from '../../schema/match.ts';
import { groupingCalls, groupingFields } from './grouping-object.ts';

export const ipSetSchema = z.object({
  ...groupingFields,
  value: addressList({ label: 'Addresses', required: true }).optional(),
});

export type IpSet = z.output<typeof ipSetSchema>;

export const ipSets = defineCollection({
  name: 'ip-sets',
  title: 'IP sets',
  route: '/scopes/{scopeId}/ip-sets',
  schema: list(ipSetSchema, { item: 'ipset', key: 'objectId', noun: 'IP set' }, { set: true }),
  ...groupingCalls('ipset', 'client'),
  warnings: ({ before, after }) =>
    before && after && joinedAsSet(before.value) !== joinedAsSet(after.value)
      ? ['Every rule that uses this IP set changes with it, on every edge that sees it.']
      : [],
});
