import { call, type CollectionResource } from '../../resource.ts';
import { sameValue } from '../../schema/values.ts';
import { SERVICES } from './grouping-object.ts';
import { serviceGroupList, type ServiceGroup } from './service-group-list.ts';
import { objectNames, visibleObjects, type VisibleObjects } from './visible-objects.ts';

function reaches(groups: ServiceGroup[], from: string, target: string, seen = new Set<string>()): boolean {
  if (from === target) return true;
  if (seen.has(from)) return false;
  seen.add(from);
  const members = groups.find((group) => group.objectId === from)?.member ?? [];
  return members.some((member) => reaches(groups, member.objectId, target, seen));
}

const MEMBER = `${SERVICES}/applicationgroup/{id}/members/{memberId}`;

export const serviceGroups: CollectionResource<ServiceGroup, VisibleObjects> = {
  ...serviceGroupList,
  members: { field: 'member', add: call('PUT', MEMBER, 'client'), remove: call('DELETE', MEMBER, 'client') },

  context: (read, { scopeId }) => read(visibleObjects, { scopeId }),
  names: objectNames,
  check: ({ objectId, member }, candidates) =>
    member.flatMap(({ objectId: memberId }, index) =>
      objectId && reaches(candidates.serviceGroups, memberId, objectId)
        ? [
            {
              path: `member.${index}.objectId`,
              message: 'A group cannot contain itself, directly or through another group.',
            },
          ]
        : [],
    ),
  warnings: ({ before, after }) =>
    before && after && !sameValue(before.member, after.member)
      ? ['Every rule and group that uses this group changes with it, on every edge that sees it.']
      : [],
};
