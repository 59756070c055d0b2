import type { SelectProps } from '@mantine/core';
import { isInventoryId } from '@parapet/model/resources/hosts/inventory-id';
import type { ReactNode } from 'react';

import { SearchSelect } from './search-select.tsx';
import { useField } from './use-field.ts';

interface Props {
  suggestions: readonly { id: string; name: string }[];
  /** An id of the right kind, such as `host-42`. */
  example: string;
}

/** Picks a vCenter object by name. The manager cannot list them all, so a typed id is offered too. */
export function InventorySelect({ suggestions, example, ...select }: Props & Omit<SelectProps, 'data'>): ReactNode {
  const labels = new Map(suggestions.map(({ id, name }) => [id, name]));
  if (select.value && !labels.has(select.value)) labels.set(select.value, select.value);

  return (
    <SearchSelect
      placeholder={`A name, or an id such as ${example}`}
      nothingFoundMessage={`Not known by name. Type its vCenter id, such as ${example}.`}
      data={[...labels].map(([value, label]) => ({ value, label }))}
      fromText={(id) => (isInventoryId(id) ? { value: id, label: id } : undefined)}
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
