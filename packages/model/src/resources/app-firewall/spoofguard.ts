/** The feature is in the guide, but none of its 5.x calls could be confirmed. */
import * as z from 'zod';

import { ipAddress, macAddress } from '../../network/fields.ts';
import { call, defineAction, defineDocument, defineReport, type Params, type Reader } from '../../resource.ts';
import type { Names } from '../../schema/difference.ts';
import { choice, field, list, owned, text } from '../../schema/fields.ts';

const SPOOFGUARD = '/api/2.0/spoofguard';
const shared = {
  area: 'spoofGuard',
  scopes: ({ contextId }: Params): string[] => [`spoofguard:${contextId}`],
} as const;

export const SPOOFGUARD_MODES = { DISABLE: 'Off', TOFU: 'Trust on first use', MANUAL: 'Approve every address' };
const STATES = ['ACTIVE', 'INACTIVE', 'PUBLISHED', 'UNPUBLISHED', 'REVIEW_PENDING', 'DUPLICATE'] as const;
export type SpoofGuardState = (typeof STATES)[number];

const addressesSchema = list(z.string(), { item: 'ipAddress' });

const entrySchema = z.object({
  id: z.string(),
  vnicUuid: z.string(),
  nicName: z.string().optional(),
  detectedIpAddress: addressesSchema,
  detectedMacAddress: z.string().optional(),
  approvedIpAddress: addressesSchema,
  approvedMacAddress: z.string().optional(),
  approvedBy: z.string().optional(),
  approvedOn: z.string().optional(),
  publishedIpAddress: addressesSchema,
  publishedMacAddress: z.string().optional(),
  publishedBy: z.string().optional(),
  publishedOn: z.string().optional(),
});

export type SpoofGuardEntry = z.output<typeof entrySchema>;

export function vnicTitle({ nicName, vnicUuid }: SpoofGuardEntry): string {
  return nicName ?? vnicUuid;
}

export const spoofGuardEntries = defineReport({
  ...shared,
  name: 'spoofguard-addresses',
  title: 'SpoofGuard addresses',
  route: '/spoofguard/{contextId}/addresses',
  params: { state: z.enum(STATES).default('ACTIVE') },
  read: call('GET', '/api/2.0/services/spoofguard/{contextId}?list={state}', 'inferred'),
  root: 'spoofguardList',
  schema: list(entrySchema, { item: 'spoofguard', key: 'id' }),
});

function readEntries(read: Reader, params: Params, state: SpoofGuardState): Promise<SpoofGuardEntry[]> {
  return read(spoofGuardEntries, { ...params, state });
}

async function readAllEntries(read: Reader, params: Params): Promise<SpoofGuardEntry[]> {
  return (await Promise.all([readEntries(read, params, 'ACTIVE'), readEntries(read, params, 'INACTIVE')])).flat();
}

function entryNames(entries: SpoofGuardEntry[]): Names {
  const names = new Map(entries.map((entry) => [entry.id, vnicTitle(entry)]));
  return (id) => names.get(id);
}

export const spoofGuard = defineDocument({
  ...shared,
  name: 'spoofguard',
  title: 'SpoofGuard',
  route: '/spoofguard/{contextId}',
  read: call('GET', `${SPOOFGUARD}/setting/{contextId}`, 'inferred'),
  replace: call('POST', `${SPOOFGUARD}/setting/{contextId}`, 'inferred'),
  root: 'spoofguardsetting',
  schema: z.object({ id: owned(), operationMode: choice(SPOOFGUARD_MODES, { label: 'Mode' }) }),
  warnings({ after }) {
    if (after?.operationMode === 'MANUAL')
      return ['Every vNIC whose address is not approved and published is blocked, including each new machine.'];
    return after?.operationMode === 'DISABLE' ? ['Any machine will be able to use any address.'] : [];
  },
});

const vnicFields = { id: text({ label: 'vNIC', reference: true }), vnicUuid: text({ label: 'vNIC id', mono: true }) };
const VNIC_LIST = { noun: 'approval for', title: ({ id }: { id: string }): string => id };

