import { difference, type Difference, type Names } from '@parapet/model/schema/difference';
import { lineage } from '@parapet/model/schema/lineage';
import { shapeAt, type Shape } from '@parapet/model/schema/shape';
import { itemsOf, parsePath, valueAt } from '@parapet/model/schema/values';

/**
 * What someone else changed between two reads. A site or a route has no lasting id, so a plain difference tells an edit
 * of one as a deletion and an addition.
 */
export function theirEdits(root: Shape, base: unknown, theirs: unknown, title: string, names?: Names): Difference[] {
  const found = difference(root, base, theirs, title, names);
  const removed = new Set(found.filter(({ kind }) => kind === 'removed').map(({ path }) => path));
  const continued = new Set<string>();
  const origins = new Map<string, number[]>();

  const edits = found.flatMap((item) => {
    const steps = parsePath(item.path);
    const [list, index] = [steps.slice(0, -1), steps.at(-1)];
    if (item.kind !== 'added' || typeof index !== 'number' || removed.size === 0) return [item];
    const shape = shapeAt(root, list);
    if (shape.kind !== 'list') return [item];

    const [before, after] = [itemsOf(valueAt(base, list)), itemsOf(valueAt(theirs, list))];
    if (!origins.has(list.join())) origins.set(list.join(), lineage(shape, before, after, false));
    const origin = origins.get(list.join())?.[index] ?? -1;
    const formerPath = [...list, origin].join('.');
    if (!removed.has(formerPath)) return [item];

    continued.add(formerPath);
    return difference(shape.item, before[origin], after[index], item.subject, names).map((edit) => ({
      ...edit,
      path: item.path,
    }));
  });
  return edits.filter(({ kind, path }) => kind !== 'removed' || !continued.has(path));
}
