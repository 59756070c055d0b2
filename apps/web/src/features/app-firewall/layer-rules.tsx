import { appRuleSchema, type AppRule, type Layer } from '@parapet/model/resources/app-firewall/app-firewall-schema';
import { appObjectNames } from '@parapet/model/resources/app-firewall/app-objects';
import { appRuleChecker } from '@parapet/model/resources/app-firewall/app-rule-checks';
import { appPolicy } from '@parapet/policy/adapters/app-policy';
import { useMemo, type ReactNode } from 'react';

import { Notice } from '~/components/notice.tsx';
import { RuleDrawer } from '~/components/rules/rule-drawer.tsx';
import { RuleTable } from '~/components/rules/rule-table.tsx';
import { useRuleFindings } from '~/components/rules/use-rule-findings.ts';
import { EmptyState } from '~/components/states.tsx';

import { APP_RULE_KINDS, appRuleColumns } from './app-rule-columns.tsx';
import { AppRuleFields } from './app-rule-fields.tsx';
import { appTerms } from './app-terms.ts';
import { useRuleFromFlow } from './use-rule-from-flow.ts';
import type { LoadedFirewall } from './with-firewall.tsx';

export function LayerRules({ layer, contextId, draft, objects }: LoadedFirewall & { layer: Layer }): ReactNode {
  const terms = useMemo(() => appTerms(objects), [objects]);
  const columns = useMemo(() => appRuleColumns(terms), [terms]);
  const checkRule = useMemo(() => appRuleChecker(objects), [objects]);
  const { rule: newRule, leftOut } = useRuleFromFlow(layer, objects);

  const firewall = layer === 'layer3FirewallRule' ? draft.data : undefined;
  const request = useMemo(() => firewall && { policy: appPolicy({ firewall, objects }) }, [firewall, objects]);
  const findings = useRuleFindings({ kind: 'app', id: contextId }, request, draft.write !== undefined);

  const shared = {
    kind: APP_RULE_KINDS[layer],
    rules: draft.data[layer],
    published: draft.base[layer],
    onChange: (change: (rules: readonly AppRule[]) => AppRule[]) =>
      draft.edit((old) => ({ ...old, [layer]: change(old[layer]) })),
  };

  return (
    <>
      <RuleTable {...shared} columns={columns} findings={request && findings} empty={<EmptyState title="No rules" />} />
      <RuleDrawer
        {...shared}
        source={draft.source}
        schema={appRuleSchema}
        create={() => newRule}
        crossCheck={(rule) => checkRule(rule, layer)}
        names={appObjectNames(objects)}
      >
        {(form) => (
          <>
            {leftOut.length > 0 && (
              <Notice tone="warn">
                The flow's {leftOut.join(' and ')} could not be filled in. Left empty, that matches anything.
              </Notice>
            )}
            <AppRuleFields rule={form.values} layer={layer} terms={terms} objects={objects} />
          </>
        )}
      </RuleDrawer>
    </>
  );
}
