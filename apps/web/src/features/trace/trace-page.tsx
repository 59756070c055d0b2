import { edgeFirewall } from '@parapet/model/resources/firewall/firewall';
import { edgeNat } from '@parapet/model/resources/nat/nat';
import { edgeRouting } from '@parapet/model/resources/routing/routing';
import { edgePolicy } from '@parapet/policy/adapters/edge-policy';
import { useMemo, type ReactNode } from 'react';

import { useResource, useRuleContext } from '~/api/resources.ts';
import { PacketTrace } from '~/components/analysis/packet-trace.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useRouteParam } from '~/components/location.ts';
import { Page } from '~/components/page.tsx';
import { useDraft } from '~/components/rules/use-draft.ts';
import { LoadingState } from '~/components/states.tsx';

export default function TracePage(): ReactNode {
  const edgeId = useRouteParam('edgeId');
  const params = { edgeId };
  const firewallRead = useResource(edgeFirewall, params);
  const contextRead = useRuleContext(edgeFirewall, params);
  const natRead = useResource(edgeNat, params);
  const routingRead = useResource(edgeRouting, params);
  const firewallDraft = useDraft(edgeFirewall, params, firewallRead.data);
  const natDraft = useDraft(edgeNat, params, natRead.data);

  // Where NAT or routing cannot be read, the trace goes as far as it can and says that they are not known.
  const loading = natRead.isPending || routingRead.isPending || !firewallDraft || (natRead.data && !natDraft);
  const context = contextRead.data?.context;
  const firewall = firewallRead.data?.data;
  const nat = natRead.data?.data;
  const routing = routingRead.data?.data;
  const published = useMemo(
    () => context && firewall && edgePolicy({ ...context, firewall, nat, routing }),
    [context, firewall, nat, routing],
  );

  const draftedFirewall = firewallDraft?.write || natDraft?.write ? firewallDraft?.data : undefined;
  const draftedNat = natDraft?.data;
  const draft = useMemo(
    () => context && draftedFirewall && edgePolicy({ ...context, firewall: draftedFirewall, nat: draftedNat, routing }),
    [context, draftedFirewall, draftedNat, routing],
  );

  return (
    <Page
      title="Trace"
      description="Follows a packet through interface, DNAT, firewall, route and SNAT. VPN tunnels and the load balancer are not followed."
    >
      <Loaded query={firewallRead}>
        {() => (
          <Loaded query={contextRead}>
            {() =>
              published && !loading ? (
                <PacketTrace firewall={{ kind: 'edge', id: edgeId }} published={published} draft={draft} />
              ) : (
                <LoadingState />
              )
            }
          </Loaded>
        )}
      </Loaded>
    </Page>
  );
}
