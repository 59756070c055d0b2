import type { FieldError } from '@parapet/model/schema/validate';

import type { RuleList } from '~/components/rules/rule-list.ts';

/** Checks one rule on each keystroke with its document's check, among only the rules that could clash with it. */
export function checkRule<Rule extends { ruleTag?: number | undefined }>(
  list: RuleList<Rule>,
  rules: readonly Rule[],
  rule: Rule,
  check: (rules: Rule[]) => FieldError[] | undefined,
): FieldError[] {
  const rivals = rules.filter(
    (other) => other.ruleTag !== undefined && other.ruleTag === rule.ruleTag && list.keyOf(other) !== list.keyOf(rule),
  );
  return (check([...rivals, rule]) ?? []).flatMap(({ path, message }) => {
    const [, index, ...inRule] = path.split('.');
    return Number(index) === rivals.length ? [{ path: inRule.join('.'), message }] : [];
  });
}
