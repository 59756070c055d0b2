/** Switches, cluster mappings and the UDP port. */
import { isPort } from '../addresses.ts';
import type { Estate } from '../estate.ts';
import { anyText, between, conform, group, ignored, oneOf, required, withDefault } from '../grammar.ts';
import { bodyOf, created, ok, route, type Response, type Route } from '../http/route.ts';
import { startJob } from '../manager/jobs.ts';
import { invalid, notFound } from '../refusal.ts';
import { node, textAt, type Content } from '../xml.ts';
import { fabricOf } from './fabric-seed.ts';
import { CLUSTERS, DISTRIBUTED_SWITCHES, found, reference, VDN } from './fabric.ts';

export const REFERENCE = required(
  group({
    objectId: required(anyText),
    objectTypeName: anyText,
    name: anyText,
    revision: ignored,
    type: ignored,
    scope: ignored,
  }),
);

const SWITCH = {
  switch: REFERENCE,
  teaming: required(oneOf('LACP_PASSIVE', 'LACP_ACTIVE', 'ETHER_CHANNEL', 'FAILOVER_ORDER')),
  mtu: withDefault(between(1500, 9000), 1600),
};

function vdsContext(estate: Estate, id: string): Content {
  return { switch: reference(estate, id), ...found(fabricOf(estate).switches, id), promiscuousMode: false };
}

function clusterMapping(estate: Estate, id: string): Content {
  const { switchId, vlanId } = found(fabricOf(estate).mappings, id);
  return { cluster: reference(estate, id), clusterMappingSpec: { switch: reference(estate, switchId), vlanId } };
}

function switchList(estate: Estate, datacenterId?: string): Response {
  const ids = DISTRIBUTED_SWITCHES.filter(
    (item) => fabricOf(estate).switches.has(item.id) && item.datacenterId === (datacenterId ?? item.datacenterId),
  );
  return ok(node('vdsContexts', { vdsContext: ids.map(({ id }) => vdsContext(estate, id)) }));
}

export const preparationRoutes: Route[] = [
  route(`GET ${VDN}/switches`, 'read', ({ estate }) => switchList(estate)),
  route(`GET ${VDN}/switches/datacenter/{id}`, 'read', ({ estate, params }) => switchList(estate, params.id)),
  route(`GET ${VDN}/switches/{id}`, 'read', ({ estate, params: { id = '' } }) =>
    ok(node('vdsContext', vdsContext(estate, id))),
  ),

  route(`POST ${VDN}/switches`, 'operations', (request) => {
    const body = bodyOf(request, 'vdsContext');
    conform(body, SWITCH);
    const { switches } = fabricOf(request.estate);
    const id = textAt(body, 'switch/objectId') ?? '';
    if (!DISTRIBUTED_SWITCHES.some((item) => item.id === id)) throw invalid(`vCenter has no switch ${id}.`);
    if (switches.has(id)) throw invalid(`The switch ${id} is already configured.`);

    switches.set(id, { teaming: textAt(body, 'teaming') ?? '', mtu: Number(textAt(body, 'mtu')) });
    return created(`${VDN}/switches/${id}`);
  }),

  route(`DELETE ${VDN}/switches/{id}`, 'operations', ({ estate, params: { id = '' } }) => {
    const { switches, mappings } = fabricOf(estate);
    found(switches, id);
    if ([...mappings.values()].some(({ switchId }) => switchId === id))
      throw invalid(`The switch ${id} is in use by a cluster.`);
    switches.delete(id);
    return ok();
  }),

  route(`GET ${VDN}/map/cluster`, 'read', ({ estate }) => {
    const ids = [...fabricOf(estate).mappings.keys()];
    return ok(node('clusterMappings', { clusterMapping: ids.map((id) => clusterMapping(estate, id)) }));
  }),
  route(`GET ${VDN}/map/cluster/{id}`, 'read', ({ estate, params: { id = '' } }) =>
    ok(node('clusterMapping', clusterMapping(estate, id))),
  ),

  route(`POST ${VDN}/map/cluster/{id}`, 'operations', (request) => {
    const { estate, params } = request;
    const body = bodyOf(request, 'clusterMappingSpec');
    conform(body, { switch: REFERENCE, vlanId: withDefault(between(0, 4094), 0) });

    const { switches, mappings } = fabricOf(estate);
    const cluster = CLUSTERS.find(({ id }) => id === params.id);
    const switchId = textAt(body, 'switch/objectId') ?? '';
    if (!cluster) throw notFound(params.id ?? '');
    if (!switches.has(switchId)) throw invalid(`The switch ${switchId} is not configured for VXLAN.`);
    if (mappings.has(cluster.id)) throw invalid(`The cluster ${cluster.name} is already mapped.`);

    return ok(
      startJob(estate, 'Prepare cluster for VXLAN', () => {
        if (DISTRIBUTED_SWITCHES.find(({ id }) => id === switchId)?.datacenterId !== cluster.datacenterId)
          throw invalid(`The hosts of ${cluster.name} are not attached to the switch ${switchId}.`);
        mappings.set(cluster.id, { switchId, vlanId: Number(textAt(body, 'vlanId')) });
      }),
    );
  }),

  route(`DELETE ${VDN}/map/cluster/{id}/switches/{switchId}`, 'operations', ({ estate, params }) => {
    const { id = '', switchId = '' } = params;
    const { mappings, scopes } = fabricOf(estate);
    if (found(mappings, id).switchId !== switchId) throw notFound(switchId);
    const user = [...scopes.values()].find(({ clusterIds }) => clusterIds.includes(id));
    if (user) throw invalid(`The cluster is in use by the network scope ${user.name}.`);
    mappings.delete(id);
    return ok();
  }),

  route(`GET ${VDN}/config/vxlan/udp/port`, 'read', ({ estate }) => ok(node('int', fabricOf(estate).udpPort))),
  route(`PUT ${VDN}/config/vxlan/udp/port/{port}`, 'operations', ({ estate, params: { port = '' } }) => {
    if (!isPort(port) || Number(port) === 0) throw invalid(`${port} is not a port.`);
    fabricOf(estate).udpPort = Number(port);
    return ok();
  }),
];
