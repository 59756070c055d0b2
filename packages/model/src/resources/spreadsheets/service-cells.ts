/** A firewall rule's service, which people keep in one column or spread over Service, Protocol and Port. */
import { plain } from '../../typed/characters.ts';
import { readPorts } from '../../typed/ports.ts';
import { accept, quoted, splitParts, type Reading } from '../../typed/reading.ts';
import { readServices } from '../../typed/services.ts';
import { describeInlineService, type FirewallRule } from '../firewall/firewall-schema.ts';
import { describeServiceElement } from '../objects/service.ts';
import { BLANK_AS_ANY, withoutDecimals } from './columns.ts';
import { spellings, type Heading } from './map-columns.ts';
import { CellError, type Row } from './row.ts';
import type { SheetColumn } from './sheet.ts';
import { joinTerms, meansAny, restrictingTerms } from './terms.ts';
import type { Vocabulary } from './vocabulary.ts';

export const SERVICE_PARTS: Heading[] = [
  { header: 'Protocol', aliases: ['Protocols', 'Proto', 'IP protocol', 'TCP/UDP', 'Transport'] },
  {
    header: 'Port',
    aliases: [
      ...spellings(['', 'Destination', 'Dst', 'Dest', 'Target', 'Service'], ['port', 'ports', 'port range']),
      'DPort',
    ],
    holds: 'ports',
  },
];

const PROTOCOLS = { tcp: 'TCP', udp: 'UDP', 'tcp/udp': 'TCP and UDP' };

const isPorts = (text: string): boolean => Boolean(readPorts(text).value?.length);
const restricts = (text: string): boolean => text !== '' && !meansAny(text);

/** The protocols of a cell that has nothing else. */
function protocolsIn(text: string): string[] | undefined {
  const services = /\d/.test(text) ? undefined : readServices(text).value;
  if (!services?.length || services.some(({ value }) => value !== undefined)) return undefined;
  return [...new Set(services.map(describeServiceElement))].toSorted();
}

/** In `tcp/80, 443` and `80, 443/tcp` the comma is part of the service. */
function withPortLists(terms: readonly string[], words: Vocabulary): string[] {
  const runs: string[][] = [];
  let open = false;
  for (const term of terms) {
    const readable = Boolean(readServices(term).value?.length);
    if (open && readable) runs.at(-1)?.push(term);
    else runs.push([term]);
    open = readable;
  }
  return runs.flatMap((run) => (run.some((term) => isPorts(term) && !words.isName(term)) ? [run.join(', ')] : run));
}

/** Where a form would take TCP for granted and say so, a file has too many rows for anyone to notice. */
function readServiceTexts(text: string): Reading<string[]> {
  const reading = readServices(text);
  if (reading.problem !== undefined) return reading;
  if (reading.warnings?.some((warning) => warning.includes('no protocol'))) {
    return { problem: `${quoted(text)} has a port without a protocol. Write it as tcp/443.` };
  }
  return accept(reading.value.map(describeServiceElement), reading.warnings);
}

export function serviceColumn(words: Vocabulary): SheetColumn<FirewallRule> {
  return {
    header: 'Service',
    field: 'application',
    aliases: ['Services', 'Application', 'Applications', 'Service name', 'Protocol/port', 'Port/protocol'],
    holds: 'ports',
    neededToAdd: true,
    blank: BLANK_AS_ANY,
    write: ({ application: { applicationId, service } }) =>
      joinTerms([...applicationId.map((id) => words.termFor(id)), ...service.map(describeInlineService)]) || 'any',
    read(cell, { application: held }, warn): FirewallRule['application'] {
      const terms = withPortLists(restrictingTerms(cell, words), words);
      const inline = held.service.map(describeInlineService);
      const others = terms.filter((term) => !inline.includes(term));
      return {
        applicationId: words.idsFor(others, held.applicationId, readServiceTexts, warn),
        service: held.service.filter((service) => terms.includes(describeInlineService(service))),
      };
    },
  };
}

/** Nothing while a question is open. */
function fromProtocolAndPort(row: Row, givenProtocol: string, givenPort: string): string | undefined {
  let [protocol, port]: (string | undefined)[] = [givenProtocol, givenPort];
  if (restricts(givenPort) && !restricts(givenProtocol)) {
    if (/^\D/.test(givenPort) || readServiceTexts(givenPort).value) return givenPort;
    protocol = row.fill('Protocol', PROTOCOLS, 'Which protocol goes with a port that has none?');
  } else if (givenProtocol === '' && row.cells.has('Protocol')) protocol = row.fill('Protocol', BLANK_AS_ANY.means);
  if (protocol === undefined) return undefined;

  const protocols = protocolsIn(protocol);
  if (!protocols && restricts(givenPort)) throw new CellError(`${quoted(protocol)} has no ports.`, 'Protocol');
  if (!protocols) return protocol || 'any';

  row.cells.set('Protocol', protocol);
  if (port === '' && row.cells.has('Port') && protocols.join() !== 'icmp')
    port = row.fill('Port', { any: 'Every port' });
  if (port === undefined) return undefined;
  if (!restricts(port)) return protocols.join(', ');

  const ports = splitParts(port);
  if (splitParts(protocol).length > 1 && ports.length > 1) {
    const advice = 'Write tcp/443, udp/53 for pairs, or TCP/UDP for every port on both.';
    throw new CellError(`It is not clear which port goes with which protocol. ${advice}`, 'Port');
  }
  const problem = protocols.join() === 'icmp' ? undefined : readPorts(port).problem;
  if (problem) throw new CellError(problem, 'Port');
  const terms = protocols.flatMap((name) =>
    (name === 'icmp' ? ports : [ports.join(', ')]).map((to) => `${name}/${to}`),
  );
  return terms.join('\n');
}

/** Makes one Service cell of the three. It stays blank, to be asked about, only if all of them are. */
export function combineService(row: Row, words: Vocabulary): void {
  const { cells } = row;
  const text = (header: string): string => plain(cells.get(header) ?? '');
  const hasParts = cells.has('Protocol') || cells.has('Port');
  let [service, protocol, port] = [
    text('Service'),
    text('Protocol').replace(/^ip$/i, 'any'),
    withoutDecimals(text('Port')),
  ];

  if (isPorts(service) && port === '' && !words.isName(cells.get('Service') ?? '')) [service, port] = ['', service];
  else if (!hasParts) return;
  if (service + protocol + port === '') return void cells.set('Service', '');

  // Service may hold only a protocol, and Protocol a whole service, as in `HTTPS`.
  const isWhole = (cell: string): boolean => restricts(cell) && !protocolsIn(cell);
  if (!restricts(service) && isWhole(protocol)) [service, protocol] = [protocol, ''];
  const sameProtocol = restricts(service) && protocolsIn(service)?.join() === (protocolsIn(protocol)?.join() ?? '');
  if (sameProtocol || (!isWhole(service) && !restricts(protocol))) [service, protocol] = ['', service || protocol];

  if (restricts(service)) {
    const options = { ports: 'Protocol and Port', service: 'Service' };
    const asked = { key: 'service', text: 'Rows name a service, and a protocol or port too. Which counts?', options };
    const counts = restricts(protocol) || restricts(port) ? row.ask(asked) : 'service';
    if (counts !== 'ports') return void cells.set('Service', service);
  }
  // While a question is open, the cell only has to be other than blank.
  cells.set('Service', fromProtocolAndPort(row, protocol, port) ?? '?');
}
