import type { FieldError } from '../../schema/validate.ts';

interface Group {
  objectId?: string | undefined;
  member: { objectId: string }[];
}

function reaches(groups: readonly Group[], from: string, target: string, seen = new Set<string>()): boolean {
  if (from === target) return true;
  if (seen.has(from)) return false;
  seen.add(from);
  const members = groups.find((group) => group.objectId === from)?.member ?? [];
  return members.some((member) => reaches(groups, member.objectId, target, seen));
}

/** The members through which a group would contain itself. */
export function selfContainmentErrors({ objectId, member }: Group, groups: readonly Group[]): FieldError[] {
  const message = 'A group cannot contain itself, directly or through another group.';
  return member.flatMap(({ objectId: memberId }, index) =>
    objectId && reaches(groups, memberId, objectId) ? [{ path: `member.${index}.objectId`, message }] : [],
  );
}
