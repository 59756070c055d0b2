/** What is worth an alert, and when it is raised and cleared. */
import type { Alert, EdgeFigure, EdgeState, FleetState } from '@parapet/model/monitoring';
import { EXPIRY_WARNING_DAYS } from '@parapet/model/resources/certificates/certificates';

import { isFailing } from './probes.ts';

const DAY = 86_400_000;
/** A key goes into an index, which takes only so much. */
const MAX_SUBJECT_LENGTH = 500;

export type NewAlert = Omit<Alert, 'id' | 'raisedAt' | 'clearedAt'>;
type Kind = Exclude<Alert['kind'], 'incident'>;

/** The readings that agree have to span this many polls, so one reading alone changes nothing. */
const STEADY = { raise: 1.5, clear: 6 };
const AT_ONCE = { raise: 0, clear: 0 };

const RULES: Readonly<Record<Kind, { raise: number; clear: number; figure?: EdgeFigure }>> = {
  'edge-red': { ...STEADY, figure: 'health' },
  'tunnel-down': { ...STEADY, figure: 'sites' },
  'member-down': { ...STEADY, figure: 'virtualServers' },
  'certificate-expiring': { ...AT_ONCE, figure: 'certificates' },
  'manager-unreachable': { raise: 3, clear: 6 },
  'password-refused': AT_ONCE,
};

/** Something that is wrong as of the reading made `at`. Without `alert`, nobody can tell just now. */
interface Finding {
  key: string;
  at: number;
  alert?: (NewAlert & { kind: Kind }) | undefined;
}

function* edgeFindings(edge: EdgeState, now: number): Generator<Finding> {
  const { id: edgeId, name: edgeName, health, sites, virtualServers, certificates } = edge;
  const found = (
    kind: Kind,
    subject: string,
    at: number,
    alert?: [bad: boolean, title: string, detail: string],
  ): Finding => ({
    key: `${kind} ${edgeId} ${subject.slice(0, MAX_SUBJECT_LENGTH)}`,
    at,
    alert: alert && {
      kind,
      severity: alert[0] ? 'critical' : 'warning',
      title: alert[1],
      detail: alert[2],
      edgeId,
      edgeName,
    },
  });

  if (health?.status === 'grey') yield found('edge-red', '', health.at);
  if (health?.status === 'red' && edge.idle !== 'undeployed')
    yield found('edge-red', '', health.at, [true, `${edgeName} is down`, 'No appliance of the edge is serving.']);

  const services = [
    ...(sites?.rows.map((row) => ({
      row,
      at: sites.at,
      kind: 'tunnel-down' as const,
      subject: `${row.peerId} ${row.name}`,
    })) ?? []),
    ...(virtualServers?.rows.map((row) => ({
      row,
      at: virtualServers.at,
      kind: 'member-down' as const,
      subject: row.name,
    })) ?? []),
  ];
  for (const { row, at, kind, subject } of services) {
    const extent = row.state === 'down' ? 'down' : 'partly down';
    const title = kind === 'tunnel-down' ? `Tunnel to ${row.name} is ${extent}` : `Member down behind ${row.name}`;
    if (row.state === 'unknown') yield found(kind, subject, at);
    if (isFailing(row)) yield found(kind, subject, at, [row.state === 'down', title, row.explanation]);
  }

  for (const { id, name, expiresAt } of certificates?.rows ?? []) {
    if (expiresAt - now > EXPIRY_WARNING_DAYS * DAY) continue;
    const expired = expiresAt <= now;
    const title = `Certificate ${name} ${expired ? 'has expired' : 'expires soon'}`;
    const detail = `Its last day ${expired ? 'was' : 'is'} ${new Date(expiresAt).toISOString().slice(0, 10)} (UTC).`;
    yield found('certificate-expiring', id, now, [expired, title, detail]);
  }
}

function* findings({ collector, edges }: FleetState, now: number): Generator<Finding> {
  const ofManager = (kind: Kind, title: string): Finding => ({
    key: kind,
    at: now,
    alert: { kind, severity: 'critical', title, detail: collector.problem ?? '' },
  });
  if (collector.state === 'unreachable') yield ofManager('manager-unreachable', 'The manager does not answer');
  if (collector.state === 'password-refused') yield ofManager('password-refused', 'The service password was refused');
  for (const edge of edges) yield* edgeFindings(edge, now);
}

/** The time of the latest reading that would have shown this alert's cause. Nothing, while that cannot be read. */
function lookedAt(
  { collector }: FleetState,
  edge: EdgeState | undefined,
  figure: EdgeFigure | undefined,
): number | undefined {
  if (collector.problem !== undefined || collector.state === 'starting') return undefined;
  if (!figure || !edge || edge.idle || edge.without?.includes(figure)) return collector.answeredAt;
  return edge[figure]?.problem === undefined ? edge[figure]?.at : undefined;
}

export interface Verdicts {
  /** Also those that are open and have become critical. */
  raise: Map<string, NewAlert>;
  clear: string[];
}

/** Remembers since when each finding has disagreed with its alert. */
export class AlertJudge {
  readonly #pollMs: number;
  #disagreeingSince = new Map<string, number>();

  constructor(pollSeconds: number) {
    this.#pollMs = pollSeconds * 1000;
  }

  judge(state: FleetState, open: ReadonlyMap<string, Alert>, now: number): Verdicts {
    const verdicts: Verdicts = { raise: new Map(), clear: [] };
    const since = new Map<string, number>();
    const hasLasted = (name: string, at: number, polls: number): boolean => {
      const first = this.#disagreeingSince.get(name) ?? at;
      since.set(name, first);
      return at - first >= polls * this.#pollMs;
    };

    const found = new Map([...findings(state, now)].map((finding) => [finding.key, finding]));
    for (const { key, at, alert } of found.values()) {
      if (!alert) continue;
      const known = open.get(key);
      // An alert only grows worse, or a service between down and degraded would flap.
      const worse = known?.severity === 'warning' && alert.severity === 'critical';
      if ((!known || worse) && hasLasted(`${known ? 'worsen' : 'raise'} ${key}`, at, RULES[alert.kind].raise))
        verdicts.raise.set(key, alert);
    }

    const edges = new Map(state.edges.map((edge) => [edge.id, edge]));
    for (const [key, { kind, edgeId = '' }] of open) {
      if (kind === 'incident' || found.has(key)) continue;
      const at = lookedAt(state, edges.get(edgeId), RULES[kind].figure);
      const unwatched = state.collector.state === 'no-service-account';
      if (unwatched || (at !== undefined && hasLasted(`clear ${key}`, at, RULES[kind].clear))) verdicts.clear.push(key);
    }

    this.#disagreeingSince = since;
    return verdicts;
  }
}
