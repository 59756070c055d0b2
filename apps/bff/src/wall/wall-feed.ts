import { isCurrent, type FleetFilter } from '@parapet/model/monitoring';
import { WALL_HEARTBEAT_MS, type WallView } from '@parapet/model/resources/wall/wall-view';

import { monitorOf, type Monitor } from '../collector/monitor.ts';
import { encodeEvent, type EventStream } from '../events/event-stream.ts';
import type { Manager, Services } from '../services.ts';
import type { Audience } from './audience.ts';
import { hideAddresses } from './hide-addresses.ts';
import { summarise } from './summarise.ts';
import { visibleFleet } from './visible-fleet.ts';

const TREND_EVERY_MS = 15_000;

/** One view of one manager, built and serialised once for all the screens that show it. */
export class WallFeed {
  /** The latest that any of its screens was admitted as. */
  audience: Audience;
  readonly #services: Services;
  readonly #manager: Manager;
  readonly #monitor: Monitor;
  readonly #filter: FleetFilter;
  readonly #streams = new Set<EventStream>();
  #trend: WallView['trend'];
  #sent: Buffer = Buffer.alloc(0);
  #stop = (): void => {};

  constructor(services: Services, manager: Manager, audience: Audience, filter: FleetFilter) {
    this.audience = audience;
    this.#services = services;
    this.#manager = manager;
    this.#monitor = monitorOf(services, manager.id);
    this.#filter = filter;
  }

  get screens(): number {
    return this.#streams.size;
  }

  view(): WallView {
    const { addresses, listed } = this.audience;
    const { id, name, settings } = this.#manager;
    const now = Date.now();
    const fleet = visibleFleet(this.#monitor, this.audience, this.#filter);
    const { state, since, answeredAt } = fleet.state.collector;
    const unanswered = answeredAt !== undefined && !isCurrent(fleet.state.collector, 'health', { at: answeredAt }, now);

    return {
      version: this.#services.version,
      // A manager without a name goes by its host.
      manager: addresses ? name : hideAddresses(settings.name ?? id),
      collector: { state, since, answeredAt },
      silent: listed?.stale === true || (state !== 'no-service-account' && unanswered),
      ...summarise(fleet, addresses, now),
      trend: this.#trend,
    };
  }

  /** Trends are sums over edges that an account with a narrow scope may not know of. */
  async loadTrend(): Promise<void> {
    if (!this.audience.global) return;
    try {
      const { stepSeconds, points } = await this.#monitor.trends('hour', this.#filter);
      this.#trend = { stepSeconds, points: points.map(({ at, inKbps, outKbps }) => ({ at, inKbps, outKbps })) };
    } catch (error) {
      if (!this.#services.stopping.aborted)
        this.#services.log.error({ err: error }, 'cannot read the trend for a wall');
    }
  }

  add(stream: EventStream): void {
    if (this.#streams.size === 0) this.#start();
    this.#streams.add(stream);
    stream.send('heartbeat', { now: Date.now() });
    stream.sendEncoded(this.#sent);
  }

  remove(stream: EventStream): void {
    if (this.#streams.delete(stream) && this.#streams.size === 0) this.#stop();
  }

  /** Sends the view, if it has changed. */
  publish(): void {
    const event = encodeEvent('view', this.view());
    if (event.equals(this.#sent)) return;
    this.#sent = event;
    this.#broadcast(event);
  }

  #broadcast(event: Buffer): void {
    for (const stream of this.#streams) stream.sendEncoded(event);
  }

  #start(): void {
    // A heartbeat vouches for the view, so none is sent when the view cannot be built. The screens then say so.
    const guarded = (work: () => void) => (): void => {
      try {
        work();
      } catch (error) {
        this.#services.log.error({ err: error }, 'cannot build the view of a wall');
      }
    };
    const publish = guarded(() => this.publish());
    // Figures grow old without any change to announce it.
    const beat = guarded(() => {
      this.publish();
      this.#broadcast(encodeEvent('heartbeat', { now: Date.now() }));
    });

    this.publish();
    const unsubscribe = this.#monitor.subscribe(publish);
    const timers = [setInterval(beat, WALL_HEARTBEAT_MS), setInterval(() => void this.loadTrend(), TREND_EVERY_MS)];
    this.#stop = () => {
      unsubscribe();
      timers.forEach(clearInterval);
    };
    void this.loadTrend().then(publish);
  }
}
