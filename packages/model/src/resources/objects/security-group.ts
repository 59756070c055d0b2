import * as z from 'zod';

import { call, defineCollection, defineReport, type Reader } from '../../resource.ts';
import { list } from '../../schema/fields.ts';
import {
  groupingCalls,
  groupingFields,
  memberSchema,
  OBJECTS_SCOPE,
  sameMembers,
  SERVICES,
} from './grouping-object.ts';
import { selfContainmentErrors } from './group-nesting.ts';

const MEMBER_TYPES = new Map([
  ['VirtualMachine', 'Virtual machine'],
  ['Vnic', 'vNIC'],
  ['ClusterComputeResource', 'Cluster'],
  ['ResourcePool', 'Resource pool'],
  ['VirtualApp', 'vApp'],
  ['Network', 'Port group'],
  ['DistributedVirtualPortgroup', 'Port group'],
  ['VirtualWire', 'Virtual wire'],
  ['IPSet', 'IP set'],
  ['MACSet', 'MAC set'],
  ['SecurityGroup', 'Security group'],
]);

export function memberTypeTitle(objectTypeName = ''): string {
  return MEMBER_TYPES.get(objectTypeName) ?? objectTypeName;
}

export const candidateSchema = z.object({ objectId: z.string(), objectTypeName: z.string(), name: z.string() });
export type Candidate = z.output<typeof candidateSchema>;

/** What a security group may hold. Without vCenter, this is also the only list of virtual machines and clusters. */
export const memberCandidates = defineReport({
  name: 'security-group-candidates',
  title: 'Possible members of a security group',
  route: '/scopes/{scopeId}/security-group-candidates',
  area: 'objects',
  scopes: () => [OBJECTS_SCOPE],
  cacheSeconds: 30,
  read: call('GET', `${SERVICES}/securitygroup/scope/{scopeId}/members`, 'inferred'),
  root: 'list',
  schema: list(candidateSchema, { item: 'basicinfo', key: 'objectId' }),
});

export const securityGroupSchema = z.object({
  ...groupingFields,
  // Members have calls of their own, so they stay out of the group's body.
  member: list(
    memberSchema,
    { key: 'objectId', noun: 'member', title: (member) => member.objectId },
    { label: 'Members', omit: true, oneValue: {}, set: true },
  ),
});

export type SecurityGroup = z.output<typeof securityGroupSchema>;

interface GroupContext {
  groups: SecurityGroup[];
  candidates: Candidate[];
}

const MEMBER = `${SERVICES}/securitygroup/{id}/members/{memberId}`;

export const securityGroups = defineCollection<SecurityGroup, GroupContext>({
  name: 'security-groups',
  title: 'Security groups',
  route: '/scopes/{scopeId}/security-groups',
  schema: list(securityGroupSchema, { item: 'securitygroup', key: 'objectId', noun: 'security group' }, { set: true }),
  ...groupingCalls('securitygroup', 'client'),
  add: call('POST', `${SERVICES}/securitygroup/{scopeId}`, 'nsx'),
  edit: call('PUT', `${SERVICES}/securitygroup/{id}`, 'nsx'),
  members: { field: 'member', add: call('PUT', MEMBER, 'client'), remove: call('DELETE', MEMBER, 'client') },

  context: (read, { scopeId }) => readGroupContext(read, scopeId),
  names({ groups, candidates }) {
    const known = [...groups.flatMap((group) => group.member), ...candidates];
    const names = new Map(known.map(({ objectId, name }) => [objectId, name]));
    return (id) => names.get(id);
  },
  check: (group, { groups }) => selfContainmentErrors(group, groups),
  warnings: ({ before, after }) =>
    before && after && !sameMembers(before, after)
      ? ['Every rule, group and data security policy that uses this group changes with it.']
      : [],
});

async function readGroupContext(read: Reader, scopeId: string | undefined): Promise<GroupContext> {
  const [groups, candidates] = await Promise.all([
    read(securityGroups, { scopeId }),
    // They only supply names, so a manager without the call can still have its groups edited.
    read(memberCandidates, { scopeId }).catch(() => []),
  ]);
  return { groups, candidates };
}
