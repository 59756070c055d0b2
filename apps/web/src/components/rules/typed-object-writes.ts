import { inputSchemaOf, type Params, type Readable } from '@parapet/model/resource';
import { existingIdFor, objectFor, type KnownObjects } from '@parapet/model/resources/objects/typed-objects';
import { visibleObjects } from '@parapet/model/resources/objects/visible-objects';
import { shapeOf } from '@parapet/model/schema/shape';
import { withPlaceholders } from '@parapet/model/schema/transform';

import { fetchRead, resourceUrl } from '~/api/resources.ts';
import type { Write } from '~/api/writes.ts';

/** Puts in front of `writes` the objects that their typed addresses and ports need, unless those exist by now. */
export async function withTypedObjects(
  managerId: string,
  scopeId: string,
  writes: Write[],
  known: { resource: Readable<KnownObjects>; params: Params } = { resource: visibleObjects, params: { scopeId } },
): Promise<Write[]> {
  const { data: objects } = await fetchRead<KnownObjects>(resourceUrl(managerId, known.resource, known.params), {
    fresh: true,
  });
  const additions = new Map<string, Write>();

  const resolve = (id: string): string | undefined => {
    const existing = existingIdFor(id, objects);
    const made = existing ? undefined : objectFor(id, objects);
    if (made) additions.set(id, { ...made, operation: 'add', params: { scopeId }, as: id });
    return existing;
  };

  const resolved = writes.map((write) => ({
    ...write,
    data: withPlaceholders(shapeOf(inputSchemaOf(write.resource)), write.data, resolve),
  }));
  return [...additions.values(), ...resolved];
}
