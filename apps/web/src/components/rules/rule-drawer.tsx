import type { Names } from '@parapet/model/schema/difference';
import type { CrossCheck } from '@parapet/model/schema/validate';
import type { ReactNode } from 'react';
import type * as z from 'zod';

import { usePermission } from '~/api/session.ts';

import { FormDrawer, SidePanel, ValueFacts } from '../forms/form-drawer.tsx';
import { NEW } from '../forms/list-item.ts';
import { useForm, type Form } from '../forms/use-form.ts';
import { useSearchValues, useSetSearch } from '../location.ts';
import type { RuleKind } from './rule-table.tsx';

interface Props<Rule extends object> {
  kind: RuleKind<Rule>;
  schema: z.ZodType<Rule>;
  rules: readonly Rule[];
  published: readonly Rule[];
  /** What a new rule starts as. */
  create(): Rule;
  crossCheck?: CrossCheck<Rule>;
  names?: Names;
  onChange(change: (rules: readonly Rule[]) => Rule[]): void;
  /** Called after a rule has gone into the draft. */
  onSaved?(rule: Rule): void;
  children(form: Form<Rule>): ReactNode;
}

function RuleForm<Rule extends object>({
  rule,
  position,
  onClose,
  ...props
}: Props<Rule> & { rule: Rule | undefined; position: number | undefined; onClose(show?: string): void }): ReactNode {
  const {
    kind: { list },
    schema,
    published,
    crossCheck,
    onChange,
  } = props;
  const stored = rule && list.own(published).find((old) => list.keyOf(old) === list.keyOf(rule));
  const form = useForm({ schema, initial: rule ?? list.asNew(props.create()), stored, crossCheck });

  const save = (values: Rule): void => {
    const key = list.keyOf(values);
    onChange((old) => (rule ? list.change(old, new Set([key]), () => values) : list.insert(old, [values], position)));
    onClose(rule ? undefined : key);
    props.onSaved?.(values);
  };

  return (
    <FormDrawer
      title={rule ? 'Edit rule' : position ? `Add a rule at position ${position}` : 'Add a rule'}
      form={form}
      submitLabel={rule ? 'Save to draft' : 'Add to draft'}
      onSubmit={save}
      onClose={() => onClose()}
    >
      {props.children(form)}
    </FormDrawer>
  );
}

/** The form of the rule that the address names. Those who may not write see its values instead. */
export function RuleDrawer<Rule extends object>(props: Props<Rule>): ReactNode {
  const {
    kind: { list, area },
    rules,
    names,
  } = props;
  const { rule: key, at } = useSearchValues();
  const setSearch = useSetSearch();
  const { allowed } = usePermission(area);

  const close = (show?: string): void => setSearch({ rule: undefined, at: undefined, show });
  const own = list.own(rules);
  const index = own.findIndex((candidate) => list.keyOf(candidate) === key);
  const rule = own[index];

  if (allowed && (rule || key === NEW))
    return <RuleForm key={key} {...props} rule={rule} position={Number(at) || undefined} onClose={close} />;
  return (
    rule && (
      <SidePanel title={list.title({ rule, position: index + 1 })} onClose={() => close()}>
        <ValueFacts shape={list.shape.item} value={rule} names={names} />
      </SidePanel>
    )
  );
}
