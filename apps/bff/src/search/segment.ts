/** The entries of one call, packed into a few flat values that share nothing with the reply they came from. */
import { deflateRawSync, inflateRawSync } from 'node:zlib';

import { parseRange } from '@parapet/model/network/addresses';
import { parsePortRange } from '@parapet/model/network/ports';
import type { Area } from '@parapet/model/roles';

import type { Entry } from './entry.ts';

/** For `uses` and `is`, both ends of a fact are the object's number. */
export const FACT = { address: 0, tcp: 1, udp: 2, uses: 3, is: 4 } as const;

export type Shown = Pick<Entry, 'kind' | 'id' | 'title' | 'detail' | 'link'>;

export interface Segment {
  area: Area;
  /** A line for each entry, in lower case, with a tab around each field. The title is the first. */
  text: string;
  /** Four numbers each: the kind of fact, the entry, and the first and last value. */
  facts: Uint32Array;
  hasObjects: boolean;
  /** Compressed, as it is needed only for the few entries that are answered. */
  shown: Uint8Array;
}

/** V8 keeps a whole reply alive for as long as a slice of it lives. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}

export function normalised(text: string): string {
  return text.toLowerCase().replaceAll(/\s+/g, ' ').trim();
}

/** Gives each object's id a small number, and knows its name. */
export class ObjectNumbers {
  readonly #numbers = new Map<string, number>();
  readonly #names: (string | undefined)[] = [];

  find(id: string): number | undefined {
    return this.#numbers.get(id);
  }

  add(id: string, name?: string): number {
    const number = this.#numbers.get(id) ?? this.#names.push(undefined) - 1;
    if (!this.#numbers.has(id)) this.#numbers.set(detached(id), number);
    if (name) this.#names[number] = detached(name);
    return number;
  }

  nameOf(id: string): string {
    return this.#names[this.find(id) ?? -1] ?? id;
  }
}

/** The transports on which a protocol's values are ports. RPC services hold program numbers instead. */
function transportsOf(protocol = 'any'): number[] {
  if (/^(tcp|ftp|oracle_tns)$/i.test(protocol)) return [FACT.tcp];
  if (/^(udp|nb(ns|dg)_broadcast)$/i.test(protocol)) return [FACT.udp];
  return /^any$/i.test(protocol) ? [FACT.tcp, FACT.udp] : [];
}

function factsOf(entry: Entry, index: number, numbers: ObjectNumbers): number[] {
  const facts: number[] = [];
  const add = (fact: number, first: number, last = first): void => void facts.push(fact, index, first, last);

  for (const address of entry.addresses ?? []) {
    const range = parseRange(String(address));
    if (range) add(FACT.address, range.first, range.last);
  }
  for (const { protocol, values } of entry.ports ?? []) {
    for (const range of values.map((value) => parsePortRange(String(value)))) {
      if (range) for (const transport of transportsOf(protocol)) add(transport, range.first, range.last);
    }
  }
  for (const { objectId, name } of entry.names ?? []) numbers.add(objectId, name);
  for (const piece of entry.detail) if (typeof piece !== 'string') add(FACT.uses, numbers.add(piece.ref));
  if (entry.isObject && entry.id) add(FACT.is, numbers.add(entry.id, entry.title));
  return facts;
}

function lineOf({ title, id, words = [], addresses = [], names = [] }: Entry): string {
  const fields = [title, id, ...words, ...addresses, ...names.map(({ name }) => name)];
  const given = fields.filter((field) => field !== undefined && field !== 'any');
  return `\t${given.map((field) => normalised(String(field))).join('\t')}\t`;
}

/** Nothing when there are no entries. */
export function pack(area: Area, entries: readonly Entry[], numbers: ObjectNumbers): Segment | undefined {
  if (entries.length === 0) return undefined;
  const shown = entries.map(({ kind, id, title, detail, link }): Shown => ({ kind, id, title, detail, link }));
  return {
    area,
    text: detached(entries.map(lineOf).join('\n')),
    facts: Uint32Array.from(entries.flatMap((entry, index) => factsOf(entry, index, numbers))),
    hasObjects: entries.some(({ isObject }) => isObject),
    // A copy, since zlib answers with a view of a larger buffer.
    shown: new Uint8Array(deflateRawSync(JSON.stringify(shown), { level: 1 })),
  };
}

export function unpack({ shown }: Segment): Shown[] {
  return JSON.parse(inflateRawSync(shown).toString());
}

export function eachFact(
  { facts }: Segment,
  visit: (fact: number, entry: number, first: number, last: number) => void,
): void {
  for (let at = 0; at < facts.length; at += 4) {
    visit(facts[at] ?? 0, facts[at + 1] ?? 0, facts[at + 2] ?? 0, facts[at + 3] ?? 0);
  }
}
