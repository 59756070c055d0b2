/** The parts of a manager that a role may be allowed to change. Every resource names one. */
export const AREAS = {
  firewall: 'firewalls',
  nat: 'NAT',
  vpn: 'VPN settings',
  loadBalancer: 'load balancers',
  certificates: 'certificates',
  objects: 'IP sets, services and groups',
  spoofGuard: 'SpoofGuard',
  dataSecurity: 'the data security policy',
  dataSecurityScans: 'data security scans',
  edges: 'edges, their appliances and their interfaces',
  networking: 'routing, DNS and DHCP',
  hosts: 'hosts',
  endpoint: 'Endpoint solutions',
  virtualWires: 'virtual wires',
  managerSettings: 'manager settings',
  accounts: 'accounts',
  displayLinks: 'display links',
  rawXml: 'the manager through raw XML',
} as const;

export type Area = keyof typeof AREAS;

interface Role {
  title: string;
  writes: readonly Area[] | 'everything';
  hidden?: readonly Area[];
}

/** The guide gives only an outline of this table, so it is data, and the manager has the last word. */
const ROLES = new Map<string, Role>([
  ['super_user', { title: 'Super user', writes: 'everything' }],
  ['enterprise_admin', { title: 'Enterprise admin', writes: 'everything' }],
  [
    'security_admin',
    {
      title: 'Security admin',
      writes: ['firewall', 'nat', 'vpn', 'loadBalancer', 'certificates', 'objects', 'spoofGuard', 'dataSecurity'],
    },
  ],
  [
    'vshield_admin',
    {
      title: 'vShield admin',
      writes: ['edges', 'networking', 'hosts', 'endpoint', 'virtualWires', 'managerSettings'],
      hidden: ['dataSecurity', 'dataSecurityScans'],
    },
  ],
  ['auditor', { title: 'Auditor', writes: [] }],
]);

export const ROLE_IDS: readonly string[] = [...ROLES.keys()];

export function isKnownRole(role: string): boolean {
  return ROLES.has(role);
}

export function roleTitle(role: string): string {
  return ROLES.get(role)?.title ?? 'Unknown role';
}

export function mayRead(role: string, area: Area): boolean {
  return !ROLES.get(role)?.hidden?.includes(area);
}

export function mayWrite(role: string, area: Area): boolean {
  const writes = ROLES.get(role)?.writes ?? [];
  return writes === 'everything' || writes.includes(area);
}

/** True for auditors and for roles that Parapet does not know. */
export function onlyReads(role: string): boolean {
  return (ROLES.get(role)?.writes ?? []).length === 0;
}

export function hiddenAreas(role: string): readonly Area[] {
  return ROLES.get(role)?.hidden ?? [];
}

const MANAGER_WIDE: readonly Area[] = [
  'dataSecurity',
  'dataSecurityScans',
  'endpoint',
  'virtualWires',
  'managerSettings',
  'accounts',
  'displayLinks',
  'rawXml',
];

/** What is in such an area belongs to no one datacenter, unless its declaration says so. */
export function isManagerWideArea(area: Area): boolean {
  return MANAGER_WIDE.includes(area);
}

/** Why an account may not make a change, as a sentence for its user. Nothing, if it may. */
export function writeRefusal(
  { role, global }: { role: string; global: boolean },
  area: Area,
  managerWide = isManagerWideArea(area),
): string | undefined {
  if (!mayWrite(role, area)) {
    const able = [...ROLES].filter(([id]) => id !== 'super_user' && mayWrite(id, area)).map(([, { title }]) => title);
    const remedy = isKnownRole(role)
      ? ''
      : ' If the manager does not tell your role, whoever runs Parapet can name it in the “roles” setting.';
    return `Your role (${roleTitle(role)}) cannot change ${AREAS[area]}. That needs the role ${able.join(' or ')}.${remedy}`;
  }
  return managerWide && !global
    ? 'This concerns the whole manager, so it needs an account with global scope.'
    : undefined;
}
