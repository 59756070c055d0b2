import { isAddress } from '../addresses.ts';
import { anyText, between, conform, ignored, required, such, type Rule } from '../grammar.ts';
import { bodyOf, created, ok, route, type Request, type Route } from '../http/route.ts';
import { invalid } from '../refusal.ts';
import { node, textAt } from '../xml.ts';
import { fabricOf } from './fabric-seed.ts';
import { allocated, found, poolValue, VDN, type Pool, type Range } from './fabric.ts';

function holds({ begin, end }: Range, value: string): boolean {
  return poolValue(begin) <= poolValue(value) && poolValue(value) <= poolValue(end);
}

function poolRoutes(pool: Pool, tag: string, bound: Rule): Route[] {
  const base = `${VDN}/config/${pool}`;
  const rangesOf = ({ estate }: Request): Map<string, Range> => fabricOf(estate)[pool];

  const checkStillCovered = (request: Request, old: Range, next?: Range): void => {
    const lost = allocated(fabricOf(request.estate), pool).find(
      (value) => holds(old, value) && !(next && holds(next, value)),
    );
    if (lost) throw invalid(`${lost} in the range ${old.name} is in use by a virtual wire.`);
  };

  const rangeFrom = (request: Request, id: string): Range => {
    const body = bodyOf(request, tag);
    conform(body, {
      id: ignored,
      name: required(anyText),
      desc: anyText,
      begin: required(bound),
      end: required(bound),
    });
    const [name = '', begin = '', end = ''] = ['name', 'begin', 'end'].map((path) => textAt(body, path));
    const range = { id, name, desc: textAt(body, 'desc'), begin, end };

    if (poolValue(begin) > poolValue(end)) throw invalid('The range ends before it begins.');
    const clash = [...rangesOf(request).values()].find(
      (other) => other.id !== id && (holds(other, begin) || holds(range, other.begin)),
    );
    if (clash) throw invalid(`The range overlaps ${clash.name}.`);
    return range;
  };

  return [
    route(`GET ${base}`, 'read', (request) =>
      ok(node(`${tag}s`, { [tag]: [...rangesOf(request).values()].map((range) => node(tag, { ...range })) })),
    ),
    route(`GET ${base}/{id}`, 'read', (request) => ok(node(tag, { ...found(rangesOf(request), request.params.id) }))),

    route(`POST ${base}`, 'operations', (request) => {
      const ranges = rangesOf(request);
      const range = rangeFrom(request, request.estate.nextId('range').replace('range-', ''));
      ranges.set(range.id, range);
      return created(`${base}/${range.id}`, node(tag, { ...range }));
    }),

    route(`PUT ${base}/{id}`, 'operations', (request) => {
      const old = found(rangesOf(request), request.params.id);
      const range = rangeFrom(request, old.id);
      checkStillCovered(request, old, range);
      rangesOf(request).set(old.id, range);
      return ok(node(tag, { ...range }));
    }),

    route(`DELETE ${base}/{id}`, 'operations', (request) => {
      const old = found(rangesOf(request), request.params.id);
      checkStillCovered(request, old);
      rangesOf(request).delete(old.id);
      return ok();
    }),
  ];
}

const multicastAddress = such((value) => isAddress(value) && /^2(2[4-9]|3\d)\./.test(value));

export const rangeRoutes: Route[] = [
  ...poolRoutes('segments', 'segmentRange', between(5000, 16_777_215)),
  ...poolRoutes('multicasts', 'multicastRange', multicastAddress),
];
