import type { ResultKind, SearchResult } from '@parapet/model/resources/search/search';

type Values = readonly (string | number | undefined)[];

/** The id of an object, which is shown by its name. */
export interface Reference {
  ref: string;
}

export type Phrase = readonly (string | Reference)[];

/** One thing that can be found. Only what is put here is indexed, so no secret is. */
export interface Entry {
  kind: ResultKind;
  id?: string | undefined;
  title: string;
  /** Its references are the objects that it uses. */
  detail: Phrase;
  link: SearchResult['link'];
  /** Further text that finds it. */
  words?: Values;
  /** Addresses, networks and ranges. Anything else, such as `any`, is only text. */
  addresses?: Values;
  ports?: readonly { protocol: string | undefined; values: Values }[];
  /** Rules and groups can refer to it by its id. */
  isObject?: boolean;
  /** The names of what it refers to, where they are known from nowhere else. */
  names?: readonly { objectId: string; name?: string | undefined }[];
}

export function linkTo(path: string, search: Record<string, string | undefined> = {}): Entry['link'] {
  const given = Object.entries(search).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]]));
  return { path, search: Object.fromEntries(given) };
}

/** `a, b, c`, or `any`. */
export function listed(ids: readonly string[], literals: readonly string[] = [], negated = false): Phrase {
  const items = [...ids.map((ref) => ({ ref })), ...literals];
  if (items.length === 0) return ['any'];
  return items.flatMap((item, index) => [index > 0 ? ', ' : negated ? 'not ' : '', item]);
}
