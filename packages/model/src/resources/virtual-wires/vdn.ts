/** What the resources of VXLAN networking have in common. */
import * as z from 'zod';

import { formatted, owned, type FieldMeta } from '../../schema/fields.ts';

export const VDN = '/api/2.0/vdn';

/** The id of something in vCenter, which the manager has no call to list. */
export function managedObjectId(pattern: RegExp, example: string, meta: FieldMeta): z.ZodString {
  return formatted((value) => (pattern.test(value) ? undefined : `“${value}” is not ${example}.`), {
    reference: true,
    ...meta,
  });
}

export const switchId = managedObjectId(/^dvs-\d+$/, 'the id of a distributed switch, such as dvs-21', {
  label: 'Switch',
});

export const clusterId = managedObjectId(/^domain-c\d+$/, 'the id of a cluster, such as domain-c7', {
  label: 'Cluster',
});

/** Something in vCenter, as a reply names it. `scope` is its datacenter. */
export const referenceSchema = z.object({
  objectId: z.string(),
  name: owned(),
  scope: z.object({ id: z.string(), name: z.string() }).optional(),
});

export type Reference = z.output<typeof referenceSchema>;

export function nameOf({ name, objectId }: Pick<Reference, 'name' | 'objectId'>): string {
  return name ?? objectId;
}
