import {
  EDGE_FIGURES,
  MANAGER_FIGURES,
  type Board,
  type CollectorStatus,
  type EdgeFigure,
  type EdgeState,
  type ManagerFigure,
} from '@parapet/model/monitoring';

import type { ManagerSettings } from '../settings.ts';
import { MANAGER_PROBES } from './manager-probes.ts';
import { EDGE_PROBES } from './probes.ts';

/** What is on screen is read this many times as often, and so is what is in trouble. */
const HASTE = 3;
/** The least interval, in polls, of a service that an edge does not run. */
const ABSENT_POLLS = 60;
/** The longest interval after a failure. */
const RETRY_POLLS = 60;
/** What has never been read gains urgency as if this were its interval. */
const UNREAD_POLLS = 6;
/** A figure is current for this many of its rounds, and a little more. */
const FRESH_ROUNDS = 3;
const FRESH_MARGIN_SECONDS = 5;
const LIST_PAGE = 256;

export type Job = { edgeId: string; figure: EdgeFigure } | { edgeId?: undefined; figure: ManagerFigure };

export interface Outlook {
  edges: Iterable<EdgeState>;
  /** The edges whose health the list has given. */
  listed: ReadonlySet<string>;
  onScreen(board: Board, edge?: EdgeState): boolean;
}

type Pace = Pick<ManagerSettings, 'pollSeconds' | 'backgroundCallsPerSecond'>;

/**
 * Decides what to read next: whatever is most overdue as a share of its own interval. When the budget does not cover
 * the fleet, every interval therefore stretches alike, and nothing starves.
 */
export class Schedule {
  readonly #pace: Pace;
  /** When each figure was last tried, by edge. The manager's own are under `undefined`. */
  readonly #tried = new Map<string | undefined, Map<string, number>>();
  readonly #startedAt: number;
  #stretch = 1;
  #edgeCount = 0;
  #listGivesHealth = true;

  constructor(pace: Pace, now: number) {
    this.#pace = pace;
    this.#startedAt = now;
  }

  /** The list takes at most half of the budget. */
  get listSeconds(): number {
    const { pollSeconds, backgroundCallsPerSecond } = this.#pace;
    return Math.max(pollSeconds, (2 * Math.ceil(this.#edgeCount / LIST_PAGE)) / backgroundCallsPerSecond);
  }

  tried({ edgeId, figure }: Job, at: number): void {
    this.#tried.set(edgeId, (this.#tried.get(edgeId) ?? new Map<string, number>()).set(figure, at));
  }

  /** Puts all of an edge first. */
  outdate(edgeId: string): void {
    for (const figure of EDGE_FIGURES) this.tried({ edgeId, figure }, 0);
  }

  forget(edgeId: string): void {
    this.#tried.delete(edgeId);
  }

  /** What is due, the most urgent last. */
  due({ edges, listed, onScreen }: Outlook, now: number): Job[] {
    const pollMs = this.#pace.pollSeconds * 1000;
    const unread = 1 + (now - this.#startedAt) / (UNREAD_POLLS * pollMs);
    const due: { job: Job; urgency: number }[] = [];
    let callsPerPoll = 0;
    this.#edgeCount = 0;
    this.#listGivesHealth = true;

    for (const edge of edges) {
      this.#edgeCount++;
      this.#listGivesHealth &&= listed.has(edge.id) || edge.idle !== undefined;

      for (const figure of EDGE_FIGURES) {
        if (figure === 'health' ? listed.has(edge.id) || edge.idle === 'needs-upgrade' : edge.idle) continue;
        const probe = EDGE_PROBES[figure];
        const absent = edge.without?.includes(figure);
        const haste = (onScreen(probe.board, edge) ? HASTE : 1) * (probe.isTroubled?.(edge) ? HASTE : 1);
        const failed = edge[figure]?.problem ?? edge.unread?.[figure];
        const usual = failed ? Math.min(RETRY_POLLS, probe.polls) : probe.polls;
        const polls = absent ? Math.max(ABSENT_POLLS, usual) : usual / haste;
        callsPerPoll += (absent ? 1 : probe.calls) / polls;

        // After a restart, what was stored says when it was read.
        const at = this.#tried.get(edge.id)?.get(figure) ?? edge[figure]?.at ?? (absent ? this.#startedAt : undefined);
        const first = figure === 'health' ? Number.MAX_SAFE_INTEGER : unread * haste + 1 / probe.polls;
        const urgency = at === undefined ? first : (now - at) / (polls * pollMs);
        if (urgency >= 1) due.push({ job: { edgeId: edge.id, figure }, urgency });
      }
    }

    // These are few, so they keep their intervals in a fleet of any size.
    for (const figure of MANAGER_FIGURES) {
      const { polls, board } = MANAGER_PROBES[figure];
      const age = now - (this.#tried.get(undefined)?.get(figure) ?? 0);
      if (age * (onScreen(board) ? HASTE : 1) >= polls * pollMs)
        due.push({ job: { figure }, urgency: Number.MAX_VALUE });
    }

    this.#stretch = Math.max(1, callsPerPoll / (this.#pace.pollSeconds * this.#pace.backgroundCallsPerSecond));
    return due.toSorted((a, b) => a.urgency - b.urgency).map(({ job }) => job);
  }

  /** It follows from the budget, never from the pace achieved: a slow manager must not make old figures look current. */
  freshSeconds(): CollectorStatus['freshSeconds'] {
    const after = (seconds: number): number => Math.ceil(seconds * FRESH_ROUNDS + FRESH_MARGIN_SECONDS);
    const { pollSeconds } = this.#pace;
    const ofEdge = (figure: EdgeFigure): number =>
      after(EDGE_PROBES[figure].polls * pollSeconds * Math.ceil(this.#stretch));
    const ofManager = (figure: ManagerFigure): number => after(MANAGER_PROBES[figure].polls * pollSeconds);

    return {
      health: this.#listGivesHealth ? after(this.listSeconds) : ofEdge('health'),
      traffic: ofEdge('traffic'),
      connections: ofEdge('connections'),
      sites: ofEdge('sites'),
      sslVpn: ofEdge('sslVpn'),
      virtualServers: ofEdge('virtualServers'),
      certificates: ofEdge('certificates'),
      blockedFlows: ofManager('blockedFlows'),
      scan: ofManager('scan'),
      systemEvents: ofManager('systemEvents'),
    };
  }
}
