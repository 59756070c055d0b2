import type { Params } from '@parapet/model/resource';
import {
  approveAddresses,
  spoofGuardEntries,
  vnicTitle,
  type Approval,
  type SpoofGuardEntry,
} from '@parapet/model/resources/app-firewall/spoofguard';
import { reapply } from '@parapet/model/schema/reapply';
import { useState, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { runAction } from '~/api/writes.ts';
import { Field } from '~/components/forms/field.tsx';
import { ActionDrawer } from '~/components/forms/write-drawers.tsx';

/** What is approved comes before what was seen, or setting one address would approve a spoofed other one. */
function standingApproval(entry: SpoofGuardEntry): { spoofguard: Approval[] } {
  const approval = {
    id: entry.id,
    vnicUuid: entry.vnicUuid,
    approvedIpAddress: { ipAddress: entry.approvedIpAddress[0] ?? entry.detectedIpAddress[0] ?? '' },
    approvedMacAddress: entry.approvedMacAddress ?? entry.detectedMacAddress ?? '',
  };
  return { spoofguard: [approval] };
}

interface Props {
  params: Params;
  entry: SpoofGuardEntry;
  onClose(): void;
}

export function AddressDrawer({ params, entry, onClose }: Props): ReactNode {
  const [base] = useState(() => standingApproval(entry));
  // A colleague's approval takes the vNIC off the list that it was opened from.
  const active = useResource(spoofGuardEntries, { ...params, state: 'ACTIVE' }).data?.data;
  const theirs = standingApproval(active?.find(({ id }) => id === entry.id) ?? entry);

  return (
    <ActionDrawer
      resource={approveAddresses}
      params={params}
      defaults={base}
      title={`Set the address of ${vnicTitle(entry)}`}
      review={(_, mine) => {
        const { data, clashes } = reapply(approveAddresses.schema, { base, mine, theirs });
        return { writes: [runAction(approveAddresses, params, data)], notes: clashes };
      }}
      onClose={onClose}
    >
      <Field path="spoofguard.0.approvedIpAddress.ipAddress" help="A vNIC has one IPv4 address." first />
      <Field path="spoofguard.0.approvedMacAddress" />
    </ActionDrawer>
  );
}
