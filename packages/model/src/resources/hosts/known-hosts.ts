import * as z from 'zod';

import { defineView } from '../../resource.ts';
import { edgeList } from '../edges/edge-list.ts';
import { endpointOverview } from '../endpoint/overview.ts';

const knownHostSchema = z.object({
  id: z.string(),
  name: z.string(),
  datacenterName: z.string().optional(),
  /** The names of the edges and the security VMs that run on it. */
  edges: z.array(z.string()),
  securityVms: z.array(z.string()),
  /** Those that its edges use. */
  datastores: z.array(z.object({ id: z.string(), name: z.string() })),
});

export type KnownHost = z.output<typeof knownHostSchema>;

/** The manager has no list of hosts, so these are only suggestions: wherever one is picked, accept a typed id too. */
export const knownHosts = defineView({
  name: 'known-hosts',
  title: 'Hosts that run an edge or a security VM',
  route: '/hosts',
  area: 'hosts',
  schema: z.array(knownHostSchema),

  async derive(read) {
    // Endpoint may be unlicensed or absent.
    const [edges, vendors] = await Promise.all([read(edgeList), read(endpointOverview).catch(() => [])]);
    const hosts = new Map<string, KnownHost>();

    const hostOf = (id: string, name = id, datacenterName?: string): KnownHost => {
      const host = hosts.get(id) ?? { id, name, datacenterName, edges: [], securityVms: [], datastores: [] };
      hosts.set(id, host);
      return host;
    };

    for (const { name, datacenterName, appliancesSummary: appliance } of edges) {
      if (!appliance.hostMoidOfActiveVse) continue;
      const host = hostOf(appliance.hostMoidOfActiveVse, appliance.hostNameOfActiveVse, datacenterName);
      host.edges.push(name);

      const id = appliance.dataStoreMoidOfActiveVse;
      if (id && !host.datastores.some((known) => known.id === id))
        host.datastores.push({ id, name: appliance.dataStoreNameOfActiveVse ?? id });
    }

    const activations = vendors.flatMap(({ solutions }) => solutions.flatMap((solution) => solution.activations));
    for (const { hostMoid, hostName, dcName, vmName, moid } of activations)
      if (hostMoid) hostOf(hostMoid, hostName, dcName).securityVms.push(vmName ?? moid);

    return [...hosts.values()].toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  },
});
