import type { Params } from '@parapet/model/resource';

export class UnsafeParameterError extends Error {
  override name = 'UnsafeParameterError';
}

/** Servlet containers decode and normalise paths in their own ways, so escaping these is not enough. */
// oxlint-disable-next-line no-control-regex
const UNSAFE_SEGMENT = /^\.*$|[/\\;%?#\u0000-\u001F]|\p{Surrogate}/u;

function fillSegment(name: string, value: string | undefined): string {
  if (value === undefined || UNSAFE_SEGMENT.test(value)) {
    throw new UnsafeParameterError(`The value of “${name}” cannot be part of an address.`);
  }
  return encodeURIComponent(value).replaceAll('%40', '@');
}

/** Fills a call's template. No value can add a segment or a query parameter. A query parameter with no value is left out. */
export function callPath(template: string, params: Params, extraQuery: Record<string, string> = {}): string {
  const [path = '', query = ''] = template.split('?');

  const pairs = [...new URLSearchParams(query)].flatMap(([key, pattern]): [string, string][] => {
    const name = /^\{(\w+)\}$/.exec(pattern)?.[1];
    const value = name ? params[name] : pattern;
    return value === undefined ? [] : [[key, value]];
  });
  const search = new URLSearchParams([...pairs, ...Object.entries(extraQuery)]).toString();

  return path.replaceAll(/\{(\w+)\}/g, (_, name: string) => fillSegment(name, params[name])) + (search && `?${search}`);
}
