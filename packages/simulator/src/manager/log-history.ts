/** A month of made-up entries for the manager's two logs. */
import type { Edge, Estate } from '../estate.ts';
import { randomSource } from '../seed/random.ts';
import { node, textAt, type Content, type Node } from '../xml.ts';

const MONTH = 30 * 86_400_000;

type EventKind = [severity: string, code: number, message: string];

const ROUTINE_EVENTS: EventKind[] = [
  ['Informational', 30_024, 'The configuration was published to the appliance.'],
  ['Informational', 30_042, 'The appliance answered its health check.'],
  ['Informational', 30_101, 'The appliance has booted.'],
  ['Informational', 30_401, 'An IPsec tunnel came up.'],
  ['Low', 30_150, 'The appliance has set its clock.'],
  ['Medium', 30_302, 'A load balancer pool member went down.'],
  ['High', 30_149, 'CPU use on the appliance is above 90%.'],
];

const PRESENT_TROUBLE: Partial<Record<Edge['health'], EventKind>> = {
  YELLOW: ['Major', 30_033, 'The appliance missed a health check.'],
  RED: ['Critical', 30_034, 'No appliance of this edge is in a serving state.'],
};

const PAST_CHANGES = [
  ['security', 'EDGE', 'MODIFY'],
  ['security', 'EDGE', 'MODIFY'],
  ['operator', 'EDGE', 'MODIFY'],
  ['netops@CORP', 'EDGE', 'MODIFY'],
  ['security', 'IP_SET', 'CREATE'],
  ['admin', 'IP_SET', 'MODIFY'],
] as const;

function history(estate: Estate, name: string, count: number, entry: (edge: Edge, draw: number) => Content): Content[] {
  const edges = [...estate.edges.values()].filter(({ blueprint }) => blueprint);
  const random = randomSource(name);
  // It ends before anything that the estate has really seen.
  const end = (estate.audit[0]?.timestamp ?? Date.now()) - 3_600_000;

  return Array.from({ length: count }, (_, index) => index).flatMap((index) => {
    const edge = random.pick(edges);
    const timestamp = Math.floor(end - MONTH + (MONTH * (index + random.next())) / count);
    return edge ? [{ timestamp, ...entry(edge, random.next()) }] : [];
  });
}

function edgeEvent({ id, config }: Edge, [severity, eventCode, message]: EventKind): Content {
  const about = { eventSource: id, objectId: id, displayName: textAt(config, 'name') };
  return { severity, eventCode, message, module: 'vShield Edge Appliance', reporterName: 'vShield Manager', ...about };
}

export function pastEvents(estate: Estate): Node[] {
  const routine = history(estate, 'events', 600, (edge, draw) =>
    edgeEvent(edge, ROUTINE_EVENTS[Math.floor(draw * ROUTINE_EVENTS.length)] ?? ['Low', 0, '']),
  );
  const trouble = [...estate.edges.values()].flatMap((edge, index, all) => {
    const kind = PRESENT_TROUBLE[edge.health];
    const timestamp = Date.now() - Math.floor(3_000_000 * (1 - index / all.length));
    return kind ? [{ timestamp, ...edgeEvent(edge, kind) }] : [];
  });
  return [...routine, ...trouble].map((event, index) => node('systemEvent', { eventId: index + 1, ...event }));
}

export function pastAuditLog(estate: Estate): Node[] {
  return history(estate, 'audit', 400, ({ id, config }, draw) => {
    const [userName, module, operation] = PAST_CHANGES[Math.floor(draw * PAST_CHANGES.length)] ?? [];
    const name = textAt(config, 'name');
    return {
      userName,
      module,
      operation,
      resource: module === 'EDGE' ? name : `${name}-servers`,
      resourceId: module === 'EDGE' ? id : undefined,
      status: Math.floor(draw * 1000) % 19 === 0 ? 'FAILURE' : 'SUCCESS',
    };
  }).map((entry, index) => node('auditLog', { id: index + 1, ...entry }));
}
