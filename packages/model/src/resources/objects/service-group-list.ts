import * as z from 'zod';

import { defineCollection } from '../../resource.ts';
import { list } from '../../schema/fields.ts';
import { groupingCalls, groupingFields, memberSchema } from './grouping-object.ts';

export const serviceGroupSchema = z.object({
  ...groupingFields,
  // Members have calls of their own, so they stay out of the group's body.
  member: list(
    memberSchema,
    { key: 'objectId', noun: 'member', title: (member) => member.objectId },
    { label: 'Members', omit: true, oneValue: {}, set: true },
  ),
});

export type ServiceGroup = z.output<typeof serviceGroupSchema>;

/** Enough to read service groups. Their write rules need the view of visible objects, which reads this. */
export const serviceGroupList = defineCollection({
  name: 'service-groups',
  title: 'Service groups',
  route: '/scopes/{scopeId}/service-groups',
  schema: list(serviceGroupSchema, { item: 'applicationGroup', key: 'objectId', noun: 'service group' }, { set: true }),
  ...groupingCalls('applicationgroup', 'client'),
});
