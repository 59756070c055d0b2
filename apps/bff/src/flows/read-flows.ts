import { flowPage, decodeFlow, type Flow, type FlowRecord, type FlowType } from '@parapet/model/resources/flows/flow';
import { MAX_FLOWS, type FlowSummary } from '@parapet/model/resources/flows/flow-summary';
import { shapeOf } from '@parapet/model/schema/shape';
import type { Caller, ManagerClient } from '@parapet/vshield/client/manager-client';
import { ManagerError } from '@parapet/vshield/client/manager-error';
import { readPage } from '@parapet/vshield/client/read-reply';

const PAGING = { start: 'startIndex', size: 'pageSize', pageSize: 1024 };

export interface FlowRange {
  contextId: string;
  flowType: FlowType;
  /** Flows that began from this time, and before `to`. */
  from: number;
  to: number;
}

export interface FlowBatch extends Pick<FlowSummary, 'read' | 'total' | 'cutShort'> {
  flows: Flow[];
}

/** The flows of a range, a page at a time. It keeps none of them, and asks for a page only when the last is taken. */
export async function* readFlows(
  client: ManagerClient,
  caller: Caller,
  { contextId, flowType, from, to }: FlowRange,
  limit = MAX_FLOWS,
): AsyncGenerator<FlowBatch> {
  const request = {
    call: flowPage.read,
    layout: { root: flowPage.root, paging: PAGING },
    shape: shapeOf(flowPage.schema),
    // Both of the manager's bounds are exclusive, so ranges that touch would lose the flows between them.
    params: { contextId, flowType, startTime: String(Math.max(0, from - 1)), endTime: String(to) },
  };
  let previous = '';

  for (let read = 0; ;) {
    const { data, totalCount: total } = await readPage(client, caller, request, read);
    // Text cut from a reply keeps the whole reply alive, and a trip through JSON frees it.
    const json = JSON.stringify(data);
    const records: FlowRecord[] = JSON.parse(json);
    if (records.length > 1 && json === previous)
      throw new ManagerError('malformed', 'The manager sends the same page of flows whichever one is asked for.');
    previous = json;

    const flows = records.slice(0, limit - read).map((record) => decodeFlow(record, flowType));
    read += flows.length;

    const overLimit = flows.length < records.length || (read === limit && (total ?? 0) > limit);
    const endedEarly = records.length === 0 && read < (total ?? 0);
    yield { flows, read, total, cutShort: overLimit ? 'limit' : endedEarly ? 'manager' : undefined };
    if (overLimit || records.length === 0 || read >= (total ?? Infinity)) return;
  }
}
