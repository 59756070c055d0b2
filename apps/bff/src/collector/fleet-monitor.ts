import { EventEmitter } from 'node:events';

import type { Alert, FleetFilter, FleetState, Trend, TrendRange } from '@parapet/model/monitoring';
import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';

import { repeat } from '../repeat.ts';
import type { Manager, Services } from '../services.ts';
import { AlertJudge, type Verdicts } from './alert-rules.ts';
import { AlertStore } from './alert-store.ts';
import { Collector } from './collector.ts';
import { IncidentWatch } from './incident-watch.ts';
import { Interests, RENEW_MS } from './interests.ts';
import type { Interest, Monitor } from './monitor.ts';
import { Schedule } from './schedule.ts';
import { StateStore } from './state-store.ts';
import { TrendStore } from './trend-store.ts';
import { Webhook } from './webhook.ts';

const SHOW_MS = 1000;
const SAMPLE_POLLS = 3;
const PRUNE_MS = 600_000;

type News = 'state' | 'alerts';

/** One manager's monitor. The replica that leads fills it from its collector, and the others from the database. */
export class FleetMonitor implements Monitor {
  readonly ready: Promise<void>;
  readonly #services: Services;
  readonly #manager: Manager;
  readonly #log: Logger;
  readonly #stored: StateStore;
  readonly #trends: TrendStore;
  readonly #alerts: AlertStore;
  readonly #interests: Interests;
  readonly #webhook: Webhook | undefined;
  readonly #incidents: IncidentWatch;
  readonly #changes = new EventEmitter<{ change: [] }>().setMaxListeners(0);
  readonly #recentTrends: LRUCache<string, Promise<Trend>>;
  #state: FleetState;
  #open: { byKey: ReadonlyMap<string, Alert>; list: readonly Alert[] } = { byKey: new Map(), list: [] };
  #leading: AbortSignal | undefined;
  #lastTurn: Promise<unknown> = Promise.resolve();

