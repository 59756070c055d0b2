import { isBlocked } from '@parapet/model/resources/flows/flow';
import type { Caller, ManagerClient } from '@parapet/vshield/client/manager-client';

import { readFlows, type FlowRange } from './read-flows.ts';

export interface BlockedCount {
  flows: number;
  /** Those blocked by a rule or by SpoofGuard. */
  blocked: number;
  bySpoofGuard: number;
  /** False when the range has more flows than were read. */
  complete: boolean;
}

/** Counts for one range. Ranges that touch count every flow once. */
export async function countBlockedFlows(
  client: ManagerClient,
  caller: Caller,
  range: FlowRange,
  limit?: number,
): Promise<BlockedCount> {
  const count = { flows: 0, blocked: 0, bySpoofGuard: 0, complete: true };

  for await (const { flows, read, cutShort } of readFlows(client, caller, range, limit)) {
    count.flows = read;
    count.blocked += flows.filter(isBlocked).length;
    count.bySpoofGuard += flows.filter(({ verdict }) => verdict === 'spoofGuard').length;
    count.complete = cutShort === undefined;
  }
  return count;
}
