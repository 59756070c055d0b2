import { call, type CollectionResource } from '../../resource.ts';
import { selfContainmentErrors } from './group-nesting.ts';
import { sameMembers, SERVICES } from './grouping-object.ts';
import { serviceGroupList, type ServiceGroup } from './service-group-list.ts';
import { objectNames, visibleObjects, type VisibleObjects } from './visible-objects.ts';

const MEMBER = `${SERVICES}/applicationgroup/{id}/members/{memberId}`;

export const serviceGroups: CollectionResource<ServiceGroup, VisibleObjects> = {
  ...serviceGroupList,
  members: { field: 'member', add: call('PUT', MEMBER, 'client'), remove: call('DELETE', MEMBER, 'client') },

  context: (read, { scopeId }) => read(visibleObjects, { scopeId }),
  names: objectNames,
  check: (group, candidates) => selfContainmentErrors(group, candidates.serviceGroups),
  warnings: ({ before, after }) =>
    before && after && !sameMembers(before, after)
      ? ['Every rule and group that uses this group changes with it, on every edge that sees it.']
      : [],
};
