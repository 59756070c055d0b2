/** How findings show in and around a table of rules. */
import { Button, Group, Stack, Text } from '@mantine/core';
import { FINDING_KINDS, ruleOf, type Finding, type FindingKind } from '@parapet/policy/findings';
import { describeRule } from '@parapet/policy/policy';
import { bySeverity } from '@parapet/policy/severity';
import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';

import { FindingCard, FindingMark } from '../analysis/finding-card.tsx';
import { countOf, formatNumber } from '../format.ts';
import { SidePanel } from '../forms/form-drawer.tsx';
import { useSearchParam } from '../location.ts';
import { Notice } from '../notice.tsx';
import { Status } from '../status.tsx';
import type { Column } from '../table/column.ts';
import { OpenLink } from '../table/open-link.tsx';
import type { RuleFindings } from './use-rule-findings.ts';

/** What the table's filter finds a kind by, apart from any rule that has the word in its name. */
function filterFor(kind: FindingKind): string {
  return `finding:${kind}`;
}

export function findingsColumn<Row>(byRule: RuleFindings['byRule'], idOf: (row: Row) => string): Column<Row> {
  const findingsOf = (row: Row): Finding[] => byRule.get(idOf(row)) ?? [];
  const textOf = (row: Row, word: (kind: FindingKind) => string): string =>
    findingsOf(row)
      .map(({ kind }) => word(kind))
      .join(', ');

  return {
    id: 'findings',
    header: 'Findings',
    width: 132,
    value: (row) => textOf(row, (kind) => FINDING_KINDS[kind].label),
    searchText: (row) => textOf(row, filterFor),
    cell(row) {
      const found = findingsOf(row);
      return (
        found.length > 0 && (
          <OpenLink search={{ findings: idOf(row) }}>
            <Stack gap={2} py={3} align="flex-start" title={found.map(({ message }) => message).join('\n')}>
              {[...new Set(found.map(({ kind }) => kind))].map((kind) => (
                <FindingMark key={kind} kind={kind} />
              ))}
            </Stack>
          </OpenLink>
        )
      );
    },
  };
}

/** The count of each kind, which filters the table to it. */
export function FindingsSummary({
  findings: { byRule, pending, failure, note, checkAll },
}: {
  findings: RuleFindings;
}): ReactNode {
  if (failure) {
    return (
      <Notice tone="warn" title={failure.title}>
        {failure.message}
      </Notice>
    );
  }

  const all = [...byRule.values()].flat().toSorted(bySeverity);
  const counts = new Map<FindingKind, number>();
  for (const { kind } of all) counts.set(kind, (counts.get(kind) ?? 0) + 1);

  return (
    <Group component="section" aria-label="Findings" aria-busy={pending} gap="0 6px" mih={24} my={-4} flex="none">
      {all.length > 0 && (
        <Text size="sm" fw={500} mr={4}>
          {countOf(all.length, 'finding')}
        </Text>
      )}
      {all.length === 0 && !pending && (
        <Status tone="good" icon={ShieldCheck}>
          No findings
        </Status>
      )}
      {[...counts].map(([kind, count]) => (
        <OpenLink key={kind} search={{ q: filterFor(kind) }}>
          <Group mih={24}>
            <FindingMark kind={kind} count={formatNumber(count)} />
          </Group>
        </OpenLink>
      ))}
      <Text size="xs" c="dimmed" ml={4}>
        {pending ? 'Analysing…' : note}
      </Text>
      {checkAll && !pending && (
        <Button variant="subtle" size="compact-xs" mih={24} onClick={checkAll}>
          Check all hits
        </Button>
      )}
    </Group>
  );
}

/** The findings of the rule whose id is in `?findings=`. */
export function FindingsDrawer({ findings: { byRule, firewall, drafted } }: { findings: RuleFindings }): ReactNode {
  const [ruleId, setRuleId] = useSearchParam('findings');
  const found = (ruleId && byRule.get(ruleId)) || [];
  const rule = found[0] && ruleOf(found[0]);

  return (
    rule && (
      <SidePanel title={`Findings for ${describeRule(rule)}`} onClose={() => setRuleId(undefined)}>
        <Stack gap="sm">
          {found.map((finding, index) => (
            <FindingCard key={index} finding={finding} firewall={firewall} drafted={drafted} />
          ))}
        </Stack>
      </SidePanel>
    )
  );
}
