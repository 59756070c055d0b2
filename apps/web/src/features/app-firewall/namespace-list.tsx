import { Text } from '@mantine/core';
import {
  createNamespace,
  namespaces,
  portGroupsOf,
  removeNamespace,
} from '@parapet/model/resources/app-firewall/namespaces';
import { memberCandidates } from '@parapet/model/resources/objects/security-group';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { runAction } from '~/api/writes.ts';
import { Field } from '~/components/forms/field.tsx';
import { ActionDrawer } from '~/components/forms/write-drawers.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

interface Row {
  namespaceId: string;
  portGroupId: string | undefined;
  name: string;
}

const columns: Column<Row>[] = [
  { id: 'name', header: 'Port group', value: ({ name }) => name },
  {
    id: 'rules',
    header: 'Rules',
    cell: ({ portGroupId }) => <OpenLink search={{ context: portGroupId, tab: undefined }}>Open its rules</OpenLink>,
  },
];

export function NamespaceList({ datacenterId }: { datacenterId: string }): ReactNode {
  const params = { datacenterId };
  const review = useReview();
  const [adding, setAdding] = useSearchParam('add');
  const candidates = useResource(namespaces, { ...params, list: 'candidate' }, { enabled: adding !== undefined }).data
    ?.data;
  const inventory = useResource(memberCandidates, { scopeId: datacenterId }).data?.data;
  const nameOf = (id: string): string => inventory?.find(({ objectId }) => objectId === id)?.name ?? id;

  const remove = ({ namespaceId, name }: Row): unknown =>
    review({
      title: `Remove the namespace of ${name}`,
      writes: [runAction(removeNamespace, { ...params, namespaceId })],
      destroys: { name, consequence: 'The port group is no longer a context of its own.' },
    });

  return (
    <Loaded query={useResource(namespaces, params)}>
      {({ data }) => (
        <>
          <Text size="sm" c="dimmed">
            A port group with its own namespace has its own rules and may reuse addresses. The datacenter's rules do not
            reach it.
          </Text>
          <DataTable
            fill
            label="Namespaces"
            rows={data.map((namespace) => {
              const ids = portGroupsOf([namespace]);
              return { namespaceId: namespace.id, portGroupId: ids[0], name: ids.map(nameOf).join(', ') };
            })}
            columns={columns}
            rowKey={({ namespaceId }) => namespaceId}
            toolbar={
              <WriteButton area="firewall" icon={Plus} onClick={() => setAdding('namespace')}>
                Add namespace
              </WriteButton>
            }
            menu={{
              area: 'firewall',
              actions: (row) => [{ label: 'Remove', icon: Trash2, danger: true, onClick: () => remove(row) }],
            }}
            empty={<EmptyState title="No namespaces">Every port group follows the datacenter's rules.</EmptyState>}
          />
          {adding && (
            <ActionDrawer
              resource={createNamespace}
              params={params}
              title="Add a namespace"
              onClose={() => setAdding(undefined)}
            >
              <Field
                path="portGroupId"
                options={candidates && portGroupsOf(candidates).map((value) => ({ value, label: nameOf(value) }))}
              />
            </ActionDrawer>
          )}
        </>
      )}
    </Loaded>
  );
}
