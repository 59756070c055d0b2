import type { Params, Reader } from '../../resource.ts';
import type { FieldError } from '../../schema/validate.ts';
import { edge, type Edge } from './edge.ts';
import { readInventory, type Known } from './inventory.ts';

export interface PlacedEdge {
  edge: Edge;
  inventory: Known[];
}

export function readEdge(read: Reader, { edgeId }: Params): Promise<Edge> {
  return read(edge, { edgeId });
}

export async function readPlacedEdge(read: Reader, params: Params): Promise<PlacedEdge> {
  const [held, inventory] = await Promise.all([readEdge(read, params), readInventory(read)]);
  return { edge: held, inventory };
}

/** A feature that is there runs unless it says otherwise. */
export function isOn(feature: { enabled?: boolean | undefined } | undefined): boolean {
  return feature !== undefined && feature.enabled !== false;
}

/** The errors of a part, as errors of the document that holds it at `path`. */
export function errorsWithin(path: string, errors: FieldError[]): FieldError[] {
  return errors.map((error) => ({ ...error, path: error.path ? `${path}.${error.path}` : path }));
}
