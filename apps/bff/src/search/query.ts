/** Matching and ranking. A lower score is a closer match. */
import type { Found, SearchResult } from '@parapet/model/resources/search/search';

import { readQuery, type SoughtRange } from './read-query.ts';
import { eachFact, FACT, unpack, type ObjectNumbers, type Segment, type Shown } from './segment.ts';

const SCORE = { title: 0, field: 0.4, titleStart: 0.8, range: 1, text: 1.5, eachStep: 0.3 };
const MAX_DETAIL_LENGTH = 300;

/** What one account may search. */
export interface Searchable {
  segments: { place: SearchResult['place']; segment: Segment }[];
  numbers: ObjectNumbers;
}

type Scores = Map<number, number>;
type Matches = Omit<Found, 'coverage'>;

function improve(scores: Scores, key: number, score: number): boolean {
  const better = score < (scores.get(key) ?? Infinity);
  if (better) scores.set(key, score);
  return better;
}

function textScores({ text }: Segment, query: string, whole: RegExp | undefined, scores: Scores): Scores {
  const terms = query.split(' ');
  const matches = (line: string): boolean => whole?.test(line) ?? terms.every((term) => line.includes(term));
  if (!matches(text)) return scores;

  const [start, field] = [`\t${query}`, `\t${query}\t`];
  text.split('\n').forEach((line, entry) => {
    if (!matches(line)) return;
    if (line.startsWith(field)) improve(scores, entry, SCORE.title);
    else if (line.includes(field)) improve(scores, entry, SCORE.field);
    else improve(scores, entry, line.startsWith(start) ? SCORE.titleStart : SCORE.text);
  });
  return scores;
}

function rangeScores(segment: Segment, ranges: SoughtRange[], scores: Scores = new Map()): Scores {
  if (ranges.length === 0) return scores;
  eachFact(segment, (fact, entry, first, last) => {
    if (!ranges.some((range) => first <= range.last && last >= range.first && range.facts.includes(fact))) return;
    // The narrowest first: a host before its subnet, and that before 10.0.0.0/8.
    improve(scores, entry, SCORE.range + Math.log2(last - first + 1) / 16);
  });
  return scores;
}

function userScores(segment: Segment, objects: Scores, scores: Scores = new Map()): Scores {
  if (objects.size === 0) return scores;
  eachFact(segment, (fact, entry, number) => {
    const score = fact === FACT.uses ? objects.get(number) : undefined;
    if (score !== undefined) improve(scores, entry, score + SCORE.eachStep);
  });
  return scores;
}

/** Adds the objects among the entries that `scoresOf` matches. Says whether any is new or closer. */
function addObjects({ segments }: Searchable, objects: Scores, scoresOf: (segment: Segment) => Scores): boolean {
  let grown = false;
  for (const { segment } of segments) {
    const scores = segment.hasObjects ? scoresOf(segment) : undefined;
    if (!scores?.size) continue;
    eachFact(segment, (fact, entry, number) => {
      const score = fact === FACT.is ? scores.get(entry) : undefined;
      if (score !== undefined && improve(objects, number, score)) grown = true;
    });
  }
  return grown;
}

interface Question {
  /** The objects that match. Whatever uses them, at any depth, matches too. */
  objects: Scores;
  direct?(segment: Segment): Scores;
  /** The object that is asked about, which is not named as a way to itself. */
  subject?: string;
  limit: number;
}

function answer(index: Searchable, { objects, direct, subject, limit }: Question): Matches {
  const { segments, numbers } = index;
  while (addObjects(index, objects, (segment) => userScores(segment, objects)));

  let total = 0;
  let best: (Searchable['segments'][number] & { entry: number; score: number })[] = [];
  let worst = Infinity;
  const trim = (): void => {
    best = best.toSorted((a, b) => a.score - b.score).slice(0, limit);
    worst = best[limit - 1]?.score ?? Infinity;
  };
  for (const { place, segment } of segments) {
    for (const [entry, score] of userScores(segment, objects, direct?.(segment))) {
      total++;
      if (score < worst && best.push({ place, segment, entry, score }) > 2 * limit) trim();
    }
  }
  trim();

  const unpacked = new Map<Segment, Shown[]>();
  const results = best.flatMap(({ place, segment, entry }): SearchResult[] => {
    if (!unpacked.has(segment)) unpacked.set(segment, unpack(segment));
    const shown = unpacked.get(segment)?.[entry];
    if (!shown) return [];

    const detail = shown.detail
      .map((piece) => (typeof piece === 'string' ? piece : numbers.nameOf(piece.ref)))
      .join('');
    const used = new Set(shown.detail.flatMap((piece) => (typeof piece === 'string' ? [] : [piece.ref])));
    const via = [...used].filter((id) => id !== subject && objects.has(numbers.find(id) ?? -1));
    return [
      {
        ...shown,
        detail: detail.length > MAX_DETAIL_LENGTH ? `${detail.slice(0, MAX_DETAIL_LENGTH)}…` : detail,
        place,
        via: via.map((id) => numbers.nameOf(id)),
      },
    ];
  });
  return { total, results };
}

function objectAt({ numbers }: Searchable, id: string): Scores {
  const number = numbers.find(id);
  return new Map(number === undefined ? [] : [[number, SCORE.range]]);
}

export function search(index: Searchable, typed: string, limit: number): Matches {
  const { spellings, ranges } = readQuery(typed);
  const [query] = spellings;
  if (!query) return { total: 0, results: [] };

  // 10.0.0.1 is not a part of 10.0.0.15, nor 80 of 8080 or of an address.
  const wholes = spellings.map((text) =>
    ranges.length > 0 ? new RegExp(`(?<![\\w./-])${text.replaceAll(/[^\w ]/g, '\\$&')}(?!\\w|\\.\\d)`) : undefined,
  );
  const objects = objectAt(index, query);
  addObjects(index, objects, (segment) => rangeScores(segment, ranges));

  const direct = (segment: Segment): Scores =>
    spellings.reduce((scores, text, at) => textScores(segment, text, wholes[at], scores), rangeScores(segment, ranges));
  return answer(index, { objects, direct, limit });
}

/** The rules and groups that use an object, directly or through groups. */
export function usesOf(index: Searchable, objectId: string, limit: number): Matches {
  return answer(index, { objects: objectAt(index, objectId), subject: objectId, limit });
}
