/** The table and the drawer of one of SSL VPN's lists. `param` names the open item in the address. */
import type { CollectionResource } from '@parapet/model/resource';
import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useMemo, type ComponentProps, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { removeItem } from '~/api/writes.ts';
import { NEW } from '~/components/forms/list-item.ts';
import { ItemDrawer } from '~/components/forms/write-drawers.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Panel } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import { OnOff } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { useEdgeParams } from './use-edge-params.ts';

interface Identified {
  objectId?: string | undefined;
  description?: string | undefined;
}

export interface Listing<Item, Context> {
  resource: CollectionResource<Item, Context>;
  param: string;
  noun: string;
  description: string;
  /** The first column, which opens the item and names it for deletion. */
  name: Pick<Column<Item>, 'header' | 'mono' | 'share'> & { value(item: Item): string };
  columns: Column<Item>[];
  /** What deleting an item leads to. */
  consequence: string;
}

export const descriptionColumn: Column<Identified> = {
  id: 'description',
  header: 'Description',
  share: 3,
  value: ({ description }) => description,
};

export function stateColumn<Item>(isOn: (item: Item) => boolean): Column<Item> {
  return {
    id: 'state',
    header: 'State',
    width: 90,
    value: (item) => (isOn(item) ? 'On' : 'Off'),
    cell: (item) => <OnOff on={isOn(item)} />,
  };
}

export function CollectionPanel<Item extends Identified, Context>({
  listing,
}: {
  listing: Listing<Item, Context>;
}): ReactNode {
  const { resource, param, noun, description, name, consequence } = listing;
  const params = useEdgeParams();
  const items = useResource(resource, params);
  const [, edit] = useSearchParam(param);
  const review = useReview();

  const columns = useMemo((): Column<Item>[] => {
    const cell = (item: Item): ReactNode => <OpenLink search={{ [param]: item.objectId }}>{name.value(item)}</OpenLink>;
    return [{ id: 'name', ...name, cell }, ...listing.columns];
  }, [listing.columns, name, param]);

  const remove = (item: Item): unknown =>
    review({
      title: `Delete ${noun} ${name.value(item)}`,
      writes: [removeItem(resource, { ...params, id: item.objectId })],
      destroys: { name: name.value(item), consequence },
    });

  return (
    <Panel
      title={resource.title}
      description={description}
      actions={
        <WriteButton area="vpn" variant="default" icon={Plus} onClick={() => edit(NEW)}>
          Add {noun}
        </WriteButton>
      }
    >
      <Loaded query={items} lines={3}>
        {({ data }) => (
          <DataTable
            label={resource.title}
            prefix={param}
            rows={data}
            columns={columns}
            rowKey={({ objectId = '' }) => objectId}
            onOpen={({ objectId }) => edit(objectId)}
            menu={{
              area: 'vpn',
              actions: (item) => [
                { label: 'Edit', icon: Pencil, onClick: () => edit(item.objectId) },
                { label: 'Delete', icon: Trash2, danger: true, onClick: () => remove(item) },
              ],
            }}
            empty={<EmptyState title={`No ${noun}s yet`} />}
          />
        )}
      </Loaded>
    </Panel>
  );
}

type DrawerProps<Item, Context> = Pick<ComponentProps<typeof ItemDrawer<Item, Context>>, 'defaults' | 'children'> & {
  listing: Listing<Item, Context>;
};

export function CollectionDrawer<Item, Context>({ listing, ...drawer }: DrawerProps<Item, Context>): ReactNode {
  const params = useEdgeParams();
  const [editing, edit] = useSearchParam(listing.param);
  if (!editing) return null;

  return (
    <ItemDrawer
      key={editing}
      {...drawer}
      resource={listing.resource}
      params={params}
      id={editing === NEW ? undefined : editing}
      title={`${editing === NEW ? 'Add' : 'Edit'} ${listing.noun}`}
      onClose={() => edit(undefined)}
    />
  );
}
