import * as z from 'zod';

import { call, defineReport } from '../../resource.ts';
import { list } from '../../schema/fields.ts';

const FLOW_STATS = '/api/2.1/app/flow/flowstats';

export const FLOW_TYPES = { TCP_UDP: 'TCP and UDP', LAYER3: 'Other layer 3', LAYER2: 'Layer 2' };
export const flowTypeSchema = z.enum(['TCP_UDP', 'LAYER3', 'LAYER2']);
export type FlowType = z.output<typeof flowTypeSchema>;

const code = z.string().optional();
const count = z.number().optional();

const flowRecordSchema = z.object({
  startTime: count,
  endTime: count,
  ruleId: code,
  blocked: code,
  protocol: code,
  direction: code,
  sessions: count,
  sourcePackets: count,
  destinationPackets: count,
  sourceBytes: count,
  destinationBytes: count,
  sourceIp: code,
  destinationIp: code,
  destinationPort: code,
  sourceMac: code,
  destinationMac: code,
  subtype: code,
  controlProtocol: code,
  controlSourceIp: code,
  controlDestinationIp: code,
  networkId: code,
});

/** A flow as the manager gives it. */
export type FlowRecord = z.output<typeof flowRecordSchema>;

const wholeNumber = z.string().regex(/^\d{1,15}$/, 'Give a whole number.');

/** One page as it is. The summary, which reads them all, is a route of the BFF's own. */
export const flowPage = defineReport({
  name: 'flow-page',
  title: 'One page of flows, as the manager gives it',
  route: '/flows/{contextId}/page',
  area: 'firewall',
  params: {
    flowType: flowTypeSchema.default('TCP_UDP'),
    startTime: wholeNumber,
    endTime: wholeNumber,
    startIndex: wholeNumber.optional(),
  },
  scopes: () => ['flows'],
  read: call(
    'GET',
    `${FLOW_STATS}?contextId={contextId}&flowType={flowType}&startTime={startTime}&endTime={endTime}&startIndex={startIndex}`,
    'guide',
  ),
  root: 'FlowStatsPage',
  schema: list(flowRecordSchema, { item: ['flowStatsTcpUdp', 'flowStatsLayer3', 'flowStatsLayer2'] }),
});

const spanSchema = z.object({ minimumStartTime: count, maximumEndTime: count, totalCount: count });

export const FLOW_SPAN_FIELDS = {
  TCP_UDP: 'flowStatsInfoTcpUdp',
  LAYER3: 'flowStatsInfoLayer3',
  LAYER2: 'flowStatsInfoLayer2',
} as const;

export const flowInfo = defineReport({
  name: 'flow-info',
  title: 'How many flows the manager holds',
  route: '/flows/{contextId}/info',
  area: 'firewall',
  scopes: () => ['flows'],
  cacheSeconds: 60,
  read: call('GET', `${FLOW_STATS}/info?contextId={contextId}`, 'nsx'),
  root: 'FlowStatsInfo',
  schema: z.object({
    flowStatsInfoTcpUdp: spanSchema,
    flowStatsInfoLayer3: spanSchema,
    flowStatsInfoLayer2: spanSchema,
  }),
});

export const VERDICTS = { allowed: 'Allowed', blocked: 'Blocked', spoofGuard: 'SpoofGuard', unknown: 'Unknown' };

export const flowSchema = z.object({
  startTime: z.number(),
  endTime: z.number(),
  verdict: z.enum(['allowed', 'blocked', 'spoofGuard', 'unknown']),
  ruleId: z.string().optional(),
  /** The port group or virtual wire on which it was seen. */
  networkId: z.string().optional(),
  source: z.string(),
  destination: z.string(),
  /** `tcp/443`, `icmp/8`, `ARP`, or `protocol 5` for a code that is not documented. */
  service: z.string(),
  direction: z.string(),
  /** For a data connection: the control connection that opened it. */
  control: z.string().optional(),
  sessions: z.number(),
  packets: z.number(),
  bytes: z.number(),
});

export type Flow = z.output<typeof flowSchema>;

const VERDICT_CODES: readonly Flow['verdict'][] = ['allowed', 'blocked', 'spoofGuard'];
// These are the manager's own codes, not IANA's numbers.
const PROTOCOL_CODES = ['tcp', 'udp', 'icmp'];
const DIRECTION_CODES = ['To the VM', 'From the VM'];

function decoded<Word>(words: readonly Word[], value: string | undefined): Word | undefined {
  return value !== undefined && /^\d$/.test(value.trim()) ? words[Number(value)] : undefined;
}

function serviceOf({ protocol, destinationPort, subtype }: FlowRecord, flowType: FlowType): string {
  if (flowType === 'LAYER2' && subtype) return subtype;
  const name = decoded(PROTOCOL_CODES, protocol) ?? (protocol === undefined ? 'unknown' : `protocol ${protocol}`);
  const detail = flowType === 'TCP_UDP' ? destinationPort : subtype;
  return detail === undefined ? name : `${name}/${detail}`;
}

export function decodeFlow(record: FlowRecord, flowType: FlowType): Flow {
  const { startTime = 0, endTime = startTime, ruleId, direction, controlSourceIp, controlDestinationIp } = record;
  const byMac = flowType === 'LAYER2';

  return {
    startTime,
    endTime,
    verdict: decoded(VERDICT_CODES, record.blocked) ?? 'unknown',
    ruleId: ruleId === '0' ? undefined : ruleId,
    networkId: record.networkId,
    source: (byMac ? record.sourceMac : record.sourceIp) ?? record.sourceMac ?? '',
    destination: (byMac ? record.destinationMac : record.destinationIp) ?? record.destinationMac ?? '',
    service: serviceOf(record, flowType),
    direction: decoded(DIRECTION_CODES, direction) ?? (direction === undefined ? '' : `Direction ${direction}`),
    control: controlSourceIp && controlDestinationIp && `${controlSourceIp} to ${controlDestinationIp}`,
    sessions: record.sessions ?? 0,
    packets: (record.sourcePackets ?? 0) + (record.destinationPackets ?? 0),
    bytes: (record.sourceBytes ?? 0) + (record.destinationBytes ?? 0),
  };
}

export function isBlocked({ verdict }: Pick<Flow, 'verdict'>): boolean {
  return verdict === 'blocked' || verdict === 'spoofGuard';
}
