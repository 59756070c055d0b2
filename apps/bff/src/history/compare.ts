import type { Reader } from '@parapet/model/resource';
import { align } from '@parapet/model/schema/align';
import { difference, type Difference, type Names } from '@parapet/model/schema/difference';
import { shapeOf, type Shape } from '@parapet/model/schema/shape';
import { withReferences } from '@parapet/model/schema/transform';

import type { Subject, Tracked } from './subject.ts';

/** A configuration without its secrets, and what the ids in it were called at the time. */
export interface Content {
  data: unknown;
  names: Record<string, string>;
  /** The names with their scopes, for those that two scopes had. */
  labels?: Record<string, string>;
  /** Items of other scopes that were stored with a collection. They are never compared or put back. */
  inherited?: unknown[];
}

export function contentOf(shape: Shape, data: unknown, nameOf: Names | undefined): Content {
  const names: Content['names'] = {};
  const labels: Content['names'] = {};
  withReferences(shape, data, (id) => {
    const [name, label] = [nameOf?.(id, 'bare'), nameOf?.(id)];
    if (name !== undefined) names[id] = name;
    if (label !== undefined && label !== name) labels[id] = label;
    return id;
  });
  return { data, names, ...(Object.keys(labels).length > 0 && { labels }) };
}

/** Without names, a version is still worth keeping. */
export async function namesNow(read: Reader, { resource, params }: Subject): Promise<Names | undefined> {
  if (resource.kind === 'report') return undefined;
  try {
    return resource.names?.(await resource.context?.(read, params));
  } catch {
    return undefined;
  }
}

export function nameIn({ names }: Content, id: string): string | undefined {
  return Object.hasOwn(names, id) ? names[id] : undefined;
}

function labelIn(content: Content, id: string): string | undefined {
  return content.labels && Object.hasOwn(content.labels, id) ? content.labels[id] : nameIn(content, id);
}

/**
 * What differs, with no noise from counters or generated ids. Within one subject an id says which object is meant, even
 * if it was renamed in between. Across two, only names can.
 */
export function compareContents(resource: Tracked, left: Content, right: Content, sameSubject: boolean): Difference[] {
  const shape = shapeOf(resource.schema);
  const dataOf = (content: Content): unknown =>
    sameSubject ? content.data : withReferences(shape, content.data, (id) => nameIn(content, id));
  const before = dataOf(left);
  const names: Names = (id) => (sameSubject ? (labelIn(right, id) ?? labelIn(left, id)) : undefined);
  return difference(shape, before, align(shape, dataOf(right), before, sameSubject), resource.title, names);
}
