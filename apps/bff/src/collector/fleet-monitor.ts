import type { Alert, FleetState, Trend } from '@parapet/model/monitoring';

import type { Manager } from '../services.ts';
import type { Monitor } from './monitor.ts';

/** The monitor of a manager from which nothing has been collected. */
export class FleetMonitor implements Monitor {
  readonly ready = Promise.resolve();
  readonly #state: FleetState;

  constructor({ id, serviceAccount }: Manager) {
    const edge = { health: 60, traffic: 300, connections: 300, sites: 120, sslVpn: 300, virtualServers: 120 };
    const freshSeconds = { ...edge, certificates: 86_400, blockedFlows: 900, scan: 300, systemEvents: 300 };
    const state = serviceAccount ? 'starting' : 'no-service-account';
    this.#state = { managerId: id, collector: { state, since: Date.now(), freshSeconds }, edges: [] };
  }

  state(): FleetState {
    return this.#state;
  }

  openAlerts(): readonly Alert[] {
    return [];
  }

  subscribe(): () => void {
    return () => undefined;
  }

  async trends(): Promise<Trend> {
    return { stepSeconds: 60, points: [] };
  }

  watch(): () => void {
    return () => undefined;
  }
}
