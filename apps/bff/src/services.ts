import { EventEmitter, setMaxListeners } from 'node:events';

import { EVERY_SCOPE, type ConsoleInfo } from '@parapet/model/api';
import type { Area } from '@parapet/model/roles';
import { ManagerClient, type CallObserver } from '@parapet/vshield/client/manager-client';
import type { Logger } from 'pino';

import manifest from '../../../package.json' with { type: 'json' };
import type { Account } from './accounts/account.ts';
import { Accounts } from './accounts/accounts.ts';
import { RefusedCredentials } from './accounts/refused-credentials.ts';
import { Sessions } from './accounts/sessions.ts';
import { PolicyRunner } from './analysis/policy-runner.ts';
import { soloCluster, type Cluster } from './cluster/cluster.ts';
import { PostgresCluster } from './cluster/postgres-cluster.ts';
import { Metrics } from './http/metrics.ts';
import { Journal } from './journal/journal.ts';
import { ReadPath } from './reads/read-path.ts';
import type { ManagerSettings, Settings } from './settings.ts';
import type { Database } from './storage/database.ts';
import type { StorageHealth } from './storage/health.ts';
import type { Keys } from './storage/keys.ts';
import { openStorage } from './storage/open-storage.ts';
import { WritePath } from './writes/write-path.ts';

export const VERSION: string = manifest.version;

export interface Announcement {
  scopes: string[];
  /** Only roles that read this area are told. */
  area?: Area | undefined;
}

/** Something that needs a person. It is an alert for as long as it is listed. */
export interface Incident {
  key: string;
  /** With the key, it names the alert, so that replicas which cannot reach each other agree. */
  since: number;
  title: string;
  detail: string;
  edgeId?: string | undefined;
}

export interface Incidents {
  open: Incident[];
  /** False while storage is away, when the list may be out of date. */
  certain: boolean;
}

interface ManagerEvents {
  changed: [Announcement];
}

export interface Manager {
  id: string;
  name: string;
  settings: ManagerSettings;
  client: ManagerClient;
  accounts: Accounts;
  refusals: RefusedCredentials;
  reads: ReadPath;
  writes: WritePath;
  events: EventEmitter<ManagerEvents>;
  /** Invalidates what was read from these scopes, and tells browsers. */
  announce(scopes: string[], area?: Area): void;
  /** Set by the feature that has incidents. It never fails. */
  incidents?: () => Promise<Incidents>;
  /** Missing when none is configured. Its calls run in the background lane. */
  serviceAccount?: (() => Promise<Account>) | undefined;
}

/** What the routes and background work of a running console share. */
export interface Services {
  version: string;
  settings: Settings;
  log: Logger;
  db: Database;
  storageHealth: StorageHealth;
  keys: Keys;
  journal: Journal;
  sessions: Sessions;
  cluster: Cluster;
  metrics: Metrics;
  policyRunner: PolicyRunner;
  managers: Map<string, Manager>;
  /** Aborted when the console begins to shut down. */
  stopping: AbortSignal;
  demoAccounts?: ConsoleInfo['demoAccounts'];
}

function createManager(services: Services, settings: ManagerSettings): Manager {
  const { keys, journal, cluster, metrics } = services;
  const { id, serviceAccount } = settings;
  const log = services.log.child({ manager: id });

  const refusals = new RefusedCredentials(id, { ...services, log });
  const observeCall: CallObserver = (call) => {
    metrics.observeCall(id, call);
    log.debug(call, 'manager call');
  };
  const client = new ManagerClient(settings, observeCall, refusals);
  const cacheBytes = Math.floor((services.settings.cacheMegabytes * 2 ** 20) / services.settings.managers.length);
  const reads = new ReadPath(client, keys, cacheBytes);
  const accounts = new Accounts({ manager: settings, client, settings: services.settings, journal, refusals });
  const events: Manager['events'] = new EventEmitter<ManagerEvents>().setMaxListeners(0);

  const hear = (announcement: Announcement = { scopes: [EVERY_SCOPE] }): void => {
    reads.cache.invalidate(announcement.scopes.includes(EVERY_SCOPE) ? 'everything' : announcement.scopes);
    events.emit('changed', announcement);
  };
  const announce = (scopes: string[], area?: Area): void => {
    hear({ scopes, area });
    cluster.publish(`changed ${id}`, { scopes, area });
  };
  cluster.subscribe(`changed ${id}`, hear);
  const writes = new WritePath({
    client,
    reads,
    keys,
    settings,
    readOnly: services.settings.readOnly,
    journal,
    locks: cluster.locks,
    log,
    announce,
  });

  return {
    id,
    name: settings.name ?? client.origin.host,
    settings,
    client,
    accounts,
    refusals,
    reads,
    writes,
    events,
    announce,
    serviceAccount: serviceAccount && (() => accounts.service(serviceAccount)),
  };
}

export async function createServices(settings: Settings, log: Logger, stopping: AbortSignal): Promise<Services> {
  const { db, keys, storageHealth, postgres } = await openStorage(settings, log, stopping);
  const cluster = postgres ? await PostgresCluster.join(postgres, log, stopping) : soloCluster(stopping);
  setMaxListeners(0, stopping);

  const services: Services = {
    version: VERSION,
    settings,
    log,
    db,
    storageHealth,
    keys,
    journal: new Journal(db, keys, log, cluster.instance),
    sessions: new Sessions(db, keys, settings),
    cluster,
    metrics: new Metrics(),
    policyRunner: new PolicyRunner(),
    managers: new Map(),
    stopping,
  };
  stopping.addEventListener('abort', () => void services.policyRunner.stop());
  for (const manager of settings.managers) services.managers.set(manager.id, createManager(services, manager));
  for (const { refusals } of services.managers.values()) await refusals.load();
  return services;
}
