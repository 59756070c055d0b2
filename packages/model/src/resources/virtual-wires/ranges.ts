/** The pools from which each virtual wire takes a segment id and a multicast address. */
import * as z from 'zod';

import { overlaps, parseAddress, type AddressRange } from '../../network/addresses.ts';
import { call, defineCollection, type CollectionResource } from '../../resource.ts';
import { integer, list, owned, text, typedField } from '../../schema/fields.ts';
import type { FieldError } from '../../schema/validate.ts';
import { readAddress } from '../../typed/addresses.ts';
import { plain } from '../../typed/characters.ts';
import { refuse, type Reading } from '../../typed/reading.ts';
import { VDN } from './vdn.ts';

const rangeFields = { id: owned(), name: text(), desc: text({ label: 'Description' }, 1024).optional() };

const segmentRangeSchema = z.object({
  ...rangeFields,
  begin: integer(5000, 16_777_215, { label: 'First segment ID', absent: 5000 }),
  end: integer(5000, 16_777_215, { label: 'Last segment ID', absent: 5000 }),
});

function readMulticast(typed: string): Reading<string> {
  const { value = plain(typed) } = readAddress(typed);
  return (parseAddress(value) ?? 0) >>> 28 === 14
    ? { value }
    : refuse(value, 'is not a multicast address, from 224.0.0.0 to 239.255.255.255.');
}

const multicastRangeSchema = z.object({
  ...rangeFields,
  begin: typedField({ read: readMulticast }, { label: 'First address' }),
  end: typedField({ read: readMulticast }, { label: 'Last address' }),
});

export type SegmentRange = z.output<typeof segmentRangeSchema>;
export type MulticastRange = z.output<typeof multicastRangeSchema>;
export type PoolRange = SegmentRange | MulticastRange;

/** A segment id or a multicast address as a number. */
export function poolValue(value: number | string | undefined): number {
  return typeof value === 'number' ? value : (parseAddress(value ?? '') ?? Number.NaN);
}

export function spanOf({ begin, end }: PoolRange): AddressRange {
  return { first: poolValue(begin), last: poolValue(end) };
}

function checkRange(range: PoolRange, others: PoolRange[]): FieldError[] {
  const span = spanOf(range);
  if (span.first > span.last) return [{ path: 'end', message: 'The range ends before it begins.' }];

  const clash = others.find((other) => other.id !== range.id && overlaps(span, spanOf(other)));
  return clash ? [{ path: 'begin', message: `This overlaps “${clash.name}” (${clash.begin} to ${clash.end}).` }] : [];
}

function rangeCalls(segment: string): Pick<CollectionResource, 'area' | 'read' | 'add' | 'edit' | 'remove'> {
  const base = `${VDN}/config/${segment}`;
  return {
    area: 'virtualWires',
    read: call('GET', base, 'client'),
    add: call('POST', base, 'client'),
    edit: call('PUT', `${base}/{id}`, 'nsx'),
    remove: call('DELETE', `${base}/{id}`, 'client'),
  };
}

export const segmentRanges: CollectionResource<SegmentRange, SegmentRange[]> = defineCollection<
  SegmentRange,
  SegmentRange[]
>({
  name: 'vxlan-segment-ranges',
  title: 'Segment ranges',
  route: '/vxlan/segment-ranges',
  root: 'segmentRanges',
  schema: list(segmentRangeSchema, { item: 'segmentRange', key: 'id', noun: 'segment range' }),
  ...rangeCalls('segments'),
  context: (read) => read(segmentRanges),
  check: checkRange,
});

export const multicastRanges: CollectionResource<MulticastRange, MulticastRange[]> = defineCollection<
  MulticastRange,
  MulticastRange[]
>({
  name: 'vxlan-multicast-ranges',
  title: 'Multicast ranges',
  route: '/vxlan/multicast-ranges',
  root: 'multicastRanges',
  schema: list(multicastRangeSchema, { item: 'multicastRange', key: 'id', noun: 'multicast range' }),
  ...rangeCalls('multicasts'),
  context: (read) => read(multicastRanges),
  check: checkRange,
  warnings: ({ after }) =>
    after?.begin.startsWith('224.0.0.')
      ? ['Routers never forward 224.0.0.0/24, and routing protocols use it. Addresses in 239.0.0.0/8 are usual.']
      : [],
});
