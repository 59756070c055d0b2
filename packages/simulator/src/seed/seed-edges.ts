import type { Blueprint, Edge, Estate, Health, Purpose } from '../estate.ts';
import { node, type Content } from '../xml.ts';
import { noise } from './random.ts';
import { seedEdgeObjects } from './seed-objects.ts';

export const SITES = [
  { id: 'datacenter-2', name: 'London', code: 'lon', publicPrefix: '198.51.100' },
  { id: 'datacenter-21', name: 'Frankfurt', code: 'fra', publicPrefix: '203.0.113' },
] as const;

type Site = (typeof SITES)[number];

const ROLES: [name: string, purpose: Purpose, tenant: string, size: string, description: string][] = [
  ['shop', 'web', 'Retail', 'large', 'Online shop front end'],
  ['payments', 'pci', 'Finance', 'large', 'Cardholder data environment'],
  ['office', 'office', 'Corporate IT', 'large', 'Head office and guest Wi-Fi'],
  ['partners', 'partner', 'Logistics', 'compact', 'Tunnels to carriers and suppliers'],
  ['remote-access', 'remote', 'Corporate IT', 'large', 'SSL VPN for staff'],
  ['api', 'web', 'Retail', 'XLarge', 'Mobile and partner APIs'],
  ['dev', 'dev', 'Engineering', 'compact', 'Build agents and previews'],
  ['mgmt', 'management', 'Corporate IT', 'compact', 'Backup, logging and admin tools'],
  ['warehouse', 'partner', 'Logistics', 'compact', 'Warehouse control systems'],
  ['staging', 'dev', 'Engineering', 'compact', 'Release rehearsals'],
  ['billing', 'pci', 'Finance', 'compact', 'Invoicing and settlement'],
  ['media', 'web', 'Marketing', 'compact', 'Campaign sites and images'],
];

const SUBNETS: Record<Purpose, string[]> = {
  web: ['web-servers', 'app-servers', 'db-servers'],
  pci: ['app-servers', 'db-servers'],
  office: ['workstations', 'guests'],
  partner: ['gateways'],
  remote: ['intranet'],
  dev: ['build-agents', 'test-servers'],
  management: ['tools'],
};

const UNHEALTHY = new Map<number, Health>([
  [8, 'YELLOW'],
  [17, 'RED'],
  [20, 'YELLOW'],
  [24, 'GREY'],
]);

/** This one was never upgraded. */
const OLD_EDGE = 24;

function blueprintOf(number: number, purpose: Purpose, site: Site): Blueprint {
  const place = Math.floor((number - 1) / 2);
  // The documentation ranges hold the first edges. The benchmarking range holds the rest.
  const prefix = place < 30 ? site.publicPrefix : `198.${18 + SITES.indexOf(site)}.${Math.floor(place / 30) % 256}`;
  const first = 4 + (place % 30) * 8;

  return {
    number,
    purpose,
    publicAddresses: [0, 1, 2, 3].map((offset) => `${prefix}.${first + offset}`),
    gateway: `${prefix}.1`,
    subnets: SUBNETS[purpose].map((name, index) => ({
      name,
      prefix: `10.${10 + (Math.floor(number / 60) % 180)}.${(number % 60) * 4 + index}`,
    })),
  };
}

export function unusedVnic(index: number): Content {
  const settings = { mtu: 1500, enableProxyArp: false, enableSendRedirects: true };
  return {
    label: `vNic_${index}`,
    name: `vnic${index}`,
    addressGroups: '',
    type: 'internal',
    isConnected: false,
    index,
    ...settings,
  };
}

function vnicsOf(
  { number, publicAddresses: [primaryAddress, ...ipAddress], subnets }: Blueprint,
  edgeName: string,
  site: Site,
): Content[] {
  const subnetMask = '255.255.255.0';
  const used: Content[] = [
    {
      name: 'uplink',
      type: 'uplink',
      addressGroups: { addressGroup: { primaryAddress, subnetMask, secondaryAddresses: { ipAddress } } },
      portgroupId: `dvportgroup-${10 + SITES.indexOf(site)}`,
      portgroupName: `${site.code}-transit`,
    },
    ...subnets.map(({ name, prefix }, index) => ({
      name,
      addressGroups: { addressGroup: { primaryAddress: `${prefix}.1`, subnetMask } },
      portgroupId: `dvportgroup-${100 + number * 4 + index}`,
      portgroupName: `${edgeName}-${name}`,
    })),
  ];
  return Array.from({ length: 10 }, (_, index) => ({
    ...unusedVnic(index),
    ...used[index],
    isConnected: index < used.length,
  }));
}

function applianceOf(number: number, edgeName: string, site: Site, haIndex: number): Content {
  const base = 10 + SITES.indexOf(site) * 10;
  const host = ((number >> 1) + haIndex) % 4;
  return {
    highAvailabilityIndex: haIndex,
    vmId: `vm-${1000 + number * 2 + haIndex}`,
    resourcePoolId: `domain-c${base}`,
    resourcePoolName: `${site.code}-edge-cluster`,
    datastoreId: `datastore-${base + haIndex}`,
    datastoreName: `${site.code}-ssd-0${haIndex + 1}`,
    hostId: `host-${base + host}`,
    hostName: `${site.code}-esx-0${host + 1}.example.com`,
    vmName: `${edgeName}-${haIndex}`,
    deployed: true,
  };
}

function seedEdge(estate: Estate, number: number): Edge {
  const site = SITES[number % 2 === 1 ? 0 : 1];
  const place = Math.floor((number - 1) / 2);
  const [role, purpose, tenant, applianceSize, description] = ROLES[place % ROLES.length] ?? [
    'edge',
    'dev',
    '',
    'compact',
    '',
  ];
  const name = `${site.code}-${role}-${String(Math.floor(place / ROLES.length) + 1).padStart(2, '0')}`;
  const id = estate.nextId('edge');
  const blueprint = blueprintOf(number, purpose, site);
  const haIndexes = applianceSize === 'compact' ? [0] : [0, 1];

  const config = node('edge', {
    id,
    version: 10 + Math.floor(noise(name) * 80),
    status: 'deployed',
    datacenterMoid: site.id,
    datacenterName: site.name,
    tenant,
    name,
    description,
    fqdn: `${name}.example.com`,
    enableAesni: true,
    enableFips: false,
    enableTcpLoose: false,
    vseLogLevel: 'info',
    vnics: { vnic: vnicsOf(blueprint, name, site) },
    appliances: { applianceSize, appliance: haIndexes.map((haIndex) => applianceOf(number, name, site, haIndex)) },
    cliSettings: { userName: 'admin', password: `Seeded-cli-${number}!`, remoteAccess: purpose === 'dev' },
    features: '',
    autoConfiguration: { enabled: true, rulePriority: 'high' },
  });

  const chance = number > OLD_EDGE ? noise(`health${number}`) : 1;
  const health = UNHEALTHY.get(number) ?? (chance < 0.01 ? 'RED' : chance < 0.03 ? 'YELLOW' : 'GREEN');
  return {
    id,
    config,
    blueprint,
    loaded: false,
    health,
    vmVersion: number === OLD_EDGE ? '5.0.2' : '5.5.4',
    busy: false,
  };
}

export function seedEdges(estate: Estate, count: number): void {
  for (let number = 1; number <= count; number++) {
    const edge = seedEdge(estate, number);
    estate.edges.set(edge.id, edge);
    if (edge.blueprint) seedEdgeObjects(estate, edge.id, edge.blueprint);
  }
}
