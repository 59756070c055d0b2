/** Inputs that show what is typed as it is typed, while the form holds what it reads as. */
import { Autocomplete, TagsInput, TextInput, type __BaseInputProps } from '@mantine/core';
import { splitValues } from '@parapet/model/network/addresses';
import { itemsOf, sameValue } from '@parapet/model/schema/values';
import { entriesIn, warningsOf, type Typing } from '@parapet/model/typed/typing';
import { useState, type FocusEvent, type ReactNode } from 'react';

import { withWarnings } from './field-warnings.tsx';
import { entriesFrom, numberFrom, readNumber, textFrom } from './typed-text.ts';
import type { FieldState } from './use-field.ts';
import { verbatim } from './verbatim-input.tsx';

interface Props extends Pick<__BaseInputProps, 'label' | 'description' | 'withAsterisk' | 'disabled'> {
  field: FieldState;
  placeholder?: string | undefined;
  className?: string | undefined;
}

interface Suggesting extends Props {
  suggestions?: string[] | undefined;
}

interface TypedText {
  value: string;
  onChange(text: string): void;
  onBlur(event: unknown): void;
}

/** The typed text stands until the field is left, or until something else changes the value. */
export function useTypedText(field: FieldState, read: (text: string) => unknown, shown?: string): TypedText {
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  return {
    value: typed && sameValue(typed.value, field.value) ? typed.text : (shown ?? String(field.value ?? '')),
    onChange(text) {
      const value = read(text);
      setTyped({ text, value });
      field.set(value);
    },
    onBlur(event) {
      setTyped(undefined);
      field.input.onBlur(event);
    },
  };
}

export function WholeNumberInput({ field, ...props }: Props): ReactNode {
  const { shape, value, input } = field;
  const { unit } = shape.meta;
  const typed = useTypedText(field, (text) => numberFrom(shape, text));
  const cause = input.error && typeof value === 'string' && value ? readNumber(value, unit).problem : undefined;

  return (
    <TextInput
      {...input}
      {...props}
      {...typed}
      {...(unit && { rightSection: <span className="muted">{unit}</span>, rightSectionWidth: 20 + unit.length * 7 })}
      inputMode="numeric"
      error={cause ?? input.error}
      onChange={(event) => typed.onChange(event.currentTarget.value)}
    />
  );
}

/** Nobody adds to `any`, so what is typed after a click replaces it. */
function selectAny({ currentTarget }: FocusEvent<HTMLInputElement>): void {
  if (currentTarget.value === 'any') currentTarget.select();
}

export function LineInput({ field, suggestions, ...props }: Suggesting): ReactNode {
  const { shape, typing, input } = field;
  const value = String(field.value ?? '');
  const [held] = useState(value);
  const typed = useTypedText(field, (text) => textFrom(shape, typing, text, held));

  const warnings =
    value === held || input.error ? [] : typing ? warningsOf(typing, value, held) : [shape.meta.caution?.(value)];
  const shared = { ...input, ...props, ...typed, inputContainer: withWarnings(warnings), onFocus: selectAny };

  if (suggestions) return <Autocomplete {...shared} data={[...new Set(suggestions)]} />;
  return shape.meta.caution ? (
    <TextInput {...shared} {...verbatim(typed.value, typed.onChange)} />
  ) : (
    <TextInput {...shared} onChange={(event) => typed.onChange(event.currentTarget.value)} />
  );
}

const WORDS: Typing = { read: (value) => ({ value }) };

/** The entries of a list, or of a value that the manager keeps joined by commas. */
export function EntriesInput({ field, suggestions, placeholder, ...props }: Suggesting): ReactNode {
  const { shape, value, typing = WORDS, set, input } = field;
  const entries = shape.kind === 'list' ? itemsOf(value).map(String) : splitValues(String(value ?? ''));
  const [held] = useState(() => new Set(entries));
  const [unconfirmed, setUnconfirmed] = useState('');
  const warnings = entries.flatMap((entry) => (held.has(entry) ? [] : warningsOf(typing, entry)));

  return (
    <TagsInput
      {...input}
      {...props}
      data={suggestions}
      placeholder={entries.length > 0 ? undefined : placeholder}
      inputContainer={withWarnings(warnings)}
      value={entries}
      onSearchChange={setUnconfirmed}
      data-unfinished={unconfirmed.trim() !== '' || undefined}
      // A space may come before a mask, and a comma between digits may be that of `8,080`.
      splitChars={typing.whole ? [] : [',']}
      onPasteCapture={(event) => {
        // One value, or a piece of one, goes where the caret is and can be typed on.
        const pasted = entriesIn(typing, event.clipboardData.getData('text/plain'));
        if (event.currentTarget.value !== '' || pasted.length < 2) event.stopPropagation();
      }}
      onChange={(edited) => {
        const next = entriesFrom(typing, entries, edited);
        set(shape.kind === 'list' ? next : next.join() || (shape.optional ? undefined : ''));
        input.onBlur();
      }}
    />
  );
}
