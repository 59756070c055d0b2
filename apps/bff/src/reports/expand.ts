import { sortedValues } from '@parapet/model/network/addresses';
import type { AppObjects } from '@parapet/model/resources/app-firewall/app-objects';
import { describeServiceElement } from '@parapet/model/resources/objects/service';
import type { VisibleObjects } from '@parapet/model/resources/objects/visible-objects';
import type { Names } from '@parapet/model/schema/difference';

/** Gives an object as its name and all that it holds, through any nesting: `Web (tcp/80, tcp/443)`. */
export function expander(objects: VisibleObjects & Partial<AppObjects>, names: Names): (id: string) => string {
  const values = new Map([
    ...[...objects.ipSets, ...(objects.macSets ?? [])].map((set) => [set.objectId, sortedValues(set.value)] as const),
    ...objects.services.map(({ objectId, element }) => [objectId, element.map(describeServiceElement)] as const),
  ]);
  const groups = new Map(
    [...objects.serviceGroups, ...(objects.securityGroups ?? [])].map(({ objectId, member }) => [objectId, member]),
  );
  const expanded = new Map<string, string>();

  const expand = (id: string): string => {
    const name = names(id);
    if (name === undefined) return `${id} (not found)`;
    if (!values.has(id) && !groups.has(id)) return name;

    const held = new Set<string>();
    // A map's loop reaches what is added during it, and each member only once.
    const reached = new Map([[id, name]]);
    for (const [inner, innerName] of reached) {
      for (const { objectId, name: given } of groups.get(inner) ?? []) {
        reached.set(objectId, names(objectId) ?? given ?? objectId);
      }
      if (!groups.has(inner)) for (const value of values.get(inner) ?? [innerName]) held.add(value);
    }
    const content = [...held].join(', ') || 'empty';
    return content === name ? name : `${name} (${content})`;
  };

  return (id) => expanded.get(id) ?? expanded.set(id, expand(id)).get(id) ?? id;
}
