import { edgeFirewall, firewallNames, type FirewallContext } from '@parapet/model/resources/firewall/firewall';
import {
  firewallRuleSchema,
  type Firewall,
  type FirewallRule,
} from '@parapet/model/resources/firewall/firewall-schema';
import { blank } from '@parapet/model/schema/complete';
import type { FieldError } from '@parapet/model/schema/validate';
import { SlidersHorizontal } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';

import { useResource, useRuleContext } from '~/api/resources.ts';
import { usePermission } from '~/api/session.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useRouteParam, useSearchParam } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import { Page } from '~/components/page.tsx';
import { RuleDrawer } from '~/components/rules/rule-drawer.tsx';
import { RuleTable } from '~/components/rules/rule-table.tsx';
import type { Draft } from '~/components/rules/use-draft.ts';
import { useEdgeFindings } from '~/components/rules/use-rule-findings.ts';
import { FirewallSheet } from '~/components/spreadsheets/rule-sheets.tsx';
import { EmptyState, LoadingState } from '~/components/states.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { EdgeDraftBar, useEdgeDraft } from './edge-draft.tsx';
import { firewallColumns, firewallRuleKind } from './firewall-columns.tsx';
import { FirewallRuleFields } from './firewall-rule-fields.tsx';
import { FirewallSettingsDrawer } from './firewall-settings-drawer.tsx';
import { firewallTerms } from './firewall-terms.ts';
import { checkRule } from './rule-check.ts';

function FirewallRules({
  edgeId,
  draft,
  context,
}: {
  edgeId: string;
  draft: Draft<Firewall>;
  context: FirewallContext;
}): ReactNode {
  const { firewallRules, defaultPolicy, enabled } = draft.data;
  const terms = useMemo(() => firewallTerms(context), [context]);
  const columns = useMemo(() => firewallColumns(edgeId, terms), [edgeId, terms]);
  const findings = useEdgeFindings(edgeId, draft, context);

  // The last rule is the manager's picture of the default policy, so it follows the draft.
  const rules = useMemo(
    () => firewallRules.map((rule) => (rule.ruleType === 'default_policy' ? { ...rule, ...defaultPolicy } : rule)),
    [firewallRules, defaultPolicy],
  );
  const shared = {
    kind: firewallRuleKind,
    rules,
    published: draft.base.firewallRules,
    onChange: (change: (rules: readonly FirewallRule[]) => FirewallRule[]) =>
      draft.edit((firewall) => ({ ...firewall, firewallRules: change(firewall.firewallRules) })),
  };

  const crossCheck = (rule: FirewallRule): FieldError[] =>
    checkRule(firewallRuleKind.list, firewallRules, rule, (few) =>
      edgeFirewall.check?.({ ...draft.data, firewallRules: few }, context, { edgeId }),
    );

  return (
    <>
      {!enabled && (
        <Notice tone="warn">The firewall is off, so the edge passes all traffic and these rules have no effect.</Notice>
      )}
      <RuleTable
        {...shared}
        columns={columns}
        findings={findings}
        exporter={<FirewallSheet {...shared} edgeId={edgeId} context={context} />}
        empty={<EmptyState title="No rules">All traffic meets the default policy.</EmptyState>}
      />
      <RuleDrawer
        {...shared}
        source={draft.source}
        schema={firewallRuleSchema}
        create={() => blank(firewallRuleSchema, { action: 'accept' })}
        crossCheck={crossCheck}
        names={firewallNames(context)}
      >
        {(form) => <FirewallRuleFields rule={form.values} terms={terms} objects={context.objects} />}
      </RuleDrawer>
    </>
  );
}

export default function FirewallPage(): ReactNode {
  const edgeId = useRouteParam('edgeId');
  const { allowed } = usePermission('firewall');
  const [drawer, setDrawer] = useSearchParam('edit');

  const firewall = useResource(edgeFirewall, { edgeId });
  const rules = useRuleContext(edgeFirewall, { edgeId });
  const edgeDraft = useEdgeDraft(edgeId);
  const draft = edgeDraft.firewall;
  const policy = draft?.data.defaultPolicy;

  return (
    <Page
      fill
      title="Firewall"
      description={
        policy ? (
          <>
            The first rule that matches decides. Default policy: <strong>{policy.action}</strong>
            {policy.loggingEnabled && ', logged'}.
          </>
        ) : (
          'The first rule that matches decides.'
        )
      }
      actions={
        <WriteButton area="firewall" variant="default" icon={SlidersHorizontal} onClick={() => setDrawer('policy')}>
          Default policy
        </WriteButton>
      }
    >
      <Loaded query={firewall} lines={10}>
        {() => (
          <Loaded query={rules} lines={10}>
            {({ context }) =>
              draft ? <FirewallRules edgeId={edgeId} draft={draft} context={context} /> : <LoadingState lines={10} />
            }
          </Loaded>
        )}
      </Loaded>

      <EdgeDraftBar edgeId={edgeId} draft={edgeDraft} />
      {draft && allowed && drawer === 'policy' && (
        <FirewallSettingsDrawer draft={draft} onClose={() => setDrawer(undefined)} />
      )}
    </Page>
  );
}
