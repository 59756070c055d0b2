/** The whole edge as one document. Its PUT is the only way to rename an edge, and erases whatever it leaves out. */
import { call, defineDocument, type Actor, type DocumentResource, type Params, type Reader } from '../../resource.ts';
import type { Area } from '../../roles.ts';
import { blank } from '../../schema/complete.ts';
import { difference, type Names } from '../../schema/difference.ts';
import { errorsUnder, type Problems } from '../../schema/problems.ts';
import { shapeAt, shapeOf } from '../../schema/shape.ts';
import type { FieldError } from '../../schema/validate.ts';
import { valueAt } from '../../schema/values.ts';
import { edgeDhcp } from '../dhcp/dhcp.ts';
import { edgeDns } from '../dns/dns.ts';
import { edgeFirewall } from '../firewall/firewall.ts';
import { edgeIpsec } from '../ipsec/ipsec.ts';
import { edgeLoadBalancer } from '../load-balancer/load-balancer.ts';
import { edgeNat } from '../nat/nat.ts';
import { OBJECTS_SCOPE } from '../objects/grouping-object.ts';
import { edgeRouting } from '../routing/routing.ts';
import { checkAuthentication } from '../ssl-vpn/authentication-rules.ts';
import { poolProblems, privateNetworkProblems, serverProblems } from '../ssl-vpn/network-rules.ts';
import { appliancesWarnings, checkAppliances } from './appliances.ts';
import { configurationSchema, type Configuration, type Features } from './configuration-schema.ts';
import { errorsWithin, readPlacedEdge, type PlacedEdge } from './edge-context.ts';
import { EDGE_LIST_SCOPE } from './edge-list.ts';
import { EDGE } from './edge.ts';
import { edgeHighAvailability } from './high-availability.ts';
import { checkInterfaces } from './interface-schema.ts';
import { interfaceWarnings } from './interfaces.ts';
import { inventoryNames } from './inventory.ts';
import { edgeAutoConfiguration, edgeCliSettings, edgeSyslog } from './settings.ts';
import { fipsWarnings } from './switches.ts';

const FEATURE_AREAS: Record<keyof Features, Area> = {
  firewall: edgeFirewall.area,
  nat: edgeNat.area,
  staticRouting: edgeRouting.area,
  dns: edgeDns.area,
  dhcp: edgeDhcp.area,
  ipsec: edgeIpsec.area,
  sslvpnConfig: 'vpn',
  loadBalancer: edgeLoadBalancer.area,
  highAvailability: edgeHighAvailability.area,
  syslog: edgeSyslog.area,
};

/** The rules of one part's own document, applied to the whole. */
interface PartRules {
  check(whole: Configuration): FieldError[];
  warnings(before: Configuration, after: Configuration, actor: Actor): string[];
  names: Names | undefined;
}

export interface ConfigurationContext extends PlacedEdge {
  parts: PartRules[];
}

async function loadParts(read: Reader, params: Params): Promise<PartRules[]> {
  const rulesOf = async <Data, Context>(
    path: string,
    resource: DocumentResource<Data, Context>,
    pick: (whole: Configuration) => Data | undefined,
  ): Promise<PartRules> => {
    const [loaded] = resource.context ? [await resource.context(read, params)] : [];
    // A part has to fit the edge as the write leaves it, and not as it is now.
    const contextIn = ({ vnics, enableFips }: Configuration): Context =>
      Object.assign({}, loaded, { vnics, enableFips });

    return {
      check(whole) {
        const data = pick(whole);
        return data ? errorsWithin(path, resource.check?.(data, contextIn(whole), params) ?? []) : [];
      },
      warnings(old, whole, actor) {
        const [before = blank(resource.schema), after] = [pick(old), pick(whole)];
        return after ? (resource.warnings?.({ before, after }, contextIn(whole), params, actor) ?? []) : [];
      },
      names: loaded && resource.names?.(loaded),
    };
  };

  const results = await Promise.allSettled([
    rulesOf('features.firewall', edgeFirewall, ({ features }) => features.firewall),
    rulesOf('features.nat', edgeNat, ({ features }) => features.nat),
    rulesOf('features.staticRouting', edgeRouting, ({ features }) => features.staticRouting),
    rulesOf('features.dns', edgeDns, ({ features }) => features.dns),
    rulesOf('features.dhcp', edgeDhcp, ({ features }) => features.dhcp),
    rulesOf('features.ipsec', edgeIpsec, ({ features }) => features.ipsec),
    rulesOf('features.loadBalancer', edgeLoadBalancer, ({ features }) => features.loadBalancer),
    rulesOf('features.highAvailability', edgeHighAvailability, ({ features }) => features.highAvailability),
    rulesOf('features.syslog', edgeSyslog, ({ features }) => features.syslog),
    rulesOf('autoConfiguration', edgeAutoConfiguration, (whole) => whole.autoConfiguration),
    rulesOf('cliSettings', edgeCliSettings, (whole) => whole.cliSettings),
  ]);
  // A feature that this manager does not offer must not stop a rename. The manager has the last word on it.
  return results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
}

