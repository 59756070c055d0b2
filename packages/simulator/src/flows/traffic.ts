/** Flows are worked out from their time and never stored, so any number of them costs no memory. */
import type { Machine } from '../objects/inventory.ts';
import { noise } from '../seed/random.ts';
import type { Content } from '../xml.ts';

/** Weight, the two ends, protocol code, port or subtype, the rule, and the `blocked` code. */
type Habit = [
  weight: number,
  from: string,
  to: string,
  protocol: number,
  detail: number | string,
  ruleId: number,
  blocked: number,
];

export interface FlowKind {
  tag: string;
  infoTag: string;
  /** A flow begins at every multiple of this. */
  everyMs: number;
  habits: Habit[];
}

/** An end is the start of some machines' role, an address, or a prefix with a random last octet. */
export const FLOW_KINDS: Readonly<Record<string, FlowKind>> = {
  TCP_UDP: {
    tag: 'flowStatsTcpUdp',
    infoTag: 'flowStatsInfoTcpUdp',
    everyMs: 20_000,
    habits: [
      [26, '198.51.100.', 'web', 0, 443, 1014, 0],
      [5, '203.0.113.', 'web', 0, 80, 1014, 0],
      [18, 'web', 'app', 0, 8443, 1015, 0],
      [14, 'app', 'db', 0, 5432, 1017, 0],
      [10, 'app', 'dns', 1, 53, 1013, 0],
      [5, 'monitor', 'web', 1, 161, 1012, 0],
      [2, 'jump', 'app', 0, 22, 1011, 0],
      [4, '192.0.2.200', 'web', 0, 22, 1010, 1],
      [2, '192.0.2.243', 'web', 0, 3389, 1010, 1],
      [3, 'web-03', 'db', 0, 5432, 1016, 1],
      [5, 'app-02', '198.51.100.25', 0, 9093, 1001, 1],
      [2, 'kiosk-02', 'web', 0, 443, 0, 2],
      [2, 'lab-01', 'db', 0, 5432, 1030, 1],
      // Real managers have been seen to give this undocumented protocol code to broadcasts.
      [2, 'kiosk-01', '255.255.255.255', 5, 138, 1001, 1],
    ],
  },
  LAYER3: {
    tag: 'flowStatsLayer3',
    infoTag: 'flowStatsInfoLayer3',
    everyMs: 180_000,
    habits: [
      [50, 'monitor', 'web', 2, 'echo-request', 1012, 0],
      [35, 'monitor', 'app', 2, 'echo-request', 1012, 0],
      [15, 'kiosk-01', 'app', 2, 'echo-request', 1001, 1],
    ],
  },
  LAYER2: {
    tag: 'flowStatsLayer2',
    infoTag: 'flowStatsInfoLayer2',
    everyMs: 240_000,
    habits: [
      [45, 'web', 'ff:ff:ff:ff:ff:ff', 5, 'ARP', 1002, 0],
      [35, 'app', 'ff:ff:ff:ff:ff:ff', 5, 'ARP', 1002, 0],
      [20, 'kiosk', '33:33:00:00:00:02', 5, 'IPv6', 1019, 1],
    ],
  },
};

type End = Machine | string;

export interface Sighting {
  time: number;
  habit: Habit;
  from: End;
  to: End;
}

/** The flow that begins at `time` among the machines of one datacenter. */
export function sightingAt({ habits }: FlowKind, machines: readonly Machine[], time: number): Sighting | undefined {
  let share = noise(`flow ${time}`) * 100;
  const habit = habits.find(([weight]) => (share -= weight) < 0);
  if (!habit) return undefined;

  const end = (name: string): End => {
    const chance = noise(`${name} ${time}`);
    const fitting = machines.filter(({ role }) => role.startsWith(name));
    const outside = name.endsWith('.') ? name + (2 + Math.floor(chance ** 3 * 250)) : name;
    return fitting[Math.floor(chance * fitting.length)] ?? outside;
  };
  return { time, habit, from: end(habit[1]), to: end(habit[2]) };
}

export function recordOf(kind: FlowKind, { time, habit, from, to }: Sighting): Content {
  const [, , , protocol, detail, ruleId, blocked] = habit;
  const hour = (time / 3_600_000) % 24;
  // Work follows the day. What is blocked comes in bursts.
  const busyness = blocked
    ? 1 + 14 * noise(`burst ${Math.floor(time / 1_800_000)}`) ** 8
    : 4 - 3 * Math.cos(((hour - 2) / 12) * Math.PI);
  const sessions = Math.ceil(busyness * (1 + 4 * noise(`sessions ${time}`)));
  const [sent, received] = blocked ? [sessions, 0] : [sessions * 14, sessions * 19];
  const field = kind.tag === 'flowStatsLayer2' ? 'mac' : 'ip';
  const [source, destination] = [from, to].map((end) => (typeof end === 'string' ? end : end[field]));
  const seenAt = typeof from === 'string' ? to : from;

  return {
    startTime: time,
    endTime: time + sessions * 1000,
    ruleId,
    blocked,
    protocol,
    direction: seenAt === from ? 1 : 0,
    sessions,
    sourcePackets: sent,
    destinationPackets: received,
    sourceBytes: sent * (blocked ? 60 : 210),
    destinationBytes: received * 1130,
    networkId: typeof seenAt === 'string' ? undefined : seenAt.portGroupId,
    ...(field === 'mac'
      ? { sourceMac: source, destinationMac: destination }
      : { sourceIp: source, destinationIp: destination }),
    ...(typeof detail === 'number' ? { destinationPort: detail } : { subtype: detail }),
  };
}
