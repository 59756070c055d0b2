/** Accepts that let in more than anyone is likely to mean. */
import { parseNetwork } from '@parapet/model/network/addresses';

import type { CompiledPolicy } from '../compile/compile.ts';
import { packetAt } from '../describe.ts';
import { finding, inWords, type Finding } from '../findings.ts';
import { includes, intersect, sizeOf, span, subtract, unite, type Ranges } from '../space/ranges.ts';
import { EVERYTHING, INCOMING, overlapOf, overlaps, regionOf, TCP, UDP, zoneOf } from '../space/region.ts';
import type { Region } from '../space/region.ts';
import type { RuleStudy } from './anomalies.ts';

const RISKY: [name: string, protocol: number, first: number, last?: number][] = [
  ['SSH', TCP, 22],
  ['Telnet', TCP, 23],
  ['RDP', TCP, 3389],
  ['FTP', TCP, 21],
  ['SMB', TCP, 445],
  ['MS RPC', TCP, 135],
  ['NetBIOS sessions', TCP, 139],
  ['NetBIOS names', UDP, 137, 138],
  ['TFTP', UDP, 69],
  ['SNMP', UDP, 161],
  ['LDAP', TCP, 389],
  ['rlogin and rsh', TCP, 512, 514],
  ['SQL Server', TCP, 1433],
  ['Oracle', TCP, 1521],
  ['NFS', TCP, 2049],
  ['MySQL', TCP, 3306],
  ['PostgreSQL', TCP, 5432],
  ['VNC', TCP, 5900],
  ['WinRM', TCP, 5985, 5986],
  ['Redis', TCP, 6379],
  ['Elasticsearch', TCP, 9200],
  ['Memcached', TCP, 11_211],
  ['MongoDB', TCP, 27_017],
];

const NOT_PUBLIC = [
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '224.0.0.0/3',
];
export const PUBLIC = subtract(EVERYTHING.source, unite(NOT_PUBLIC.flatMap((network) => parseNetwork(network) ?? [])));

/** A source with no more public addresses than a /16 is taken for a known partner. */
const PARTNER_SIZE = 65_536;

const UPLINKS = Array.from({ length: 10 }, (_, index) => span(zoneOf({ index, uplink: true }))).flat();
const OUTSIDE = regionOf({ source: PUBLIC, ingress: UPLINKS, direction: span(INCOMING) });

const RISKY_REGIONS = RISKY.map(([name, protocol, first, last]) => {
  const port = span(first, last);
  return { name, region: { ...OUTSIDE, protocol: span(protocol), port, translatedPort: port } };
});

export function riskyServices(study: RuleStudy, compiled: CompiledPolicy): Finding | undefined {
  if (compiled.policy.internal && !study.rule.written) return undefined;
  const open = study.regions.filter(
    (region) => overlaps(region, OUTSIDE) && sizeOf(intersect(region.source, PUBLIC)) > PARTNER_SIZE,
  );
  if (open.length === 0) return undefined;

  const exposed = RISKY_REGIONS.flatMap(({ name, region: risky }) => {
    for (const region of open) {
      const point = overlaps(region, risky) && study.reaching(overlapOf(region, risky), study.rule, () => true);
      if (point) return [{ name, point }];
    }
    return [];
  });
  const [first] = exposed;
  const message = `It accepts ${inWords(
    exposed.map(({ name }) => name),
    5,
  )} from outside.`;
  return (
    first && finding('risky-service', study.rule.reference, message, { example: packetAt(first.point, open, compiled) })
  );
}

function openParts(region: Region, { possible }: CompiledPolicy): string[] {
  const uplinks = intersect(UPLINKS, possible.ingress);
  const whole = (addresses: Ranges): boolean => includes(addresses, EVERYTHING.source);
  const anySource = whole(region.source) && includes(region.ingress, uplinks.length > 0 ? uplinks : possible.ingress);
  const anyDestination =
    whole(region.destination) && whole(region.translatedDestination) && includes(region.egress, possible.egress);

  return [
    ...(includes(region.protocol, EVERYTHING.protocol) ? ['any service'] : []),
    ...(anySource ? ['any source'] : []),
    ...(anyDestination ? ['any destination'] : []),
  ];
}

export function overBroad(study: RuleStudy, compiled: CompiledPolicy): Finding | undefined {
  for (const region of study.regions) {
    const parts = openParts(region, compiled);
    const point = parts.length >= 2 && study.reaching(region, study.rule);
    if (!point) continue;
    const message = study.rule.written ? `It accepts ${inWords(parts)}.` : 'It accepts all that no rule matches.';
    return finding('over-broad', study.rule.reference, message, { example: packetAt(point, [region], compiled) });
  }
  return undefined;
}
