import { isInUse } from '@parapet/model/resources/edges/vnic';
import { vnicNames } from '@parapet/model/resources/edges/vnic-reference';
import type { Firewall } from '@parapet/model/resources/firewall/firewall-schema';
import { matchingFirewallRule, sameEffect } from '@parapet/model/resources/nat/matching-rule';
import { checkNat, edgeNat, type NatContext } from '@parapet/model/resources/nat/nat';
import { natRuleSchema, type Nat, type NatRule } from '@parapet/model/resources/nat/nat-schema';
import type { VisibleObjects } from '@parapet/model/resources/objects/visible-objects';
import { blank } from '@parapet/model/schema/complete';
import { Power } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';

import { useResource, useRuleContext } from '~/api/resources.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useRouteParam } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import { Page } from '~/components/page.tsx';
import { RuleDrawer } from '~/components/rules/rule-drawer.tsx';
import { RuleTable } from '~/components/rules/rule-table.tsx';
import type { Draft } from '~/components/rules/use-draft.ts';
import { useNatFindings } from '~/components/rules/use-rule-findings.ts';
import { NatSheet } from '~/components/spreadsheets/rule-sheets.tsx';
import { EmptyState, LoadingState } from '~/components/states.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { EdgeDraftBar, useEdgeDraft } from './edge-draft.tsx';
import { firewallRuleKind } from './firewall-columns.tsx';
import { MatchingRuleOffer } from './matching-rule-offer.tsx';
import { natColumns, natRuleKind } from './nat-columns.tsx';
import { NatRuleFields } from './nat-rule-fields.tsx';
import { checkRule } from './rule-check.ts';

interface Props {
  edgeId: string;
  draft: Draft<Nat>;
  firewall: Draft<Firewall> | undefined;
  context: NatContext;
}

function NatRules({ edgeId, draft, firewall, context }: Props): ReactNode {
  const { natRules, enabled } = draft.data;
  const { vnics } = context;
  const columns = useMemo(() => natColumns(vnics), [vnics]);
  const findings = useNatFindings(edgeId, draft);
  const [offer, setOffer] = useState<{ ruleId: string | undefined; objects: VisibleObjects }>();
  const uplink = vnics.find((vnic) => vnic.type === 'uplink' && isInUse(vnic));

  const shared = {
    kind: natRuleKind,
    rules: natRules,
    published: draft.base.natRules,
    onChange: (change: (rules: readonly NatRule[]) => NatRule[]) =>
      draft.edit((nat) => ({ ...nat, natRules: change(nat.natRules) })),
  };

  const addMatchingRule = (rule: NatRule): void => {
    const match = offer && offer.ruleId === rule.ruleId ? matchingFirewallRule(rule, offer.objects) : undefined;
    setOffer(undefined);
    if (!match || firewall?.data.firewallRules.some((held) => sameEffect(held, match))) return;

    const { list } = firewallRuleKind;
    firewall?.edit((data) => ({ ...data, firewallRules: list.insert(data.firewallRules, [list.asNew(match)]) }));
  };

  return (
    <>
      {!enabled && <Notice tone="warn">NAT is off, so these rules have no effect.</Notice>}
      {firewall?.data.enabled === false && (
        <Notice tone="warn">NAT runs inside the firewall, which is off, so these rules have no effect.</Notice>
      )}
      <RuleTable
        {...shared}
        columns={columns}
        findings={findings}
        exporter={<NatSheet {...shared} edgeId={edgeId} context={context} />}
        empty={<EmptyState title="No NAT rules">DNAT publishes a server. SNAT lets machines out.</EmptyState>}
      />
      <RuleDrawer
        {...shared}
        source={draft.source}
        schema={natRuleSchema}
        create={() => blank(natRuleSchema, { action: 'dnat', vnic: uplink?.index })}
        crossCheck={(rule) =>
          checkRule(natRuleKind.list, natRules, rule, (few) => checkNat({ ...draft.data, natRules: few }, context))
        }
        names={vnicNames(context)}
        onSaved={addMatchingRule}
      >
        {(form) => (
          <NatRuleFields form={form} vnics={vnics}>
            {firewall && (
              <MatchingRuleOffer
                edgeId={edgeId}
                rule={form.values}
                firewallRules={firewall.data.firewallRules}
                checked={offer !== undefined && offer.ruleId === form.values.ruleId}
                onChange={(objects) => setOffer(objects && { ruleId: form.values.ruleId, objects })}
              />
            )}
          </NatRuleFields>
        )}
      </RuleDrawer>
    </>
  );
}

export default function NatPage(): ReactNode {
  const edgeId = useRouteParam('edgeId');
  const published = useResource(edgeNat, { edgeId });
  const rules = useRuleContext(edgeNat, { edgeId });
  const edgeDraft = useEdgeDraft(edgeId);
  const { nat, firewall } = edgeDraft;

  return (
    <Page
      fill
      title="NAT"
      description="The first rule that matches translates. Changes share a draft with the firewall."
      actions={
        nat && (
          <WriteButton
            area="nat"
            variant="default"
            icon={Power}
            onClick={() => nat.edit((data) => ({ ...data, enabled: !data.enabled }))}
          >
            Turn NAT {nat.data.enabled ? 'off' : 'on'}
          </WriteButton>
        )
      }
    >
      <Loaded query={published} lines={10}>
        {() => (
          <Loaded query={rules} lines={10}>
            {({ context }) =>
              nat ? (
                <NatRules edgeId={edgeId} draft={nat} firewall={firewall} context={context} />
              ) : (
                <LoadingState lines={10} />
              )
            }
          </Loaded>
        )}
      </Loaded>
      <EdgeDraftBar edgeId={edgeId} draft={edgeDraft} />
    </Page>
  );
}
