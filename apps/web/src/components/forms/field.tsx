import {
  Autocomplete,
  MultiSelect,
  NumberInput,
  PasswordInput,
  Select,
  Switch,
  TagsInput,
  Textarea,
  TextInput,
} from '@mantine/core';
import type { Shape } from '@parapet/model/schema/shape';
import { fieldsOf, itemsOf } from '@parapet/model/schema/values';
import { useState, type ReactNode } from 'react';

import { useField } from './use-field.ts';

export interface Choice {
  value: string;
  label: string;
}

export interface FieldProps {
  /** Dotted, from the form's data or from the nearest `FieldScope`. */
  path: string;
  label?: string;
  help?: string;
  placeholder?: string;
  /** Makes it a picker of these values, for numbers and lists too. */
  options?: Choice[];
  /** Offered while any text is still accepted. */
  suggestions?: string[];
  /** For text: how many lines. */
  lines?: number;
  disabled?: boolean;
  /** Takes the focus when the drawer opens. */
  first?: boolean;
}

function declaredChoices(shape: Shape): Choice[] | undefined {
  const { choices } = shape.kind === 'list' ? shape.item.meta : shape.meta;
  return choices && Object.entries(choices).map(([value, label]) => ({ value, label }));
}

/** A value that the manager holds stays selectable even if Parapet would not offer it. */
function withHeld(choices: Choice[], held: string[]): Choice[] {
  return [
    ...choices,
    ...held
      .filter((value) => value && !choices.some((choice) => choice.value === value))
      .map((value) => ({ value, label: value })),
  ];
}

/** The right input for a declared field, with its label, help and error. */
export function Field({
  path,
  label,
  help,
  placeholder,
  options,
  suggestions,
  lines,
  disabled,
  first,
}: FieldProps): ReactNode {
  const { shape, value, set, input } = useField(path);
  const [wasSet] = useState(fieldsOf(value).isSet === true);
  const { mono, unit, required = !shape.optional && shape.kind === 'text' && !shape.meta.choices } = shape.meta;

  const common = {
    ...input,
    label: label ?? input.label,
    description: help ?? input.description,
    disabled,
    'data-autofocus': first || undefined,
  };
  const isMono = mono ?? (shape.kind === 'list' && shape.item.meta.mono);
  const typed = {
    ...common,
    placeholder,
    withAsterisk: required,
    className: isMono ? 'mono-input' : undefined,
    autoComplete: 'off',
  };
  const choices = options ?? declaredChoices(shape);
  const fromText = (text: string, target = shape): unknown =>
    text === '' && (target.optional || target.kind === 'number')
      ? undefined
      : target.kind === 'number'
        ? Number(text)
        : text;

  if (shape.kind === 'boolean') {
    return <Switch {...common} checked={value === true} onChange={(event) => set(event.currentTarget.checked)} />;
  }

  if (shape.kind === 'secret') {
    const props = {
      ...typed,
      placeholder: wasSet ? 'Set. Leave empty to keep it.' : placeholder,
      autoComplete: 'new-password',
      value: String(fieldsOf(value).value ?? ''),
      onChange: ({ currentTarget: { value: text } }: { currentTarget: { value: string } }) =>
        set(text ? { isSet: true, value: text } : { isSet: wasSet }),
    };
    return lines ? <Textarea {...props} rows={lines} spellCheck={false} /> : <PasswordInput {...props} />;
  }

  if (shape.kind === 'list') {
    const values = itemsOf(value).map(String);
    const onChange = (next: string[]): void => {
      set(next.map((text) => fromText(text, shape.item)));
      input.onBlur();
    };
    const shared = { ...typed, value: values, onChange, placeholder: values.length > 0 ? undefined : placeholder };
    return choices ? (
      <MultiSelect {...shared} searchable data={withHeld(choices, values)} />
    ) : (
      <TagsInput {...shared} data={suggestions} splitChars={[',', ' ']} />
    );
  }

  const text = String(value ?? '');
  if (choices) {
    const clearable = shape.optional && !required;
    return (
      <Select
        {...typed}
        data={withHeld(choices, [text])}
        value={text || null}
        searchable={choices.length > 8}
        clearable={clearable}
        clearButtonProps={{ 'aria-label': `Clear ${common.label}` }}
        allowDeselect={false}
        onChange={(next) => set(fromText(next ?? ''))}
      />
    );
  }

  if (shape.kind === 'number') {
    const suffix = unit && {
      rightSection: <span className="muted">{unit}</span>,
      rightSectionWidth: 20 + unit.length * 7,
    };
    return (
      <NumberInput
        {...typed}
        {...suffix}
        hideControls
        allowDecimal={false}
        value={typeof value === 'number' ? value : ''}
        onChange={(next) => set(fromText(String(next)))}
      />
    );
  }

  if (suggestions)
    return (
      <Autocomplete {...typed} data={[...new Set(suggestions)]} value={text} onChange={(next) => set(fromText(next))} />
    );
  const onChange = ({ currentTarget }: { currentTarget: { value: string } }): void =>
    set(fromText(isMono && !lines ? currentTarget.value.trim() : currentTarget.value));
  return lines ? (
    <Textarea {...typed} rows={lines} resize="vertical" value={text} onChange={onChange} />
  ) : (
    <TextInput {...typed} value={text} onChange={onChange} />
  );
}
