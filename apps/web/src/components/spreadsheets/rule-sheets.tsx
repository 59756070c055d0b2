import type { VnicContext } from '@parapet/model/resources/edges/vnic-reference';
import type { FirewallContext } from '@parapet/model/resources/firewall/firewall';
import type { FirewallRule } from '@parapet/model/resources/firewall/firewall-schema';
import type { NatRule } from '@parapet/model/resources/nat/nat-schema';
import { firewallSheet } from '@parapet/model/resources/spreadsheets/firewall-sheet';
import { natSheet } from '@parapet/model/resources/spreadsheets/nat-sheet';
import type { Sheet } from '@parapet/model/resources/spreadsheets/sheet';
import { withLockedItems } from '@parapet/model/schema/reapply';
import { useMemo, type ReactNode } from 'react';

import type { RuleKind } from '../rules/rule-table.tsx';
import { SheetButtons } from './sheet-buttons.tsx';

interface Props<Rule extends object> {
  edgeId: string;
  kind: RuleKind<Rule>;
  rules: readonly Rule[];
  onChange(change: (rules: readonly Rule[]) => Rule[]): void;
}

function RuleSheet<Rule extends object>({
  edgeId,
  kind: { area, list },
  rules,
  sheet,
  onChange,
}: Props<Rule> & { sheet: Sheet<Rule> }): ReactNode {
  const own = useMemo(() => list.own(rules), [list, rules]);
  return (
    <SheetButtons
      mayRemove
      area={area}
      fileName={`${edgeId}-${area}`}
      sheet={sheet}
      items={own}
      verb="Import into the draft"
      onImport={({ items }) => onChange((old) => withLockedItems(list.shape, old, items))}
    />
  );
}

export function FirewallSheet({ context, ...props }: Props<FirewallRule> & { context: FirewallContext }): ReactNode {
  const sheet = useMemo(() => firewallSheet(props.edgeId, context), [props.edgeId, context]);
  return <RuleSheet {...props} sheet={sheet} />;
}

export function NatSheet({ context, ...props }: Props<NatRule> & { context: VnicContext }): ReactNode {
  const sheet = useMemo(() => natSheet(props.edgeId, context), [props.edgeId, context]);
  return <RuleSheet {...props} sheet={sheet} />;
}
