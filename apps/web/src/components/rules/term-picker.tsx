import { Combobox, Group, Pill, PillsInput, Text, useCombobox } from '@mantine/core';
import { plain } from '@parapet/model/typed/characters';
import type { Reading } from '@parapet/model/typed/reading';
import { useEffect, useState, type ClipboardEvent, type KeyboardEvent, type ReactNode } from 'react';

import { withWarnings } from '../forms/field-warnings.tsx';
import { stopHeldBackspace } from '../forms/held-backspace.ts';
import { termNames, type Term } from './terms.tsx';
import { matchingTerms, readTerms, type Vocabulary } from './typed-terms.ts';

const MAX_OPTIONS = 50;

/** The option that stands for the text itself. No object has this id. */
const TYPED = ' typed';

interface Props extends Omit<Vocabulary, 'hint'> {
  label: string;
  description?: string | undefined;
  error?: string | undefined;
  placeholder?: string;
  hint?: string;
  value: readonly Term[];
  onChange(terms: Term[]): void;
}

function optionFor(terms: Term[]): Term {
  const [only] = terms;
  if (only && terms.length === 1) return { ...only, id: TYPED };
  const detail = only ? termNames(terms) : 'Matches everything';
  return { id: TYPED, name: only ? `Add ${terms.length}` : 'any', detail, kind: 'group' };
}

/** Picks named objects, and takes typed values where the caller can make objects of them. */
export function TermPicker({
  value,
  options,
  readValues,
  hint = 'Choose one from the list.',
  placeholder = 'any',
  error,
  onChange,
  ...labels
}: Props): ReactNode {
  const [text, setText] = useState('');
  const [left, setLeft] = useState(false);
  const [warnings, setWarnings] = useState<readonly string[]>([]);
  const combobox = useCombobox({ onDropdownClose: () => combobox.resetSelectedOption() });

  const read = (typed: string): Reading<Term[]> => readTerms(typed, { options, readValues, hint });
  const reading = plain(text) ? read(text) : undefined;
  const meant = reading?.value;
  const isFree = ({ id }: Term): boolean => !value.some((chosen) => chosen.id === id);
  const found = matchingTerms(text, options).filter((term) => isFree(term) && !meant?.some(({ id }) => id === term.id));
  const offered = [...(meant ? [optionFor(meant)] : []), ...found].slice(0, MAX_OPTIONS);

  const type = (next: string): void => {
    setText(next);
    setLeft(false);
    combobox.resetSelectedOption();
  };
  const change = (terms: Term[], about: readonly string[] = []): void => {
    onChange(terms);
    setWarnings(about);
  };
  const take = (taken: Reading<Term[]> | undefined): void => {
    combobox.closeDropdown();
    if (!taken?.value) return setLeft(true);

    const added = [...new Map(taken.value.filter(isFree).map((term) => [term.id, term])).values()];
    change(taken.value.length === 0 ? [] : [...value, ...added], taken.warnings);
    type('');
  };

  // Only what the text says in full is marked for Enter. Anything else has to be moved to.
  const { selectFirstOption } = combobox;
  const exact = meant !== undefined;
  useEffect(() => void (exact && selectFirstOption()), [text, exact, selectFirstOption]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Backspace' && text === '') change(value.slice(0, -1));
    const marked = combobox.dropdownOpened && combobox.getSelectedOptionIndex() !== -1;
    if (event.key !== 'Enter' || !reading || marked) return;
    event.preventDefault();
    take(reading);
  };

  // The input would turn the line ends of a pasted column into spaces, and names have spaces too.
  const onPaste = (event: ClipboardEvent<HTMLInputElement>): void => {
    const pasted = plain(event.clipboardData.getData('text/plain'));
    if (!pasted.includes('\n')) return;
    event.preventDefault();

    const { selectionStart, selectionEnd } = event.currentTarget;
    const whole = text.slice(0, selectionStart ?? 0) + pasted + text.slice(selectionEnd ?? 0);
    type(whole.replaceAll('\n', '; '));
    take(read(whole));
  };

  return (
    <Combobox
      store={combobox}
      onOptionSubmit={(id) => take(id === TYPED ? reading : { value: found.filter((term) => term.id === id) })}
    >
      <Combobox.DropdownTarget>
        <PillsInput
          {...labels}
          error={(left && reading?.problem) || error}
          inputContainer={withWarnings(warnings)}
          onClick={() => combobox.openDropdown()}
        >
          <Pill.Group>
            {value.map((term) => (
              <Pill
                key={term.id}
                title={term.detail}
                withRemoveButton
                removeButtonProps={{ 'aria-label': `Remove ${term.name}`, 'aria-hidden': false }}
                onRemove={() => change(value.filter((other) => other !== term))}
              >
                {term.name}
              </Pill>
            ))}
            <Combobox.EventsTarget withExpandedAttribute>
              <PillsInput.Field
                value={text}
                // An empty picker means "any", so text that was never turned into a choice has to stop the form.
                data-unfinished={reading !== undefined || undefined}
                placeholder={value.length === 0 ? placeholder : undefined}
                {...stopHeldBackspace}
                onKeyDown={onKeyDown}
                onPaste={onPaste}
                onChange={(event) => {
                  type(event.currentTarget.value);
                  combobox.openDropdown();
                }}
                onBlur={() => take(reading)}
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
          {offered.length === 0 && <Combobox.Empty>{hint}</Combobox.Empty>}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
