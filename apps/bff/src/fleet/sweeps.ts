import type { FleetView } from '@parapet/model/resources/fleet/fleet-view';
import { LRUCache } from 'lru-cache';

import { partitionOf, type Account } from '../accounts/account.ts';
import { monitorOf } from '../collector/monitor.ts';
import { checkMayRead, type ReadOptions } from '../reads/read-path.ts';
import type { Manager, Services } from '../services.ts';
import { gatheredBy, type Collected } from './gathered.ts';
import { Sweep, type Swept } from './sweep.ts';

/** For each view. Every account with a narrow scope is a partition, with few edges in it. */
const MAX_PARTITIONS = 64;

/** After this long without a look, what was read is too old to show, and its memory is given back. */
const KEEP_MS = 300_000;

/** The sweeps of one view: one for each manager and partition that has been looked at lately. */
export class Sweeps<Data = unknown, Row = unknown> {
  readonly view: FleetView<Data, Row>;
  readonly #services: Services;
  readonly #collected: Collected<Row> | undefined;
  readonly #byManager = new Map<string, LRUCache<string, Sweep<Data, Row>>>();

  constructor(services: Services, view: FleetView<Data, Row>, collected?: Collected<Row>) {
    const { managers, stopping } = services;
    this.view = view;
    this.#services = services;
    this.#collected = collected;

    for (const manager of managers.values()) {
      const sweeps = new LRUCache<string, Sweep<Data, Row>>({
        max: MAX_PARTITIONS,
        ttl: KEEP_MS,
        ttlAutopurge: true,
        updateAgeOnGet: true,
        dispose: (sweep) => sweep.stop(),
      });
      this.#byManager.set(manager.id, sweeps);
      manager.events.on('changed', ({ scopes }) => sweeps.forEach((sweep) => sweep.outdate(scopes)));
      stopping.addEventListener('abort', () => sweeps.clear());
    }
  }

  /** Starts the account's sweep or keeps it going, and gives what it has read by now. */
  async look(manager: Manager, account: Account, options?: ReadOptions): Promise<Swept<Row>> {
    checkMayRead(account, this.view.source);

    const sweeps = this.#byManager.get(manager.id);
    const sweep = sweeps?.get(partitionOf(account)) ?? new Sweep(manager, this.view);
    sweeps?.set(partitionOf(account), sweep);
    const gathered = this.#collected && gatheredBy(monitorOf(this.#services, manager.id), this.#collected);
    return sweep.look(account, gathered ?? new Map(), options);
  }
}
