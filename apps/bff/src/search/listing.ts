import type { Params, Readable, Reader } from '@parapet/model/resource';
import type { Area } from '@parapet/model/roles';

import { toProblem } from '../http/problem.ts';
import type { Entry } from './entry.ts';

/** One call, and what it adds to the index. */
export interface Part {
  area: Area;
  read(read: Reader, placeId: string): Promise<Entry[]>;
}

/** An edge, a scope of objects, an App firewall context, a host or the manager itself. */
export interface Place {
  id: string;
  name: string;
  /** What finds the place itself. */
  entries: Entry[];
  /** Why it is not even asked. */
  problem?: string | undefined;
}

/** One kind of place. */
export interface Listing {
  title: string;
  area: Area;
  /** A write in these scopes may add, rename or remove places. */
  scopes: readonly string[];
  /** `problem` says why some may be missing. */
  list(read: Reader): Promise<{ places: Place[]; problem?: string | undefined }>;
  scopesOf(placeId: string): readonly string[];
  parts: readonly Part[];
}

export function part<Data>(
  resource: Readable<Data>,
  paramsOf: (placeId: string) => Params,
  entries: (placeId: string, data: Data) => Entry[],
): Part {
  return { area: resource.area, read: async (read, id) => entries(id, await read(resource, paramsOf(id))) };
}

/** For a feature that a manager may lack, which then has nothing to find. */
export function ifOffered({ area, read }: Part): Part {
  const nothing = (error: unknown): Entry[] => {
    if (toProblem(error).code !== 'not-offered') throw error;
    return [];
  };
  return { area, read: (reader, id) => read(reader, id).catch(nothing) };
}
