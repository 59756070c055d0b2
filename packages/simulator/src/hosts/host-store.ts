import { statePart, type Estate } from '../estate.ts';
import { all, textAt } from '../xml.ts';

/** As in the paths: App, Endpoint and Data Security. */
export const SERVICE_NAMES = ['vsz', 'epsec', 'vsds'] as const;
export type Service = (typeof SERVICE_NAMES)[number];

export interface Host {
  id: string;
  name: string;
  datacenterId: string;
  clusterName: string;
  installed: Set<Service>;
  /** The management address of its App appliance. */
  appAddress?: string | undefined;
  work?: { state: string; steps: string[]; startedAt: number; finish(): void } | undefined;
  /** The next operation ends badly, for this reason. */
  nextFailure?: string | undefined;
  failure?: string | undefined;
}

interface Hosts {
  byId: Map<string, Host>;
  datastores: Set<string>;
  /** How long an install, upgrade or uninstall takes. */
  workMs: number;
}

/** The last host of each site was never prepared, and one other lacks Data Security. */
function seededServices(id: string): Service[] {
  if (id.endsWith('3')) return [];
  return id === 'host-22' ? ['vsz', 'epsec'] : [...SERVICE_NAMES];
}

/** The hosts are those on which the estate's edges were deployed. */
export const hostsOf = statePart((estate: Estate): Hosts => {
  const hosts: Hosts = { byId: new Map(), datastores: new Set(), workMs: 20_000 };

  for (const { config } of estate.edges.values()) {
    for (const appliance of all(config, 'appliances/appliance')) {
      const id = textAt(appliance, 'hostId');
      hosts.datastores.add(textAt(appliance, 'datastoreId') ?? '');
      if (!id || hosts.byId.has(id)) continue;

      hosts.byId.set(id, {
        id,
        name: textAt(appliance, 'hostName') ?? id,
        datacenterId: textAt(config, 'datacenterMoid') ?? '',
        clusterName: textAt(appliance, 'resourcePoolName') ?? '',
        installed: new Set(seededServices(id)),
      });
    }
  }
  return hosts;
});

/** The host as it is now, with any work ended whose time is up. */
export function currentHost(estate: Estate, id: string): Host | undefined {
  const { byId, workMs } = hostsOf(estate);
  const host = byId.get(id);
  if (!host?.work || Date.now() < host.work.startedAt + workMs) return host;

  if (!host.nextFailure) host.work.finish();
  return Object.assign(host, { work: undefined, failure: host.nextFailure, nextFailure: undefined });
}
