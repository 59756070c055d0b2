import { Select, type SelectProps } from '@mantine/core';
import { isInventoryId } from '@parapet/model/resources/hosts/inventory-id';
import { useState, type ReactNode } from 'react';

import { useField } from './use-field.ts';

const MAX_SHOWN = 100;

interface Props {
  suggestions: readonly { id: string; name: string }[];
  /** An id of the right kind, such as `host-42`. */
  example: string;
}

/** Picks a vCenter object by name. The manager cannot list them all, so a typed id is offered too. */
export function InventorySelect({ suggestions, example, ...select }: Props & SelectProps): ReactNode {
  const [search, setSearch] = useState('');
  const labels = new Map(suggestions.map(({ id, name }) => [id, name]));
  for (const id of [select.value ?? '', search.trim()]) if (isInventoryId(id) && !labels.has(id)) labels.set(id, id);

  const wanted = search.trim().toLowerCase();
  const picked = search === labels.get(select.value ?? '');
  const options = [...labels].map(([value, label]) => ({ value, label }));

  return (
    <Select
      searchable
      allowDeselect={false}
      placeholder={`A name, or an id such as ${example}`}
      nothingFoundMessage={`Not known by name. Type its vCenter id, such as ${example}.`}
      data={options}
      filter={() =>
        options
          .filter(({ value, label }) => picked || value === wanted || label.toLowerCase().includes(wanted))
          .slice(0, MAX_SHOWN)
      }
      searchValue={search}
      onSearchChange={setSearch}
      {...select}
    />
  );
}

export function InventoryField({ path, ...props }: Props & { path: string }): ReactNode {
  const { value, set, input } = useField(path);
  return (
    <InventorySelect
      {...props}
      {...input}
      withAsterisk
      value={String(value ?? '') || null}
      onChange={(id) => set(id ?? '')}
    />
  );
}
