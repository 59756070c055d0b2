/** What a search and a where-used list answer. */
import * as z from 'zod';

export const SEARCH_ROUTE = '/search';
export const USES_ROUTE = '/objects/{objectId}/uses';

export const MAX_QUERY_LENGTH = 200;
export const MAX_RESULTS = 1000;

export const RESULT_KINDS = {
  edge: 'Edge',
  interface: 'Interface',
  'firewall-rule': 'Firewall rule',
  'nat-rule': 'NAT rule',
  route: 'Route',
  dns: 'DNS',
  syslog: 'Syslog',
  'dhcp-pool': 'DHCP pool',
  'dhcp-binding': 'DHCP binding',
  'ipsec-site': 'IPsec site',
  'ssl-vpn-server': 'SSL VPN server',
  'ssl-vpn-network': 'SSL VPN network',
  'ssl-vpn-pool': 'SSL VPN pool',
  'ssl-vpn-user': 'SSL VPN user',
  'virtual-server': 'Virtual server',
  'load-balancer-pool': 'Load balancer pool',
  certificate: 'Certificate',
  'ip-set': 'IP set',
  'mac-set': 'MAC set',
  service: 'Service',
  'service-group': 'Service group',
  'security-group': 'Security group',
  'app-firewall': 'App firewall',
  'app-firewall-rule': 'App firewall rule',
  vnic: 'vNIC',
  host: 'Host',
  account: 'Account',
  'data-security-policy': 'Data security policy',
} as const;

export type ResultKind = keyof typeof RESULT_KINDS;

const resultSchema = z.object({
  kind: z.enum(Object.keys(RESULT_KINDS)),
  id: z.string().optional(),
  title: z.string(),
  detail: z.string(),
  /** The edge, scope, App firewall context or part of the manager that holds it. */
  place: z.object({ id: z.string(), name: z.string() }),
  /** The names of the objects through which it matches. */
  via: z.array(z.string()),
  /** Its page, below `/m/{managerId}/`. */
  link: z.object({ path: z.string(), search: z.record(z.string(), z.string()) }),
});

export type SearchResult = Omit<z.output<typeof resultSchema>, 'kind'> & { kind: ResultKind };

const coverageSchema = z.object({
  /** The edges that the account can see, and those that are indexed whole and as of their last known change. */
  edges: z.number(),
  indexedEdges: z.number(),
  /** Something has yet to be read, so asking again may find more. */
  indexing: z.boolean(),
  /** How many places could not be read whole, and the first of them. */
  unreadCount: z.number(),
  unread: z.array(z.object({ name: z.string(), problem: z.string() })),
});

export type Coverage = z.output<typeof coverageSchema>;

export const foundSchema = z.object({
  /** Every match, of which `results` has the closest. */
  total: z.number(),
  results: z.array(resultSchema),
  coverage: coverageSchema,
});

export interface Found {
  total: number;
  results: SearchResult[];
  coverage: Coverage;
}
