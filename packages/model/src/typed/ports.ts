import { parsePortRange } from '../network/ports.ts';
import { plain } from './characters.ts';
import { accept, oneOf, quoted, readEach, refuse, splitWords, type Reader, type Reading } from './reading.ts';

const EXPECTED = 'is not a port up to 65535 or a range such as 8000-8080.';

function portRange(entry: string): Reading<string> {
  const range = parsePortRange(entry);
  if (range) return { value: entry.split('-').map(Number).join('-') };

  const backwards = parsePortRange(entry.split('-').toReversed().join('-'));
  return refuse(entry, backwards ? `${EXPECTED} It ends before it begins.` : EXPECTED);
}

/** A spreadsheet shows port 8080 as `8,080`, which also looks like a list. */
export function groupedDigits(typed: string): Reading<undefined> {
  const text = plain(typed.replaceAll(/(?<=\d)[\u2009\u202F](?=\d{3}\b)/g, "'"));
  const [sure] = /(?<![\d.])\d{1,2}(?:[, ]0\d\d|'\d{3})(?!\d)/.exec(text) ?? [];
  if (sure) {
    const joined = sure.replace(/\D/, '');
    return refuse(sure.replace("'", ' '), `can be port ${joined} or two ports. Write ${joined} without a separator.`);
  }

  const [likely] = /(?<![\d.-])[1-9],\d{3}(?!\d)/.exec(text) ?? [];
  const warnings = likely ? [`${quoted(likely)} counts as two ports. For one, write ${likely.replace(',', '')}.`] : [];
  return accept(undefined, warnings);
}

/** Ports and ranges of ports. */
export function readPorts(typed: string): Reading<string[]> {
  const grouped = groupedDigits(typed);
  if (grouped.problem !== undefined) return grouped;

  const ports = readEach(splitWords(typed), portRange);
  return ports.problem === undefined ? accept(ports.value, grouped.warnings) : ports;
}

/** `443` or `8000-8080`. */
export const readPortRange: Reader = oneOf(readPorts, 'port or range');

export function readPort(typed: string): Reading<string> {
  const port = oneOf(readPorts, 'port')(typed);
  return port.value?.includes('-') ? refuse(port.value, 'is a range. Enter one port.') : port;
}
