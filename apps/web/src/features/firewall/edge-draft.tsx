/** An edge's firewall and NAT are two documents on the manager, and one draft to the user. */
import { edgeFirewall } from '@parapet/model/resources/firewall/firewall';
import type { Firewall } from '@parapet/model/resources/firewall/firewall-schema';
import { edgeNat } from '@parapet/model/resources/nat/nat';
import type { Nat } from '@parapet/model/resources/nat/nat-schema';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { usePermission, useSession } from '~/api/session.ts';
import { DraftBar } from '~/components/rules/draft-bar.tsx';
import { withTypedObjects } from '~/components/rules/typed-object-writes.ts';
import { useDraft, type Draft } from '~/components/rules/use-draft.ts';

type Part = 'firewall' | 'nat';

export interface EdgeDraft {
  firewall: Draft<Firewall> | undefined;
  nat: Draft<Nat> | undefined;
  /** Takes back the last edit, in whichever part it was. */
  undo: (() => void) | undefined;
}

/** The part that each edit was in, oldest first. Like the undo steps themselves, it lasts until a reload. */
const editOrders = new Map<string, Part[]>();

function editOrderOf(key: string): Part[] {
  const order = editOrders.get(key) ?? [];
  editOrders.set(key, order);
  return order;
}

export function useEdgeDraft(edgeId: string): EdgeDraft {
  const { managerId, user } = useSession();
  const params = { edgeId };
  const drafts = {
    firewall: useDraft(edgeFirewall, params, useResource(edgeFirewall, params).data),
    nat: useDraft(edgeNat, params, useResource(edgeNat, params).data),
  };
  const key = `${user} ${managerId} ${edgeId}`;

  const tracked = <Data,>(part: Part, draft: Draft<Data> | undefined): Draft<Data> | undefined =>
    draft && {
      ...draft,
      edit(change) {
        editOrderOf(key).push(part);
        draft.edit(change);
      },
    };
  const undo = (): void => {
    const order = editOrderOf(key);
    const [part = 'firewall'] = order.splice(order.findLastIndex((edited) => drafts[edited]?.undo));
    drafts[part]?.undo?.();
  };

  return {
    firewall: tracked('firewall', drafts.firewall),
    nat: tracked('nat', drafts.nat),
    undo: (drafts.firewall?.undo ?? drafts.nat?.undo) && undo,
  };
}

export function EdgeDraftBar({ edgeId, draft }: { edgeId: string; draft: EdgeDraft }): ReactNode {
  const { managerId } = useSession();
  const { allowed } = usePermission('firewall');
  const { firewall, nat, undo } = draft;
  const parts = [firewall?.write && 'the firewall', nat?.write && 'NAT'].filter(Boolean);

  return (
    allowed && (
      <DraftBar
        title={`Publish ${parts.join(' and ')}`}
        drafts={[firewall, nat].flatMap((part) => (part ? [{ ...part, undo }] : []))}
        prepare={firewall?.write && ((writes) => withTypedObjects(managerId, edgeId, writes))}
      />
    )
  );
}
