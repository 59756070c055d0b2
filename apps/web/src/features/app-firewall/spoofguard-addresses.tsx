import {
  approveAddresses,
  revokeAddresses,
  spoofGuardEntries,
  vnicTitle,
  type Approval,
  type SpoofGuardEntry,
  type SpoofGuardState,
} from '@parapet/model/resources/app-firewall/spoofguard';
import { Check, CheckCheck, Pencil, X } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { runAction } from '~/api/writes.ts';
import { countOf, formatTime } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import { Status, type Tone } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { useLastFound } from '~/components/use-last-found.ts';
import { WriteButton, type MenuAction } from '~/components/write-controls.tsx';

import { AddressDrawer } from './spoofguard-address-drawer.tsx';

function isApprovable(entry: SpoofGuardEntry): boolean {
  const [seen] = entry.detectedIpAddress;
  const otherMac = entry.detectedMacAddress !== undefined && entry.detectedMacAddress !== entry.approvedMacAddress;
  return seen !== undefined && (otherMac || !entry.approvedIpAddress.includes(seen));
}

function standingOf(entry: SpoofGuardEntry): [Tone, string] {
  const { approvedIpAddress, approvedMacAddress, publishedIpAddress, publishedMacAddress } = entry;
  if (approvedIpAddress.join() !== publishedIpAddress.join() || approvedMacAddress !== publishedMacAddress)
    return ['accent', 'Not published'];
  if (approvedIpAddress.length === 0) return ['warn', 'Not approved'];
  return isApprovable(entry) ? ['bad', 'Other address'] : ['good', 'Approved'];
}

const columns: Column<SpoofGuardEntry>[] = [
  { id: 'vnic', header: 'vNIC', share: 4, value: vnicTitle },
  {
    id: 'standing',
    header: 'State',
    width: 136,
    facet: true,
    value: (entry) => standingOf(entry)[1],
    cell: (entry) => <Status tone={standingOf(entry)[0]}>{standingOf(entry)[1]}</Status>,
  },
  {
    id: 'mac',
    header: 'MAC address',
    width: 160,
    mono: true,
    value: (entry) => entry.detectedMacAddress ?? entry.approvedMacAddress,
  },
  { id: 'detected', header: 'Seen using', mono: true, value: (entry) => entry.detectedIpAddress.join(', ') },
  { id: 'approved', header: 'Approved', mono: true, value: (entry) => entry.approvedIpAddress.join(', ') },
  { id: 'published', header: 'Published', mono: true, value: (entry) => entry.publishedIpAddress.join(', ') },
  {
    id: 'by',
    header: 'Approved by',
    share: 3.5,
    value: ({ approvedBy, approvedOn }) =>
      [approvedBy, approvedOn && formatTime(Number(approvedOn) || approvedOn)].filter(Boolean).join(', '),
  },
];

function approvalOf(entry: SpoofGuardEntry): Approval {
  return {
    id: entry.id,
    vnicUuid: entry.vnicUuid,
    approvedIpAddress: { ipAddress: entry.detectedIpAddress[0] ?? entry.approvedIpAddress[0] ?? '' },
    approvedMacAddress: entry.detectedMacAddress ?? entry.approvedMacAddress ?? '',
  };
}

interface Props {
  contextId: string;
  state: SpoofGuardState;
  empty: string;
}

export function SpoofGuardAddresses({ contextId, state, empty }: Props): ReactNode {
  const params = { contextId };
  const review = useReview();
  const query = useResource(spoofGuardEntries, { contextId, state });
  const [editingId, edit] = useSearchParam('vnic');
  const editing = useLastFound(
    editingId,
    query.data?.data.find(({ id }) => id === editingId),
  );
  const approvable = query.data?.data.filter(isApprovable) ?? [];

  const approve = (entries: SpoofGuardEntry[]): unknown =>
    review({
      title: `Approve ${countOf(entries.length, 'address', 'addresses')}`,
      verb: 'Approve',
      writes: [runAction(approveAddresses, params, { spoofguard: entries.map(approvalOf) })],
    });
  const revoke = (entry: SpoofGuardEntry): unknown =>
    review({
      title: `Withdraw the approval of ${vnicTitle(entry)}`,
      verb: 'Withdraw',
      writes: [runAction(revokeAddresses, params, { spoofguard: [{ id: entry.id, vnicUuid: entry.vnicUuid }] })],
    });

  const actions = (entry: SpoofGuardEntry): MenuAction[] => [
    { label: 'Approve', icon: Check, disabled: !isApprovable(entry), onClick: () => approve([entry]) },
    { label: 'Set an address', icon: Pencil, onClick: () => edit(entry.id) },
    {
      label: 'Withdraw approval',
      icon: X,
      danger: true,
      disabled: entry.approvedIpAddress.length === 0,
      onClick: () => revoke(entry),
    },
  ];

  return (
    <Loaded query={query} lines={8}>
      {({ data }) => (
        <>
          <DataTable
            fill
            label="vNICs"
            rows={data}
            columns={columns}
            rowKey={({ id }) => id}
            defaultSort="vnic"
            toolbar={
              state === 'REVIEW_PENDING' &&
              approvable.length > 1 && (
                <WriteButton area="spoofGuard" variant="default" icon={CheckCheck} onClick={() => approve(approvable)}>
                  Approve all {approvable.length}
                </WriteButton>
              )
            }
            menu={{ area: 'spoofGuard', actions }}
            empty={<EmptyState title={empty} />}
          />
          {editing && (
            <AddressDrawer key={editing.id} params={params} entry={editing} onClose={() => edit(undefined)} />
          )}
        </>
      )}
    </Loaded>
  );
}
