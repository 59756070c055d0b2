import type { Blueprint, Estate } from '../estate.ts';
import { addObject, GLOBAL_ROOT } from '../objects/object-store.ts';
import { node } from '../xml.ts';
import { seedInventory } from './seed-inventory.ts';

const SERVICES: [name: string, protocol: string, value: string][] = [
  ['HTTP', 'TCP', '80'],
  ['HTTPS', 'TCP', '443'],
  ['SSH', 'TCP', '22'],
  ['Telnet', 'TCP', '23'],
  ['FTP', 'FTP', '21'],
  ['SMTP', 'TCP', '25,587'],
  ['DNS over UDP', 'UDP', '53'],
  ['DNS over TCP', 'TCP', '53'],
  ['NTP', 'UDP', '123'],
  ['SNMP', 'UDP', '161'],
  ['Syslog', 'UDP', '514'],
  ['Ping', 'ICMP', 'echo-request'],
  ['LDAP', 'TCP', '389,636'],
  ['Kerberos', 'TCP', '88'],
  ['SMB', 'TCP', '445'],
  ['RDP', 'TCP', '3389'],
  ['Tomcat', 'TCP', '8080,8443'],
  ['PostgreSQL', 'TCP', '5432'],
  ['MS SQL', 'TCP', '1433'],
  ['Oracle', 'TCP', '1521-1526'],
  ['Redis', 'TCP', '6379'],
];

const SERVICE_GROUPS: Record<string, string[]> = {
  Web: ['HTTP', 'HTTPS'],
  DNS: ['DNS over UDP', 'DNS over TCP'],
  Monitoring: ['Ping', 'SNMP'],
  'Active Directory': ['LDAP', 'Kerberos', 'SMB', 'DNS'],
};

const GLOBAL_SETS: [name: string, value: string, description: string][] = [
  ['corporate-networks', '10.0.0.0/8', 'Everything behind the WAN'],
  ['threat-blocklist', '192.0.2.0/26,192.0.2.200,192.0.2.240-192.0.2.250', 'Reviewed weekly by the SOC'],
  ['partner-networks', '172.20.10.0/24,172.20.44.0/23', 'Carriers and suppliers'],
  ['cdn-origins', '192.0.2.64/27', 'Origin shield of the CDN'],
  ['acquirer-gateways', '192.0.2.130,192.0.2.131', 'Card acquirer, primary and standby'],
];

const DATACENTER_SETS: [name: string, hosts: string[]][] = [
  ['jump-hosts', ['10', '11']],
  ['monitoring', ['32/28']],
  ['dns-servers', ['53', '54']],
  ['ntp-servers', ['123']],
  ['domain-controllers', ['20', '21']],
  ['mail-relays', ['25']],
  ['siem-collectors', ['64/29']],
  ['backup-servers', ['80/29']],
  ['patch-mirrors', ['90', '91']],
];

const TOWNS = 'leeds york bath derby hull luton perth truro wells ely ripon stoke'.split(' ');

function addIpSet(estate: Estate, scopeId: string, name: string, value: string, description?: string): void {
  addObject(estate, { kind: 'ipset', scopeId, name, description, content: [node('value', value)] });
}

export function seedSharedObjects(estate: Estate): void {
  const ids = new Map<string, string>();
  for (const [name, applicationProtocol, value] of SERVICES) {
    const content = [node('element', { applicationProtocol, value })];
    ids.set(name, addObject(estate, { kind: 'application', scopeId: GLOBAL_ROOT, name, content }).id);
  }
  for (const [name, memberNames] of Object.entries(SERVICE_GROUPS)) {
    const members = memberNames.flatMap((member) => ids.get(member) ?? []);
    ids.set(name, addObject(estate, { kind: 'applicationgroup', scopeId: GLOBAL_ROOT, name, members }).id);
  }

  for (const [name, value, description] of GLOBAL_SETS) addIpSet(estate, GLOBAL_ROOT, name, value, description);

  [...estate.datacenters.keys()].forEach((datacenterId, place) => {
    for (const [name, hosts] of DATACENTER_SETS) {
      addIpSet(estate, datacenterId, name, hosts.map((host) => `10.${place}.0.${host}`).join(','));
    }
    seedInventory(estate, datacenterId, place);
    TOWNS.forEach((town, index) => {
      addIpSet(estate, datacenterId, `store-${town}`, `10.20${place}.${index * 4}.0/23`);
      addIpSet(estate, datacenterId, `depot-${town}`, `10.20${place}.${index * 4 + 2}.0/24`);
    });
  });
}

export function seedEdgeObjects(estate: Estate, edgeId: string, { subnets, publicAddresses }: Blueprint): void {
  addIpSet(estate, edgeId, 'public-addresses', publicAddresses.slice(1).join(','), 'Published on the uplink');
  for (const { name, prefix } of subnets) addIpSet(estate, edgeId, name, `${prefix}.0/24`);
}
