import { ICMP_TYPES } from '../network/ports.ts';
import { plain } from './characters.ts';
import { groupedDigits, readPorts } from './ports.ts';
import { accept, oneOf, quoted, refuse, splitParts, type Reader, type Reading } from './reading.ts';

/** A protocol in capitals, with its comma-joined ports or its ICMP type. Without them it is the whole protocol. */
export interface TypedService {
  applicationProtocol: string;
  value?: string | undefined;
}

interface Clause {
  protocols: string[];
  values: string[];
  /** The protocol came first, as in `tcp/80`, so ports after a comma belong to it. */
  leading: boolean;
}

const PROTOCOL = /^(tcp|udp|icmp|tcp\+udp)$/;
const EXPECTED = 'is not a service, such as tcp/443, udp/5000-5010 or icmp/echo-request.';

/** An ICMP type by its name or its number, as its name. */
export function readIcmpType(typed: string): Reading<string> {
  const text = plain(typed);
  const wanted = text.toLowerCase().replaceAll(/[ _]/g, '-');
  const [value] = Object.entries(ICMP_TYPES).find(([name, type]) => wanted === name || wanted === `${type}`) ?? [];
  return value ? { value } : refuse(text, 'is not an ICMP type, such as echo-request.');
}

/** `tcp 80 udp 53`, `80/tcp 53/udp` or bare ports. Nothing for a mix in which a port could belong to either side. */
function clausesOf(part: string): Clause[] | undefined {
  const words = part
    .toLowerCase()
    .replaceAll(/\b(tcp ?[-/+&] ?udp|udp ?[-/+&] ?tcp)\b/g, 'tcp+udp')
    .replaceAll(/\b(tcp|udp|icmp)(?:[-_]?(?=\d)| ?: ?)/g, '$1/')
    .replaceAll(/ ?- ?/g, '-')
    .split(/ ?\/ ?| /);
  const leading = PROTOCOL.test(words[0] ?? '');
  const clauses: Clause[] = [];

  for (const word of leading ? words : words.toReversed()) {
    if (PROTOCOL.test(word)) clauses.push({ protocols: word.split('+'), values: [], leading });
    else if (clauses.length === 0) clauses.push({ protocols: [], values: [word], leading });
    else clauses.at(-1)?.values.push(word);
  }

  const unclear = clauses.some(({ protocols, values }) => protocols.length === 0 || values.length === 0);
  if (words.includes('') || (unclear && clauses.length > 1)) return undefined;
  return leading ? clauses : clauses.map((clause) => ({ ...clause, values: clause.values.toReversed() })).toReversed();
}

/** The clauses of one line, in which bare ports have joined the protocol before or after them. */
function clausesOfLine(line: string): Reading<Clause[]> {
  const clauses: Clause[] = [];

  for (const part of splitParts(line)) {
    const found = clausesOf(part);
    if (!found) return refuse(part, EXPECTED);

    for (const clause of found) {
      const last = clauses.at(-1);
      const bare = clause.protocols.length === 0;
      if (bare && last?.values.length === 0) {
        return refuse(line, 'can mean every port or only some. Write it as tcp/443.');
      }
      if (last && bare && (last.leading || last.protocols.length === 0)) {
        for (const value of clause.values) last.values.push(value);
      } else if (last?.protocols.length === 0 && !clause.leading) {
        Object.assign(last, { protocols: clause.protocols, values: last.values.concat(clause.values) });
      } else clauses.push(clause);
    }
  }
  return { value: clauses };
}

function valueOf(protocol: string, values: readonly string[]): Reading<string | undefined> {
  if (values.length === 0 || values.join() === 'any') return { value: undefined };
  if (protocol === 'icmp') return readIcmpType(values.join(' '));

  const ports = readPorts(values.join(';'));
  return ports.problem === undefined ? { value: ports.value.join() } : ports;
}

/**
 * `tcp/443`, `443/tcp`, `udp 53`, `tcp:80,8000-8080`, `tcp/udp 53`, `icmp/8`, or a protocol alone.
 * Ports that name no protocol are TCP, with a warning.
 */
export function readServices(typed: string): Reading<TypedService[]> {
  const grouped = groupedDigits(typed);
  if (grouped.problem !== undefined) return grouped;

  const services: TypedService[] = [];
  const warnings = [...(grouped.warnings ?? [])];

  for (const line of plain(typed).split('\n')) {
    const clauses = clausesOfLine(line);
    if (clauses.problem !== undefined) return clauses;

    for (const { protocols, values } of clauses.value) {
      const bare = protocols.length === 0;
      const word = bare ? values.find((value) => !/^\d/.test(value)) : undefined;
      if (word) return refuse(word, EXPECTED);
      if (bare) warnings.push(`${quoted(values.join())} names no protocol, so it counts as TCP.`);

      for (const protocol of bare ? ['tcp'] : protocols) {
        const { value, problem } = valueOf(protocol, values);
        if (problem !== undefined) return { problem };
        services.push({ applicationProtocol: protocol.toUpperCase(), value });
      }
    }
  }
  return accept(services, warnings);
}

export const readService: Reader<TypedService> = oneOf(readServices, 'service');
