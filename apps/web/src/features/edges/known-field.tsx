import { Select } from '@mantine/core';
import { VCENTER_ID, type Known } from '@parapet/model/resources/edges/inventory';
import { useState, type ReactNode } from 'react';

import { useField } from '~/components/forms/use-field.ts';

/** What there is to choose from, and where the edge is. */
export interface Place {
  inventory: Known[];
  datacenterId: string | undefined;
}

const EXAMPLES: Record<Known['kind'], string> = {
  datacenter: 'datacenter-2',
  pool: 'domain-c7',
  datastore: 'datastore-29',
  host: 'host-28',
  network: 'dvportgroup-12',
};

/** Offers by name what the manager has shown elsewhere, and takes the vCenter id of anything else. */
export function KnownField({ path, kind, place }: { path: string; kind: Known['kind']; place: Place }): ReactNode {
  const { shape, value, set, input } = useField(path);
  const [search, setSearch] = useState('');
  const chosen = typeof value === 'string' ? value : '';
  const typed = VCENTER_ID.test(search.trim()) ? search.trim() : '';

  const ofKind = place.inventory.filter((item) => item.kind === kind);
  const near = ofKind.filter(
    ({ id, datacenterId }) =>
      id === chosen || !datacenterId || !place.datacenterId || datacenterId === place.datacenterId,
  );
  const labels = new Map(
    near.map(({ id, name }) => [id, id.startsWith('virtualwire-') ? `${name} (virtual wire)` : name]),
  );
  if (chosen && !labels.has(chosen)) labels.set(chosen, chosen);
  // A name can look like an id, so what is typed is offered as one only when nothing is called that.
  if (typed && !labels.has(typed) && ![...labels.values()].some((label) => label.includes(typed)))
    labels.set(typed, typed);

  const wanted = search.trim().toLowerCase();
  const showsChoice = search === labels.get(chosen);

  return (
    <Select
      {...input}
      searchable
      withAsterisk={!shape.optional}
      clearable={shape.optional}
      clearButtonProps={{ 'aria-label': `Clear ${input.label}` }}
      allowDeselect={false}
      placeholder="Choose, or type an id"
      nothingFoundMessage={`No edge has shown one of that name. Type its id, such as ${EXAMPLES[kind]}.`}
      data={[...labels].map(([id, label]) => ({ value: id, label }))}
      filter={() =>
        [...labels]
          .filter(([id, label]) => showsChoice || id === typed || label.toLowerCase().includes(wanted))
          .slice(0, 200)
          .map(([id, label]) => ({ value: id, label }))
      }
      value={chosen || null}
      searchValue={search}
      onSearchChange={setSearch}
      onChange={(next) => set(next ?? (shape.optional ? undefined : ''))}
    />
  );
}