const approvalSchema = z.object({
  ...vnicFields,
  approvedIpAddress: field(z.object({ ipAddress: ipAddress() }), { label: '' }),
  approvedMacAddress: macAddress({ label: 'MAC address' }),
});

export type Approval = z.output<typeof approvalSchema>;

/** An approval takes the place of the last one whole, which may be a colleague's of a moment ago. */
function replacements({ id, approvedIpAddress, approvedMacAddress }: Approval, entries: SpoofGuardEntry[]): string[] {
  const held = entries.find((entry) => entry.id === id);
  if (!held) return [];

  const given = [approvedIpAddress.ipAddress, approvedMacAddress.toLowerCase()];
  const lost = [...held.approvedIpAddress, held.approvedMacAddress].filter(
    (address) => address && !given.includes(address.toLowerCase()),
  );
  const by = held.approvedBy ? `, which ${held.approvedBy} approved` : '';
  return lost.length > 0 ? [`${vnicTitle(held)} may no longer use ${lost.join(' or ')}${by}.`] : [];
}

export const approveAddresses = defineAction({
  ...shared,
  name: 'spoofguard-approve',
  title: 'Approve addresses',
  route: '/spoofguard/{contextId}/approve',
  run: call('POST', `${SPOOFGUARD}/{contextId}?action=approve`, 'inferred', { root: 'spoofguardList' }),
  schema: z.object({ spoofguard: list(approvalSchema, VNIC_LIST, { label: 'vNICs', required: true }) }),
  context: readAllEntries,
  names: entryNames,
  warnings: ({ after }, entries) => [
    ...(after?.spoofguard ?? []).flatMap(({ id, approvedIpAddress: { ipAddress: address } }) =>
      entries
        .filter((other) => other.id !== id && other.approvedIpAddress.includes(address))
        .map((other) => `${address} is already approved for ${vnicTitle(other)}.`),
    ),
    ...(after?.spoofguard ?? []).flatMap((approval) => replacements(approval, entries)),
    'Approvals take effect when you publish them.',
  ],
  async verify(read, params, { spoofguard }) {
    const approved = new Map((await readAllEntries(read, params)).map((entry) => [entry.id, entry.approvedIpAddress]));
    return spoofguard.every(({ id, approvedIpAddress }) => approved.get(id)?.includes(approvedIpAddress.ipAddress));
  },
});

export const revokeAddresses = defineAction({
  ...shared,
  name: 'spoofguard-revoke',
  title: 'Withdraw approvals',
  route: '/spoofguard/{contextId}/revoke',
  run: call('POST', `${SPOOFGUARD}/{contextId}?action=delete`, 'inferred', { root: 'spoofguardList' }),
  schema: z.object({ spoofguard: list(z.object(vnicFields), VNIC_LIST, { label: 'vNICs', required: true }) }),
  context: readAllEntries,
  names: entryNames,
  warnings: () => ['Once you publish, the vNIC is blocked until an address is approved for it.'],
  async verify(read, params, { spoofguard }) {
    const revoked = new Set(spoofguard.map(({ id }) => id));
    return (await readAllEntries(read, params)).every(
      ({ id, approvedIpAddress }) => !revoked.has(id) || approvedIpAddress.length === 0,
    );
  },
});

export const publishSpoofGuard = defineAction({
  ...shared,
  name: 'spoofguard-publish',
  title: 'Publish SpoofGuard approvals',
  route: '/spoofguard/{contextId}/publish',
  run: call('POST', `${SPOOFGUARD}/{contextId}?action=publish`, 'inferred'),
  schema: z.object({}),
  context: (read: Reader, params: Params) => readEntries(read, params, 'UNPUBLISHED'),
  warnings: (_, entries) =>
    entries.map((entry) =>
      entry.approvedIpAddress.length > 0
        ? `${vnicTitle(entry)} may use only ${entry.approvedIpAddress.join(', ')}.`
        : `${vnicTitle(entry)} has no approved address, and is blocked.`,
    ),
  verify: async (read, params) => (await readEntries(read, params, 'UNPUBLISHED')).length === 0,
});
