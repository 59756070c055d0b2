import { savedPolicy } from '@parapet/model/resources/data-security/policy';
import { fieldsOf, itemsOf } from '@parapet/model/schema/values';
import type { ReactNode } from 'react';

import { SearchMultiSelect } from '~/components/forms/search-select.tsx';
import { useField } from '~/components/forms/use-field.ts';
import { DocumentDrawer } from '~/components/forms/write-drawers.tsx';

interface Props {
  path: string;
  help: string;
  placeholder: string;
  offered: readonly { id: string; name: string }[];
}

function PlacesField({ path, help, placeholder, offered }: Props): ReactNode {
  const { value, set, input } = useField(path);
  const held = new Map(itemsOf(value).map((item) => [String(fieldsOf(item).objectId), fieldsOf(item)]));
  const labels = new Map(offered.map(({ id, name }) => [id, name]));
  for (const [id, { name }] of held) if (!labels.has(id)) labels.set(id, String(name ?? id));

  return (
    <SearchMultiSelect
      {...input}
      description={help}
      placeholder={held.size > 0 ? undefined : placeholder}
      nothingFoundMessage="Nothing to choose"
      data={[...labels].map(([id, label]) => ({ value: id, label })).toSorted((a, b) => a.label.localeCompare(b.label))}
      value={[...held.keys()]}
      onChange={(ids) => set(ids.map((objectId) => held.get(objectId) ?? { objectId }))}
    />
  );
}

export function PlacesDrawer({ onClose }: { onClose(): void }): ReactNode {
  return (
    <DocumentDrawer resource={savedPolicy} params={{}} title="Edit where to scan" onClose={onClose}>
      {(_, { groups, areas }) => (
        <>
          <PlacesField
            path="includedSecurityGroups"
            help="With any here, only their VMs are scanned."
            placeholder="The whole inventory"
            offered={groups}
          />
          <PlacesField
            path="excludedSecurityGroups"
            help="Their VMs are skipped."
            placeholder="None"
            offered={groups}
          />
          <PlacesField
            path="excludedAreas"
            help="Datacenters, clusters and resource pools to skip."
            placeholder="None"
            offered={areas}
          />
        </>
      )}
    </DocumentDrawer>
  );
}
