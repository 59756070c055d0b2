import type { CallObserver } from '@parapet/vshield/client/manager-client';
import { Gauge, Histogram, Registry } from 'prom-client';

const BUCKETS = [0.005, 0.025, 0.1, 0.5, 2, 10, 60];

/** Measures of the BFF itself. They name routes and calls by their templates, so they reveal no id. */
export class Metrics {
  readonly registry = new Registry();

  readonly #requests = new Histogram({
    name: 'parapet_http_request_duration_seconds',
    help: 'Time to answer a request',
    labelNames: ['method', 'route', 'status'],
    buckets: BUCKETS,
    registers: [this.registry],
  });

  /** Each manager's calls are measured apart, as only its own accounts may see them. */
  readonly #managers = new Map<string, { registry: Registry; calls: Histogram }>();

  constructor() {
    const memory = new Gauge({
      name: 'parapet_resident_memory_bytes',
      help: 'Memory that the BFF occupies',
      registers: [],
      collect: (): void => memory.set(process.memoryUsage.rss()),
    });
    this.registry.registerMetric(memory);
  }

  observeRequest(method: string, route: string, status: number, seconds: number): void {
    this.#requests.observe({ method, route, status }, seconds);
  }

  observeCall(manager: string, { method, status, seconds }: Parameters<CallObserver>[0]): void {
    this.#of(manager).calls.observe({ manager, method, status }, seconds);
  }

  registryOf(manager: string): Registry {
    return this.#of(manager).registry;
  }

  #of(manager: string): { registry: Registry; calls: Histogram } {
    const known = this.#managers.get(manager);
    if (known) return known;

    const registry = new Registry();
    const calls = new Histogram<string>({
      name: 'parapet_manager_call_duration_seconds',
      help: 'Time that a manager took to answer',
      labelNames: ['manager', 'method', 'status'],
      buckets: BUCKETS,
      registers: [registry],
    });
    this.#managers.set(manager, { registry, calls });
    return { registry, calls };
  }
}
