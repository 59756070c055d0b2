import { misplacement, VCENTER_ID, type Known } from '@parapet/model/resources/edges/inventory';
import type { ReactNode } from 'react';

import { withWarnings } from '~/components/forms/field-warnings.tsx';
import { SearchSelect } from '~/components/forms/search-select.tsx';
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
  const chosen = typeof value === 'string' ? value : '';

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
  const isId = (typed: string): boolean =>
    VCENTER_ID.test(typed) && ![...labels.values()].some((label) => label.includes(typed));

  return (
    <SearchSelect
      {...input}
      withAsterisk={!shape.optional}
      inputContainer={withWarnings([misplacement(place.inventory, chosen, place.datacenterId)])}
      clearable={shape.optional}
      clearButtonProps={{ 'aria-label': `Clear ${input.label}` }}
      placeholder="Choose, or type an id"
      nothingFoundMessage={`No edge has shown one of that name. Type its id, such as ${EXAMPLES[kind]}.`}
      data={[...labels].map(([id, label]) => ({ value: id, label }))}
      fromText={(id) => (isId(id) ? { value: id, label: id } : undefined)}
      value={chosen || null}
      onChange={(next) => set(next ?? (shape.optional ? undefined : ''))}
    />
  );
}
