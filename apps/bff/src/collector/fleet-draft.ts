import type { CollectorStatus, EdgeFigure, EdgeState, FleetState, ManagerFigure } from '@parapet/model/monitoring';
import { needsUpgrade, type EdgeSummary } from '@parapet/model/resources/edges/edge-list';

import { healthOf } from './probes.ts';

const byId = new Intl.Collator('en', { numeric: true });

export function inOrder(edges: Iterable<EdgeState>): EdgeState[] {
  return [...edges].toSorted((a, b) => byId.compare(a.id, b.id));
}

function idleReason(summary: EdgeSummary): EdgeState['idle'] {
  if (needsUpgrade(summary)) return 'needs-upgrade';
  return summary.state?.toLowerCase() === 'undeployed' ? 'undeployed' : undefined;
}

/** The edge with nothing known about one figure. */
function cleared(edge: EdgeState, figure: EdgeFigure): EdgeState {
  const without = edge.without?.filter((other) => other !== figure) ?? [];
  const { [figure]: _, ...unread } = edge.unread ?? {};
  return {
    ...edge,
    [figure]: undefined,
    without: without.length > 0 ? without : undefined,
    unread: Object.keys(unread).length > 0 ? unread : undefined,
  };
}

/** The state while the collector works on it. A change replaces the objects that it touches, and no others. */
export class FleetDraft {
  #head: Omit<FleetState, 'edges'>;
  #edges: Map<string, EdgeState>;
  #state: FleetState | undefined;
  /** The edges whose health the latest list gave. */
  listed: ReadonlySet<string> = new Set();

  constructor({ edges, ...head }: FleetState) {
    this.#head = head;
    this.#edges = new Map(edges.map((edge) => [edge.id, edge]));
  }

  get edges(): ReadonlyMap<string, EdgeState> {
    return this.#edges;
  }

  get collector(): CollectorStatus {
    return this.#head.collector;
  }

  state(): FleetState {
    return (this.#state ??= { ...this.#head, edges: [...this.#edges.values()] });
  }

  setCollector(change: Partial<CollectorStatus>): void {
    const { collector } = this.#head;
    const since = change.state && change.state !== collector.state ? Date.now() : collector.since;
    const next = { ...collector, ...change, since };
    if (JSON.stringify(next) === JSON.stringify(collector)) return;
    this.#head = { ...this.#head, collector: next };
    this.#state = undefined;
  }

  setManagerFigure(figure: Pick<FleetState, ManagerFigure>): void {
    this.#head = { ...this.#head, ...figure };
    this.#state = undefined;
  }

  failManagerFigure(figure: ManagerFigure, problem: string): void {
    const last = this.#head[figure];
    if (last) this.setManagerFigure({ [figure]: { ...last, problem } });
  }

  setList(summaries: readonly EdgeSummary[], at: number): void {
    const edges = summaries.map((summary): EdgeState => {
      const { id, name, tenantId: tenant, datacenterName: datacenter, datacenterMoid: datacenterId } = summary;
      const [known, idle] = [this.#edges.get(id), idleReason(summary)];
      const health = summary.edgeStatus ? { at, status: healthOf(summary.edgeStatus) } : known?.health;
      return { ...(!idle && known), id, name, tenant, datacenter, datacenterId, idle, health };
    });
    this.#edges = new Map(inOrder(edges).map((edge) => [edge.id, edge]));
    this.listed = new Set(summaries.filter(({ edgeStatus }) => edgeStatus).map(({ id }) => id));
    this.#state = undefined;
  }

  /** Without a reading, the edge has nothing of the kind. */
  setFigure(edgeId: string, figure: EdgeFigure, reading: Pick<EdgeState, EdgeFigure> | undefined): void {
    this.#change(edgeId, (known) => {
      const edge = cleared(known, figure);
      return reading ? { ...edge, ...reading } : { ...edge, without: [...(edge.without ?? []), figure] };
    });
  }

  /** The last reading stays, with its own time. */
  failFigure(edgeId: string, figure: EdgeFigure, problem: string): void {
    this.#change(edgeId, (edge) => {
      const last = edge[figure];
      return last
        ? { ...edge, [figure]: { ...last, problem } }
        : { ...cleared(edge, figure), unread: { ...edge.unread, [figure]: problem } };
    });
  }

  #change(edgeId: string, change: (edge: EdgeState) => EdgeState): void {
    const edge = this.#edges.get(edgeId);
    if (!edge) return;
    this.#edges.set(edgeId, change(edge));
    this.#state = undefined;
  }
}
