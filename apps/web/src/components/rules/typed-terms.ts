/** What the text in a picker means, and which names to offer for it. */
import { splitValues } from '@parapet/model/network/addresses';
import { parsePortRange } from '@parapet/model/network/ports';
import { describeServiceElement } from '@parapet/model/resources/objects/service';
import {
  idForAddress,
  idForMac,
  idForService,
  type KnownObjects,
} from '@parapet/model/resources/objects/typed-objects';
import { readAddressEntries } from '@parapet/model/typed/addresses';
import { plain } from '@parapet/model/typed/characters';
import { readMacs } from '@parapet/model/typed/macs';
import { accept, isAny, readEach, refuse, type Reader, type Reading } from '@parapet/model/typed/reading';
import { readServices } from '@parapet/model/typed/services';

import type { Term } from './terms.tsx';

export type TermReader = (objects: KnownObjects, find: (id: string) => Term) => Reader<Term[]>;

function termReader<Value>(
  read: Reader<Value[]>,
  idFor: (value: Value, objects: KnownObjects) => string | undefined,
): TermReader {
  return (objects, find) => (typed) => {
    const reading = read(typed);
    if (reading.problem !== undefined) return reading;
    return accept(reading.value.flatMap((value) => idFor(value, objects) ?? []).map(find), reading.warnings);
  };
}

export const addressTerms = termReader(readAddressEntries, idForAddress);
export const macTerms = termReader(readMacs, idForMac);
export const serviceTerms = termReader(readServices, (service, objects) =>
  idForService(describeServiceElement(service), objects),
);

export interface Vocabulary {
  options: readonly Term[];
  /** Reads addresses or ports. A picker that takes them is one of a rule, and means `any` when it is empty. */
  readValues?: Reader<Term[]> | undefined;
  /** What to say of text that is neither a name nor such a value. */
  hint: string;
}

/** Text that was probably meant as a value, so that its reader's message helps more than “not known”. */
const VALUE_LIKE = /^(\d|(tcp|udp|icmp)\b|[\da-f]{2,4}[:.-][\da-f:])/i;

/** Whole names and values only, never the start of a name. No terms at all means `any`. */
export function readTerms(typed: string, { options, readValues, hint }: Vocabulary): Reading<Term[]> {
  if (readValues && isAny(typed)) return { value: [] };

  // A name without its scope means the first that has it, which is that of the nearest scope.
  const spellings = options.flatMap((term) => [term.name, term.bareName ?? term.name].map((name) => ({ name, term })));
  const byName = new Map(spellings.toReversed().map(({ name, term }) => [plain(name).toLowerCase(), term]));
  const named = (text: string): Term | undefined =>
    spellings.find(({ name }) => name === text.trim())?.term ?? byName.get(plain(text).toLowerCase());

  const readPart: Reader<Term[]> = (text) => {
    const term = named(text);
    if (term) return { value: [term] };
    if (readValues && isAny(text)) return refuse(text, 'takes in everything else. Enter it alone, or leave it out.');

    const values = readValues?.(text);
    if (values?.value?.length) return values;
    if (!values?.problem || !VALUE_LIKE.test(plain(text))) return refuse(plain(text), `is not known. ${hint}`);
    // A name can begin with a digit too, so the message answers both.
    return { problem: values.problem.replace('” is not ', '” is not known. It is not ') };
  };

  // Values next to each other are read together, since `udp/67, 68` is one service.
  const runs: string[] = [];
  for (const line of typed.split(/[\r\n]/)) {
    let open = false;
    for (const part of line.split(/[,;]/).filter(plain)) {
      const value = VALUE_LIKE.test(plain(part)) && !named(part);
      runs.push(open && value ? `${runs.pop()},${part}` : part);
      open = value;
    }
  }

  const terms = readEach(named(typed) ? [typed] : runs, readPart);
  if (terms.problem !== undefined) return terms;
  return terms.value.length > 0 ? accept(terms.value.flat(), terms.warnings) : refuse(typed, `is not known. ${hint}`);
}

function hasPort({ detail = '' }: Term, port: number): boolean {
  return splitValues(detail).some((entry) => {
    const range = parsePortRange(entry.replace(/^\w+\//, ''));
    return range !== undefined && range.first <= port && port <= range.last;
  });
}

/** The options to offer while `typed` stands in the picker. For a service, a number is a whole port. */
export function matchingTerms(typed: string, options: readonly Term[]): Term[] {
  const sought = plain(typed).toLowerCase();
  const isPort = /^\d+$/.test(sought);

  return options.filter((term) =>
    isPort && term.kind === 'service'
      ? hasPort(term, Number(sought)) || term.name.split(/\D+/).includes(sought)
      : `${term.name} ${term.detail ?? ''}`.toLowerCase().includes(sought),
  );
}
