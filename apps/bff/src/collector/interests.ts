import { matchesFilter, type Board, type EdgeState } from '@parapet/model/monitoring';
import { LRUCache } from 'lru-cache';

import type { Cluster } from '../cluster/cluster.ts';
import type { Interest } from './monitor.ts';

/** A glance lasts this long, so whoever keeps looking has to renew it sooner. */
const GLANCE_MS = 15_000;
export const RENEW_MS = 5000;

const MAX_INTERESTS = 256;
/** So that an interest fits in a message between replicas. */
const MAX_EDGE_IDS = 200;

/** What is on screen, at any replica. Screens that show the same count once. */
export class Interests {
  readonly #publish: (interest: Interest) => void;
  readonly #held = new Set<{ interest: Interest }>();
  readonly #recent = new LRUCache<string, Interest>({ max: MAX_INTERESTS, ttl: GLANCE_MS });

  constructor(cluster: Cluster, managerId: string) {
    const topic = `watching ${managerId}`;
    this.#publish = (interest) => cluster.publish(topic, interest);
    cluster.subscribe<Interest>(topic, (interest) => interest && this.#recent.set(JSON.stringify(interest), interest));
  }

  glance({ boards, tenant, datacenter, edgeIds }: Interest): void {
    const interest = { boards, tenant, datacenter, edgeIds: edgeIds?.slice(0, MAX_EDGE_IDS) };
    const key = JSON.stringify(interest);
    if (this.#recent.getRemainingTTL(key) > GLANCE_MS - RENEW_MS / 2) return;
    this.#recent.set(key, interest);
    this.#publish(interest);
  }

  hold(interest: Interest): () => void {
    const entry = { interest };
    this.#held.add(entry);
    this.glance(interest);
    return () => void this.#held.delete(entry);
  }

  renew(): void {
    for (const { interest } of this.#held) this.glance(interest);
  }

  /** A test of whether a board, or one edge on it, is on a screen now. */
  onScreen(): (board: Board, edge?: EdgeState) => boolean {
    const interests = [...this.#recent.values()].map((interest) => ({
      ...interest,
      ids: interest.edgeIds && new Set(interest.edgeIds),
    }));
    return (board, edge) =>
      interests.some(
        (interest) =>
          interest.boards.includes(board) &&
          (!edge || (matchesFilter(edge, interest) && (interest.ids?.has(edge.id) ?? true))),
      );
  }
}
