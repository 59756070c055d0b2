import { Combobox, Group, Pill, PillsInput, Text, useCombobox } from '@mantine/core';
import { useEffect, useState, type KeyboardEvent, type ReactNode } from 'react';

import type { Term } from './terms.tsx';

const MAX_OPTIONS = 50;

interface Props {
  label: string;
  description?: string | undefined;
  error?: string | undefined;
  placeholder?: string;
  value: readonly Term[];
  options: readonly Term[];
  /** The term for text that is itself an address or a port, if it is one. */
  fromText?(text: string): Term | undefined;
  /** What to say when text is left that is neither a name nor such a value. */
  hint?: string;
  onChange(terms: Term[]): void;
}

/** Picks named objects, and takes typed values where the caller can make objects of them. */
export function TermPicker({
  value,
  options,
  fromText,
  hint = 'Choose one from the list.',
  placeholder = 'any',
  error,
  onChange,
  ...labels
}: Props): ReactNode {
  const [text, setText] = useState('');
  const [left, setLeft] = useState(false);
  const combobox = useCombobox({ onDropdownClose: () => combobox.resetSelectedOption() });

  const sought = text.trim().toLowerCase();
  const isFree = ({ id }: Term): boolean => !value.some((chosen) => chosen.id === id);
  const exact = sought ? (options.find(({ name }) => name.toLowerCase() === sought) ?? fromText?.(text)) : undefined;
  const found = options.filter(
    (term) => term.id !== exact?.id && `${term.name} ${term.detail ?? ''}`.toLowerCase().includes(sought),
  );
  const offered = [...(exact ? [exact] : []), ...found].filter(isFree).slice(0, MAX_OPTIONS);

  const type = (next: string): void => {
    setText(next);
    setLeft(false);
  };
  const add = (term: Term | undefined): void => {
    if (term && isFree(term)) onChange([...value, term]);
    type('');
    combobox.closeDropdown();
  };

  const { selectFirstOption } = combobox;
  useEffect(() => void (sought && selectFirstOption()), [sought, selectFirstOption]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Backspace' && text === '') onChange(value.slice(0, -1));
    if (event.key !== 'Enter' || !sought || offered.length > 0) return;
    event.preventDefault();
    if (exact) add(exact);
    else setLeft(true);
  };

  return (
    <Combobox store={combobox} onOptionSubmit={(id) => add(offered.find((term) => term.id === id))}>
      <Combobox.DropdownTarget>
        <PillsInput
          {...labels}
          error={left && sought ? `“${text.trim()}” is not known. ${hint}` : error}
          onClick={() => combobox.openDropdown()}
        >
          <Pill.Group>
            {value.map((term) => (
              <Pill
                key={term.id}
                title={term.detail}
                withRemoveButton
                removeButtonProps={{ 'aria-label': `Remove ${term.name}`, 'aria-hidden': false }}
                onRemove={() => onChange(value.filter((other) => other !== term))}
              >
                {term.name}
              </Pill>
            ))}
            <Combobox.EventsTarget withExpandedAttribute>
              <PillsInput.Field
                value={text}
                // An empty picker means "any", so text that was never turned into a choice has to stop the form.
                data-unfinished={sought !== '' || undefined}
                placeholder={value.length === 0 ? placeholder : undefined}
                onKeyDown={onKeyDown}
                onChange={(event) => {
                  type(event.currentTarget.value);
                  combobox.openDropdown();
                }}
                onBlur={() => {
                  if (exact) add(exact);
                  else setLeft(true);
                  combobox.closeDropdown();
                }}
              />
            </Combobox.EventsTarget>
          </Pill.Group>
        </PillsInput>
      </Combobox.DropdownTarget>

      <Combobox.Dropdown>
        <Combobox.Options mah={240} style={{ overflowY: 'auto' }} aria-label={`${labels.label} choices`}>
          {offered.map(({ id, name, detail, kind }) => (
            <Combobox.Option key={id} value={id}>
              <Group justify="space-between" wrap="nowrap" gap="md">
                <span className={kind === 'new' ? 'mono' : undefined} style={{ whiteSpace: 'nowrap' }}>
                  {name}
                </span>
                <Text component="span" size="xs" truncate opacity={0.85}>
                  {detail}
                </Text>
              </Group>
            </Combobox.Option>
          ))}
          {offered.length === 0 && <Combobox.Empty>{exact ? 'Already chosen.' : hint}</Combobox.Empty>}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
