import { isAddress } from '../addresses.ts';
import { statePart, type Estate } from '../estate.ts';
import { anyText, conform, group, ignored, many, oneOf, required, such, type Grammar } from '../grammar.ts';
import { bodyOf, NO_CONTENT, ok, route, type Request, type Route } from '../http/route.ts';
import { machinesOf, type Machine } from '../objects/inventory.ts';
import { isMac } from '../objects/object-kinds.ts';
import { invalid, notFound } from '../refusal.ts';
import { all, node, textAt, type Content, type Node } from '../xml.ts';
import { contextAt, namespacesOf } from './contexts.ts';

const SPOOFGUARD = '/api/2.0/spoofguard';

interface Approval {
  ip: string;
  mac: string;
  by: string;
  on: number;
}

interface Vnic {
  machine: Machine;
  /** The address that it is using. Missing while the machine is off. */
  seen: string | undefined;
  approved?: Approval | undefined;
  published?: Approval | undefined;
}

export const spoofGuardOf = statePart((estate: Estate) => {
  const on = Date.now() - 20 * 86_400_000;
  const vnics = machinesOf(estate).map((machine): Vnic => {
    const { role, ip, mac } = machine;
    // One kiosk is new, another has taken its neighbour's address, and a lab machine is off.
    const approved = role === 'kiosk-03' ? undefined : { ip, mac, by: 'security', on };
    const seen = role === 'lab-02' ? undefined : role === 'kiosk-02' ? ip.replace(/12$/, '11') : ip;
    return { machine, seen, approved, published: approved };
  });
  return { vnics, modes: new Map(machinesOf(estate).map(({ datacenterId }) => [datacenterId, 'MANUAL'])) };
});

const STATES: Record<string, (vnic: Vnic, neighbours: Vnic[]) => boolean> = {
  ACTIVE: ({ seen }) => seen !== undefined,
  INACTIVE: ({ seen }) => seen === undefined,
  PUBLISHED: ({ published }) => published !== undefined,
  UNPUBLISHED: ({ approved, published }) => approved?.ip !== published?.ip || approved?.mac !== published?.mac,
  REVIEW_PENDING: ({ seen, approved }) => seen !== undefined && seen !== approved?.ip,
  DUPLICATE: (vnic, neighbours) =>
    vnic.seen !== undefined && neighbours.some((other) => other !== vnic && other.seen === vnic.seen),
};

function vnicsAt(request: Request): Vnic[] {
  const { id } = contextAt(request);
  const own = namespacesOf(request.estate);
  return spoofGuardOf(request.estate).vnics.filter(
    ({ machine: { portGroupId, datacenterId } }) => (own.has(portGroupId) ? portGroupId : datacenterId) === id,
  );
}

function showApproval(prefix: string, approval: Approval | undefined): Content {
  if (!approval) return {};
  return {
    [`${prefix}IpAddress`]: { ipAddress: approval.ip },
    [`${prefix}MacAddress`]: approval.mac,
    [`${prefix}By`]: approval.by,
    [`${prefix}On`]: approval.on,
  };
}

function show({ machine, seen, approved, published }: Vnic): Content {
  return {
    id: machine.vnicUuid,
    vnicUuid: machine.vnicUuid,
    nicName: `${machine.name} - Network adapter 1`,
    detectedIpAddress: seen && { ipAddress: seen },
    detectedMacAddress: seen && machine.mac,
    ...showApproval('approved', approved),
    ...showApproval('published', published),
  };
}

/** Each vNIC that the body names, with its element. All are checked before any is changed. */
function named(request: Request, more: Grammar = {}): [Vnic, Node][] {
  const vnics = vnicsAt(request);
  const body = bodyOf(request, 'spoofguardList');
  conform(body, { spoofguard: required(many(group({ id: required(anyText), vnicUuid: required(anyText), ...more }))) });

  return all(body, 'spoofguard').map((entry) => {
    const id = textAt(entry, 'id') ?? '';
    const vnic = vnics.find(({ machine }) => machine.vnicUuid === id && id === textAt(entry, 'vnicUuid'));
    if (!vnic) throw notFound(id);
    return [vnic, entry];
  });
}

export const spoofGuardRoutes: Route[] = [
  route(`GET ${SPOOFGUARD}/setting/{contextId}`, 'read', (request) => {
    const { id } = contextAt(request);
    const operationMode = spoofGuardOf(request.estate).modes.get(id) ?? 'DISABLE';
    return ok(node('spoofguardsetting', { id: `spoofguard-${id}`, scope: { id }, operationMode }));
  }),

  route(`POST ${SPOOFGUARD}/setting/{contextId}`, 'security', (request) => {
    const { id } = contextAt(request);
    const body = bodyOf(request, 'spoofguardsetting');
    conform(body, { id: ignored, scope: ignored, operationMode: required(oneOf('TOFU', 'MANUAL', 'DISABLE')) });
    const mode = textAt(body, 'operationMode') ?? '';
    spoofGuardOf(request.estate).modes.set(id, mode);

    for (const vnic of mode === 'TOFU' ? vnicsAt(request) : []) {
      if (vnic.seen && !vnic.approved && !vnic.published)
        vnic.approved = vnic.published = { ip: vnic.seen, mac: vnic.machine.mac, by: 'system', on: Date.now() };
    }
    return NO_CONTENT;
  }),

  route('GET /api/2.0/services/spoofguard/{contextId}', 'read', (request) => {
    const vnics = vnicsAt(request);
    const state = request.query.get('list') ?? '';
    const isIn = Object.hasOwn(STATES, state) ? STATES[state] : undefined;
    if (!isIn) throw invalid(`Invalid list type '${state}'.`);
    return ok(node('spoofguardList', { spoofguard: vnics.filter((vnic) => isIn(vnic, vnics)).map(show) }));
  }),

  route(`POST ${SPOOFGUARD}/{contextId}?action=approve`, 'security', (request) => {
    const addresses = {
      approvedIpAddress: required(group({ ipAddress: required(such(isAddress)) })),
      approvedMacAddress: required(such(isMac)),
    };
    for (const [vnic, entry] of named(request, addresses)) {
      const [ip = '', mac = ''] = [textAt(entry, 'approvedIpAddress/ipAddress'), textAt(entry, 'approvedMacAddress')];
      vnic.approved = { ip, mac, by: request.account.userId, on: Date.now() };
    }
    return NO_CONTENT;
  }),

  route(`POST ${SPOOFGUARD}/{contextId}?action=delete`, 'security', (request) => {
    for (const [vnic] of named(request)) vnic.approved = undefined;
    return NO_CONTENT;
  }),

  route(`POST ${SPOOFGUARD}/{contextId}?action=publish`, 'security', (request) => {
    for (const vnic of vnicsAt(request)) {
      if (STATES.UNPUBLISHED?.(vnic, []))
        vnic.published = vnic.approved && { ...vnic.approved, by: request.account.userId, on: Date.now() };
    }
    return NO_CONTENT;
  }),
];
