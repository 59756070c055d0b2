import { itemTitle, type Names } from '@parapet/model/schema/difference';
import type { CrossCheck } from '@parapet/model/schema/validate';
import { useState, type ReactNode } from 'react';
import type * as z from 'zod';

import { usePermission } from '~/api/session.ts';

import { SidePanel, ValueFacts } from '../forms/form-drawer.tsx';
import { NEW } from '../forms/list-item.ts';
import type { Form } from '../forms/use-form.ts';
import { useSearchValues, useSetSearch } from '../location.ts';
import { DraftForm } from './draft-form.tsx';
import type { RuleKind } from './rule-table.tsx';
import type { DraftSource } from './use-draft.ts';

interface Props<Rule extends object> {
  kind: RuleKind<Rule>;
  source: DraftSource;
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

interface FormProps<Rule extends object> extends Props<Rule> {
  /** The key of a rule, or `NEW`. */
  ruleKey: string;
  position: number | undefined;
  onClose(show?: string): void;
}

function RuleForm<Rule extends object>({ ruleKey, position, onClose, ...props }: FormProps<Rule>): ReactNode {
  const { kind, rules, published, names, onChange } = props;
  const { list } = kind;
  const isNew = ruleKey === NEW;

  // The form holds on to the rule that it opened on, whatever becomes of that in the list.
  const [opened, setOpened] = useState<{ rule: Rule; among: readonly Rule[] }>();
  if (!opened) {
    const found = isNew ? list.asNew(props.create()) : list.own(rules).find((rule) => list.keyOf(rule) === ruleKey);
    if (found) setOpened({ rule: found, among: rules });
    return null;
  }

  const { rule, among } = opened;
  const current = isNew ? rule : list.successor(rule, among, rules);
  const place = (current ? list.own(rules).indexOf(current) : list.own(among).indexOf(rule)) + 1;

  const save = (values: Rule): void => {
    const saved = current ? values : list.asNew(values);
    const key = list.keyOf(saved);
    const adding = isNew || !current;

    onChange((old) =>
      adding
        ? list.insert(old, [saved], isNew ? position : list.formerPosition(rule, among, old))
        : list.change(old, new Set([key]), () => saved),
    );
    onClose(adding ? key : undefined);
    props.onSaved?.(saved);
  };

  return (
    <DraftForm
      title={isNew ? (position ? `Add a rule at position ${position}` : 'Add a rule') : 'Edit rule'}
      subject={itemTitle(list.shape, current ?? rule, place, names)}
      submitLabel={isNew ? 'Add to draft' : 'Save to draft'}
      source={props.source}
      schema={props.schema}
      opened={rule}
      current={current}
      stored={list.own(published).find((old) => list.keyOf(old) === ruleKey)}
      crossCheck={props.crossCheck}
      names={names}
      onSave={save}
      onClose={() => onClose()}
    >
      {props.children}
    </DraftForm>
  );
}

/** The form of the rule that the address names. Those who may not write see its values instead. */
export function RuleDrawer<Rule extends object>(props: Props<Rule>): ReactNode {
  const { kind, rules, names } = props;
  const { list, area } = kind;
  const { rule: key, at } = useSearchValues();
  const setSearch = useSetSearch();
  const { allowed } = usePermission(area);

  const close = (show?: string): void => setSearch({ rule: undefined, at: undefined, show });
  if (key === undefined) return null;
  if (allowed)
    return <RuleForm key={key} {...props} ruleKey={key} position={Number(at) || undefined} onClose={close} />;

  const own = list.own(rules);
  const index = own.findIndex((candidate) => list.keyOf(candidate) === key);
  const rule = own[index];
  return (
    rule && (
      <SidePanel title={list.title({ rule, position: index + 1 })} onClose={() => close()}>
        <ValueFacts shape={list.shape.item} value={rule} names={names} />
      </SidePanel>
    )
  );
}
