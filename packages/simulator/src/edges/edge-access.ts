import { seesDatacenter } from '../accounts/access.ts';
import type { Account, Edge } from '../estate.ts';
import type { Request } from '../http/route.ts';
import { forbidden, notFound, Refusal } from '../refusal.ts';
import { all, put, textAt, type Node } from '../xml.ts';

export const EDGE = '/api/3.0/edges/{edgeId}';

export function datacenterOf(edge: Edge): string | undefined {
  return textAt(edge.config, 'datacenterMoid');
}

export function seesEdge(account: Account, edge: Edge): boolean {
  return seesDatacenter(account, datacenterOf(edge)) || account.scope?.includes(edge.id) === true;
}

/** The edge with this id, of any generation, if the account's scope has it. */
export function anyEdge({ estate, account }: Request, edgeId: string): Edge {
  const edge = estate.edges.get(edgeId);
  if (!edge) throw notFound(edgeId);
  if (!seesEdge(account, edge)) throw forbidden();
  return edge;
}

/** The edge that a call under `EDGE` is about. */
export function edgeOf(request: Request): Edge {
  const edge = anyEdge(request, request.params.edgeId ?? '');
  if (edge.vmVersion.startsWith('5.0')) {
    throw new Refusal(400, 10_157, `${edge.id} is a 5.0 appliance. Upgrade it before using API 3.0.`);
  }
  return edge;
}

/** The same, for a call that has to reach the appliance. */
export function reachableEdgeOf(request: Request): Edge {
  const edge = edgeOf(request);
  if (edge.health === 'RED' || edge.health === 'GREY')
    throw new Refusal(503, 10_150, `No appliance of ${edge.id} is answering.`);
  return edge;
}

export function connectedVnics(edge: Edge): Node[] {
  return all(edge.config, 'vnics/vnic').filter((vnic) => textAt(vnic, 'isConnected') === 'true');
}

export function bumpVersion(document: Node, from = document): void {
  put(document, 'version', Number(textAt(from, 'version') ?? 0) + 1);
}
