/** Lists to choose from by typing. Mantine's own forget text that was typed and not chosen. */
import { MultiSelect, Select, type MultiSelectProps, type SelectProps } from '@mantine/core';
import { plain } from '@parapet/model/typed/characters';
import { quoted } from '@parapet/model/typed/reading';
import { useState, type FocusEvent, type FormEvent, type KeyboardEvent, type ReactNode } from 'react';

const MAX_SHOWN = 200;

export interface Choice {
  value: string;
  label: string;
}

interface Searching {
  data: Choice[];
  /** The choice for text that is not on the list, such as an id. */
  fromText?(text: string): Choice | undefined;
  error?: ReactNode;
  onBlur?(event: FocusEvent<HTMLInputElement>): void;
}

type SearchProps = Pick<SelectProps, 'filter' | 'error' | 'onBlur' | 'onOptionSubmit' | 'onKeyDownCapture'> & {
  data: Choice[];
  searchable: true;
  searchValue: string;
  selectFirstOptionOnChange: boolean;
  'data-unfinished': true | undefined;
  onInput(event: FormEvent<HTMLInputElement>): void;
};

/** Enter or leaving takes an exact match. Other text stays, with a message, and stops the form. */
function useSearch(
  props: Searching,
  resting: string,
  choose: (choice?: Choice) => void,
  made: string[] = [],
): SearchProps {
  const [typed, setTyped] = useState<{ text: string; moved?: boolean; left?: boolean }>();
  const text = plain(typed?.text ?? '');
  const wanted = text.toLowerCase();

  const listed =
    props.data.find(({ label }) => label === text) ??
    props.data.find(({ value, label }) => value.toLowerCase() === wanted || label.toLowerCase() === wanted);
  const exact = text ? (listed ?? props.fromText?.(text)) : undefined;
  const found = props.data.filter((choice) => choice !== exact && choice.label.toLowerCase().includes(wanted));

  return {
    data: exact && !listed ? [...props.data, exact] : props.data,
    searchable: true,
    searchValue: typed?.text ?? resting,
    filter: () => [...(exact ? [exact] : []), ...found.slice(0, MAX_SHOWN)],
    selectFirstOptionOnChange: exact !== undefined,
    error: typed?.left ? `${quoted(text)} is not one of the choices. Pick one from the list.` : props.error,
    'data-unfinished': text !== '' || undefined,
    onInput: ({ currentTarget }) => setTyped({ text: currentTarget.value }),
    onOptionSubmit: () => setTyped(undefined),
    onKeyDownCapture(event: KeyboardEvent) {
      if (!typed || !text) return;
      if (/^Arrow(Up|Down)$/.test(event.key)) setTyped({ ...typed, moved: true });
      // Left to Mantine, Enter on a choice that is already made would take it away.
      if (event.key !== 'Enter' || typed.moved || (exact && !made.includes(exact.value))) return;
      event.preventDefault();
      event.stopPropagation();
      setTyped(exact ? undefined : { ...typed, left: true });
    },
    onBlur(event) {
      if (typed && (exact || !text)) choose(exact);
      setTyped(typed && text && !exact ? { ...typed, left: true } : undefined);
      props.onBlur?.(event);
    },
  };
}

export function SearchSelect({ fromText, ...props }: Searching & Omit<SelectProps, 'data'>): ReactNode {
  const { data, value, clearable, onChange } = props;
  const resting = data.find((choice) => choice.value === value)?.label ?? '';
  const search = useSearch({ ...props, fromText }, resting, (choice) => {
    if (choice ? choice.value !== value : clearable)
      onChange?.(choice?.value ?? null, choice ?? { value: '', label: '' });
  });
  return <Select allowDeselect={false} {...props} {...search} />;
}

export function SearchMultiSelect(props: Searching & Omit<MultiSelectProps, 'data'>): ReactNode {
  const { value = [], onChange } = props;
  const search = useSearch(
    props,
    '',
    (choice) => {
      if (choice && !value.includes(choice.value)) onChange?.([...value, choice.value]);
    },
    value,
  );
  return <MultiSelect {...props} {...search} />;
}
