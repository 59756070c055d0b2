import { createHash } from 'node:crypto';

import type { Alert, FleetState } from '@parapet/model/monitoring';
import type { Logger } from 'pino';

import type { Incident, Manager } from '../services.ts';
import { MAX_TEXT_LENGTH, type AlertStore } from './alert-store.ts';
import type { Webhook } from './webhook.ts';

const REPOST_MS = 10_000;

interface Means {
  manager: Manager;
  alerts: AlertStore;
  webhook: Webhook | undefined;
  log: Logger;
  stopping: AbortSignal;
}

interface View {
  open: ReadonlyMap<string, Alert>;
  edges: FleetState['edges'];
  leads: boolean;
}

function idOf({ key, since }: Incident): string {
  const hex = createHash('sha256').update(`${key} ${since}`).digest('hex');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}

/** Keeps an alert open for each incident, and for no longer. Where that cannot be stored, it raises it from memory. */
export class IncidentWatch {
  /** By key. They are stored when that is possible again, even if they are over, so that their clearing is posted. */
  readonly unstored = new Map<string, Alert>();
  readonly #with: Means;
  readonly #postAt = new Map<string, number>();

  constructor(means: Means) {
    this.#with = means;
  }

  /** Says where the open alerts have changed, if they have. */
  async look({ open, edges, leads }: View): Promise<'stored' | 'in-memory' | undefined> {
    const { manager, alerts, stopping } = this.#with;
    const incidents = await manager.incidents?.();
    if (!incidents || stopping.aborted) return undefined;

    const raise = new Map(this.unstored);
    for (const incident of leads || !incidents.certain ? incidents.open : []) {
      const [key, detail] = [`incident ${incident.key}`, incident.detail.slice(0, MAX_TEXT_LENGTH)];
      const known = this.unstored.get(key) ?? open.get(key);
      if (known?.detail === detail) continue;

      const { title, edgeId } = incident;
      const edgeName = edges.find(({ id }) => id === edgeId)?.name;
      const fresh = { id: idOf(incident), kind: 'incident', severity: 'critical', raisedAt: Date.now() } as const;
      raise.set(key, { ...fresh, edgeId, edgeName, ...known, title, detail });
    }
    const listed = new Set(incidents.open.map(({ key }) => `incident ${key}`));
    const isOver = ([key, { kind }]: [string, Alert]): boolean => kind === 'incident' && !listed.has(key);
    const clear = leads && incidents.certain ? [...open].filter(isOver).map(([key]) => key) : [];
    if (raise.size === 0 && clear.length === 0) return undefined;
    if (!incidents.certain) return this.#keepInMemory(raise, open);

    try {
      for (const [key, alert] of raise) await alerts.keepOpen(key, alert);
      await alerts.apply({ raise: new Map(), clear }, Date.now());
    } catch {
      return this.#keepInMemory(raise, open);
    }
    this.unstored.clear();
    this.#postAt.clear();
    return 'stored';
  }

  #keepInMemory(raise: Map<string, Alert>, open: View['open']): 'in-memory' | undefined {
    const news = [...raise].filter(([key, alert]) => this.unstored.get(key) !== alert);
    for (const [key, alert] of news) {
      this.unstored.set(key, alert);
      this.#with.log.error({ title: alert.title, detail: alert.detail }, 'an alert cannot be stored');
    }
    for (const [key, alert] of raise) if (!open.has(key)) void this.#post(key, alert);
    return news.length > 0 ? 'in-memory' : undefined;
  }

  async #post(key: string, alert: Alert): Promise<void> {
    const { webhook, stopping } = this.#with;
    if (!webhook || Date.now() < (this.#postAt.get(key) ?? 0)) return;
    this.#postAt.set(key, Infinity);
    if (!(await webhook.postUnstored(alert, stopping))) this.#postAt.set(key, Date.now() + REPOST_MS);
  }
}
