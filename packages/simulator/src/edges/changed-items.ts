import { print, type Node } from '../xml.ts';

function fingerprint({ nodes }: Node): string {
  return nodes
    .filter(({ value }) => value !== '')
    .map((child) => print(child))
    .toSorted()
    .join('');
}

/** The items of a write that the manager does not hold as they are. What it once took, it takes again. */
export function changedItems(items: Node[], held: Node[]): Node[] {
  const known = new Set(held.map(fingerprint));
  return items.filter((item) => !known.has(fingerprint(item)));
}
