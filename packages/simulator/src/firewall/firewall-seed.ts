import { datacenterOf } from '../edges/edge-access.ts';
import type { OnEdge } from '../edges/edge-feature.ts';
import type { Blueprint, Purpose } from '../estate.ts';
import { objectsIn } from '../objects/object-store.ts';
import { randomSource } from '../seed/random.ts';
import type { Content } from '../xml.ts';

/** Name, source, destination, services, and then any of `deny`, `log` and `off`. Objects go by name. */
type Template = [name: string, source: string, destination: string, services: string, options?: string];

const FIRST: Template[] = [
  ['Drop known bad sources', 'threat-blocklist', 'any', 'any', 'deny log'],
  ['Admin SSH from jump hosts', 'jump-hosts', 'internal', 'SSH', 'log'],
  ['Monitoring', 'monitoring', 'internal', 'Monitoring'],
  ['DNS', 'internal', 'dns-servers', 'DNS'],
  ['Time sync', 'internal', 'ntp-servers', 'NTP'],
];

const BY_PURPOSE: Record<Purpose, Template[]> = {
  web: [
    ['Public web traffic', 'any', 'public-addresses', 'Web'],
    ['CDN origin pulls', 'cdn-origins', 'web-servers', 'HTTPS'],
    ['Web to application tier', 'web-servers', 'app-servers', 'Tomcat'],
    ['Application to database', 'app-servers', 'db-servers', 'PostgreSQL,Redis', 'log'],
    ['Keep web tier off the database', 'web-servers', 'db-servers', 'any', 'deny log'],
    ['Outgoing mail', 'app-servers', 'mail-relays', 'SMTP'],
    ['Legacy FTP uploads', 'partner-networks', 'web-servers', 'FTP', 'off'],
  ],
  pci: [
    ['Checkout to payment API', 'corporate-networks', 'app-servers', 'HTTPS', 'log'],
    ['Payment API to acquirer', 'app-servers', 'acquirer-gateways', 'HTTPS', 'log'],
    ['Payment API to card vault', 'app-servers', 'db-servers', 'Oracle', 'log'],
    ['Log shipping', 'internal', 'siem-collectors', 'Syslog'],
    ['Isolate the card vault', 'any', 'db-servers', 'any', 'deny log'],
    ['Old reporting access', 'corporate-networks', 'db-servers', 'Oracle'],
  ],
  office: [
    ['Directory services', 'workstations', 'domain-controllers', 'Active Directory'],
    ['Block SMB to the internet', 'internal', 'external', 'SMB', 'deny log'],
    ['Web browsing', 'workstations', 'external', 'Web'],
    ['Guests stay outside', 'guests', 'corporate-networks', 'any', 'deny log'],
    ['Guest internet', 'guests', 'external', 'Web,DNS'],
    ['Helpdesk remote desktop', 'jump-hosts', 'workstations', 'RDP', 'log'],
  ],
  partner: [
    ['Partner file exchange', 'partner-networks', 'gateways', 'SSH', 'log'],
    ['Partner order API', 'partner-networks', 'gateways', 'HTTPS', 'log'],
    ['Gateways to ERP', 'gateways', 'corporate-networks', 'HTTPS,MS SQL'],
    ['Temp Telnet for EDI migration', 'external', 'gateways', 'Telnet'],
  ],
  remote: [
    ['Remote staff to intranet', 'intranet', 'corporate-networks', 'Web'],
    ['Remote staff to directory', 'intranet', 'domain-controllers', 'Active Directory'],
    ['Remote desktop', 'corporate-networks', 'intranet', 'RDP', 'log'],
  ],
  dev: [
    ['Developers to everything', 'corporate-networks', 'internal', 'any'],
    ['Developer SSH', 'corporate-networks', 'build-agents', 'SSH'],
    ['Package mirrors', 'build-agents', 'external', 'Web'],
    ['Preview sites', 'external', 'test-servers', 'HTTPS,Tomcat'],
  ],
  management: [
    ['Backups', 'backup-servers', 'tools', 'SSH,HTTPS'],
    ['Syslog from the estate', 'corporate-networks', 'tools', 'Syslog'],
    ['Admin consoles', 'jump-hosts', 'tools', 'HTTPS,RDP', 'log'],
  ],
};

const LAST: Template[] = [['Operating system updates', 'internal', 'patch-mirrors', 'Web']];

const INTERFACE_GROUPS = ['internal', 'external', 'vse'];

/** Believable rules for an edge, filled up with site-to-service rules when more are asked for. */
export function seedRules(blueprint: Blueprint, { estate, edge }: OnEdge): Content[] {
  const objects = ['globalroot-0', datacenterOf(edge) ?? '', edge.id].flatMap((scopeId) => objectsIn(estate, scopeId));
  const ids = new Map(objects.map(({ name, id }) => [name, id]));

  const templates = [...FIRST, ...BY_PURPOSE[blueprint.purpose], ...LAST];
  const count = estate.options.rules ?? templates.length;
  const random = randomSource(edge.id);
  const sites = objects.filter(({ name }) => /^(store|depot)-/.test(name));
  const targets = objects.filter(({ kind, scopeId }) => kind === 'ipset' && scopeId === edge.id);
  const services = objects.filter(({ kind }) => kind === 'application');

  while (templates.length < count) {
    const [site, target, service] = [sites, targets, services].map((list) => random.pick(list)?.name ?? 'any');
    const options = random.next() < 0.12 ? 'deny log' : random.next() < 0.04 ? 'off' : '';
    templates.push([`${site} to ${target}, ${service}`, site ?? 'any', target ?? 'any', service ?? 'any', options]);
  }

  const endpoint = (name: string): Content | undefined =>
    INTERFACE_GROUPS.includes(name)
      ? { vnicGroupId: name }
      : ids.has(name)
        ? { groupingObjectId: ids.get(name) }
        : undefined;

  return templates.slice(0, count).map(([name, source, destination, serviceNames, options = '']) => {
    const applicationId = serviceNames.split(',').flatMap((service) => ids.get(service) ?? []);
    return {
      name,
      source: endpoint(source),
      destination: endpoint(destination),
      application: applicationId.length > 0 ? { applicationId } : undefined,
      action: options.includes('deny') ? 'deny' : 'accept',
      enabled: !options.includes('off'),
      loggingEnabled: options.includes('log'),
    };
  });
}