/** SSL VPN is otherwise written part by part, so it has no rules for its whole document. */
function checkSslVpn({ features: { sslvpnConfig: vpn }, vnics }: Configuration): FieldError[] {
  if (!vpn) return [];
  const each = <Item>(path: string, items: Item[], problems: (item: Item, others: Item[]) => Problems): FieldError[] =>
    items.flatMap((item, index) => errorsUnder(`${path}.${index}`, problems(item, items.toSpliced(index, 1))));

  return [
    ...errorsUnder('serverSettings', vpn.serverSettings ? serverProblems(vpn.serverSettings, vnics) : {}),
    ...each('privateNetworks', vpn.privateNetworks, privateNetworkProblems),
    ...each('ipAddressPools', vpn.ipAddressPools, poolProblems),
    ...errorsWithin('authenticationConfiguration', checkAuthentication(vpn.authenticationConfiguration)),
  ];
}

function featureChanges(before: Configuration, after: Configuration): { label: string; area: Area; gone: boolean }[] {
  return Object.entries(FEATURE_AREAS).flatMap(([name, area]) => {
    const path = ['features', name];
    const shape = shapeAt(shapeOf(configurationSchema), path);
    const [old, now] = [valueAt(before, path), valueAt(after, path)];
    return difference(shape, old, now, '').length > 0 ? [{ label: shape.label, area, gone: now === undefined }] : [];
  });
}

function warningsOf(
  before: Configuration,
  after: Configuration,
  { edge, parts }: ConfigurationContext,
  actor: Actor,
): string[] {
  const successor = (index: number): Configuration['vnics'][number] | undefined =>
    after.vnics.find((vnic) => vnic.index === index);

  return [
    'The manager takes this only as a write of the whole edge. The command line password cannot be read, so the one that you enter becomes the password.',
    ...featureChanges(before, after).flatMap(({ label, gone }) =>
      gone ? [`${label} is left out, so the manager erases all of it.`] : [],
    ),
    ...(before.enableFips === after.enableFips ? [] : fipsWarnings(after.enableFips, edge)),
    ...appliancesWarnings(before.appliances, after.appliances, edge),
    ...before.vnics.flatMap((vnic) => interfaceWarnings(vnic, successor(vnic.index), before.vnics)),
    ...parts.flatMap((part) => {
      const standing = new Set(part.warnings(before, before, actor));
      return part.warnings(before, after, actor).filter((warning) => !standing.has(warning));
    }),
  ];
}

export const edgeConfiguration = defineDocument<Configuration, ConfigurationContext>({
  name: 'edge-configuration',
  title: 'Edge configuration',
  route: '/edges/{edgeId}/configuration',
  area: 'edges',
  touches: [EDGE_LIST_SCOPE, OBJECTS_SCOPE],
  read: call('GET', EDGE, 'client'),
  replace: call('PUT', EDGE, 'nsx', { slow: true }),
  root: 'edge',
  schema: configurationSchema,

  async context(read, params) {
    const [placed, parts] = await Promise.all([readPlacedEdge(read, params), loadParts(read, params)]);
    return { ...placed, parts };
  },
  names(context) {
    const sources = [inventoryNames(context), ...context.parts.map(({ names }) => names)];
    return (id, form) => sources.reduce((found: string | undefined, names) => found ?? names?.(id, form), undefined);
  },
  check: (whole, { parts }) => [
    ...errorsWithin('appliances', checkAppliances(whole.appliances, whole.vnics)),
    ...errorsWithin('vnics', checkInterfaces(whole.vnics)),
    ...errorsWithin('features.sslvpnConfig', checkSslVpn(whole)),
    ...parts.flatMap((part) => part.check(whole)),
  ],
  warnings: ({ before, after }, context, _, actor) =>
    before && after ? warningsOf(before, after, context, actor) : [],
  // A key that is typed again counts as a change, since nothing shows that it is the same key.
  areas: ({ before, after }) => (before && after ? featureChanges(before, after).map(({ area }) => area) : []),
});
