import { Select, Switch, Textarea } from '@mantine/core';
import type { Shape } from '@parapet/model/schema/shape';
import { fieldsOf, itemsOf } from '@parapet/model/schema/values';
import { useState, type ReactNode } from 'react';

import { SearchMultiSelect, SearchSelect, type Choice } from './search-select.tsx';
import { EntriesInput, LineInput, WholeNumberInput } from './typed-inputs.tsx';
import { useField } from './use-field.ts';
import { SecretInput } from './verbatim-input.tsx';

export type { Choice };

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
  /** For a value that is a list joined by commas: shows each entry apart. */
  entries?: boolean;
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
  entries,
  disabled,
  first,
}: FieldProps): ReactNode {
  const field = useField(path);
  const { shape, value, set, input } = field;
  const [wasSet] = useState(fieldsOf(value).isSet === true);
  const { mono, required = !shape.optional && shape.kind === 'text' && !shape.meta.choices } = shape.meta;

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
    };
    const text = String(fieldsOf(value).value ?? '');
    const onText = (next: string): void => set(next ? { isSet: true, value: next } : { isSet: wasSet });
    return lines ? (
      <Textarea
        {...props}
        rows={lines}
        spellCheck={false}
        value={text}
        onChange={(event) => onText(event.currentTarget.value)}
      />
    ) : (
      <SecretInput {...props} text={text} caution={shape.meta.caution} onText={onText} />
    );
  }

  if (shape.kind === 'list' && choices) {
    const values = itemsOf(value).map(String);
    const onChange = (next: string[]): void => {
      set(next.map((text) => fromText(text, shape.item)));
      input.onBlur();
    };
    const shared = { ...typed, value: values, onChange, placeholder: values.length > 0 ? undefined : placeholder };
    return <SearchMultiSelect {...shared} data={withHeld(choices, values)} />;
  }
  if (shape.kind === 'list' || entries) return <EntriesInput {...typed} field={field} suggestions={suggestions} />;

  const text = String(value ?? '');
  if (choices) {
    const clearable = shape.optional && !required;
    const Picker = choices.length > 8 ? SearchSelect : Select;
    return (
      <Picker
        {...typed}
        data={withHeld(choices, [text])}
        value={text || null}
        clearable={clearable}
        clearButtonProps={{ 'aria-label': `Clear ${common.label}` }}
        allowDeselect={false}
        onChange={(next) => set(fromText(next ?? ''))}
      />
    );
  }

  if (shape.kind === 'number') return <WholeNumberInput {...typed} field={field} />;
  if (!lines) return <LineInput {...typed} field={field} suggestions={suggestions} />;
  return (
    <Textarea
      {...typed}
      rows={lines}
      resize="vertical"
      value={text}
      onChange={(event) => set(fromText(event.currentTarget.value))}
    />
  );
}