  constructor(services: Services, manager: Manager) {
    const { db, cluster, settings, stopping } = services;
    const { id, settings: pace } = manager;
    this.#services = services;
    this.#manager = manager;
    this.#log = services.log.child({ manager: id });
    this.#stored = new StateStore(db, id);
    this.#trends = new TrendStore(db, id);
    this.#alerts = new AlertStore(db, id, settings.alertWebhook !== undefined);
    const means = { manager, alerts: this.#alerts, log: this.#log };
    this.#webhook = settings.alertWebhook ? new Webhook(settings.alertWebhook, means) : undefined;
    this.#incidents = new IncidentWatch({ ...means, webhook: this.#webhook, stopping });
    this.#interests = new Interests(cluster, id);
    this.#recentTrends = new LRUCache({ max: 256, ttl: Math.ceil(pace.pollSeconds * 1000) });

    const state = manager.serviceAccount ? 'starting' : 'no-service-account';
    const freshSeconds = new Schedule(pace, Date.now()).freshSeconds();
    this.#state = { managerId: id, collector: { state, since: Date.now(), freshSeconds }, edges: [] };

    this.ready = this.#hear(undefined);
    cluster.subscribe<News>(`monitor ${id}`, (news) => void this.#hear(news));
    // On every replica, because without the database none leads.
    repeat('watch for incidents', SHOW_MS, { signal: stopping, log: this.#log }, () => this.#watchIncidents());
    repeat('follow the collector', RENEW_MS, { signal: stopping, log: this.#log }, async () => {
      this.#interests.renew();
      // A message between replicas can be lost.
      if (settings.database) await this.#hear(undefined);
    });
  }

  state(): FleetState {
    return this.#state;
  }

  openAlerts(): readonly Alert[] {
    const { unstored } = this.#incidents;
    if (unstored.size === 0) return this.#open.list;
    const stored = [...this.#open.byKey].flatMap(([key, alert]) => (unstored.has(key) ? [] : [alert]));
    return [...unstored.values(), ...stored];
  }

  clearedAlerts(): Promise<Alert[]> {
    return this.#alerts.cleared();
  }

  subscribe(listener: () => void): () => void {
    this.#changes.on('change', listener);
    return () => void this.#changes.off('change', listener);
  }

  trends(range: TrendRange, { tenant, datacenter }: FleetFilter = {}): Promise<Trend> {
    const key = JSON.stringify([range, tenant, datacenter]);
    const known = this.#recentTrends.get(key);
    if (known) return known;

    const named = this.#state.edges.flatMap((edge) => (edge.datacenter === datacenter && edge.datacenterId) || []);
    const datacenterIds = datacenter ? [...new Set([datacenter, ...named])] : undefined;
    const trend = this.#trends.read(range, { tenant, datacenterIds }, Date.now());
    this.#recentTrends.set(key, trend);
    return trend;
  }

  watch(interest: Interest): () => void {
    return this.#interests.hold(interest);
  }

  glance(interest: Interest): void {
    this.#interests.glance(interest);
  }

  /** Polls, stores, judges and posts until the signal is aborted. */
  async lead(leading: AbortSignal): Promise<void> {
    await this.#hear(undefined);
    this.#leading = leading;

    const [manager, log] = [this.#manager, this.#log];
    const { serviceAccount, settings: pace } = manager;
    const duty = { signal: leading, log };
    const tickMs = Math.min(SHOW_MS, pace.pollSeconds * 500);

    const judge = new AlertJudge(pace.pollSeconds);
    repeat('judge alerts', tickMs, duty, () =>
      this.#change(() => judge.judge(this.#state, this.#open.byKey, Date.now())),
    );
    repeat('prune alerts', PRUNE_MS, duty, () => this.#alerts.prune(Date.now()));

    const webhook = this.#webhook;
    if (webhook) repeat('post alerts', tickMs, duty, () => webhook.deliver(leading));
    if (!serviceAccount) return;

    const collector = new Collector({ manager, serviceAccount, interests: this.#interests, log, leading }, this.#state);
    let saved: FleetState | undefined;

    // Apart, so that screens stay current while the database is slow.
    repeat('show the fleet', tickMs, duty, async () => this.#show(collector.state()));
    repeat('store the fleet', tickMs, duty, async () => {
      const state = this.#state;
      if (state === saved) return;
      await this.#stored.save(state);
      saved = state;
      this.#tell('state');
    });
    repeat('record trends', SAMPLE_POLLS * pace.pollSeconds * 1000, duty, async () => {
      const { state, problem } = this.#state.collector;
      if (state !== 'starting' && problem === undefined) await this.#trends.record(this.#state, Date.now());
    });
    await collector.run();
  }

  #show(state: FleetState): void {
    if (state === this.#state) return;
    this.#state = state;
    this.#changes.emit('change');
  }

  #tell(news: News): void {
    this.#services.cluster.publish(`monitor ${this.#manager.id}`, news);
  }

  /** One at a time, so that an older read never overwrites a newer. A failure is logged. */
  #inTurn(what: string, work: () => Promise<void>): Promise<void> {
    const turn = this.#lastTurn.then(work).catch((error: unknown) => {
      if (!this.#services.stopping.aborted) this.#log.error({ err: error }, `cannot ${what}`);
    });
    this.#lastTurn = turn;
    return turn;
  }

  #hear(news: News | undefined): Promise<void> {
    return this.#inTurn('load the collected state', async () => {
      if (news !== 'state') await this.#loadAlerts();
      const follows = (): boolean => this.#leading?.aborted !== false;
      const state = news !== 'alerts' && this.#manager.serviceAccount && follows() && (await this.#stored.load());
      if (state && follows()) this.#show(state);
    });
  }

  async #loadAlerts(): Promise<void> {
    const byKey = await this.#alerts.open();
    const list = [...byKey.values()];
    if (JSON.stringify(list) === JSON.stringify(this.#open.list)) return;
    this.#open = { byKey, list };
    this.#changes.emit('change');
  }

  #change(decide: () => Verdicts): Promise<void> {
    return this.#inTurn('store alerts', async () => {
      const verdicts = decide();
      if (verdicts.raise.size === 0 && verdicts.clear.length === 0) return;
      await this.#alerts.apply(verdicts, Date.now());
      await this.#loadAlerts();
      this.#tell('alerts');
    });
  }

  async #watchIncidents(): Promise<void> {
    const view = { open: this.#open.byKey, edges: this.#state.edges, leads: this.#leading?.aborted === false };
    const done = await this.#incidents.look(view);
    if (done === 'stored') {
      await this.#hear('alerts');
      this.#tell('alerts');
    }
    if (done) this.#changes.emit('change');
  }
}
