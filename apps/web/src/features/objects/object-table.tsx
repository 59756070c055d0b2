import { isManagerWide } from '@parapet/model/manager-wide';
import type { CollectionResource } from '@parapet/model/resource';
import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { removeItem } from '~/api/writes.ts';
import { Field } from '~/components/forms/field.tsx';
import { Advanced } from '~/components/forms/layout.tsx';
import { NEW } from '~/components/forms/list-item.ts';
import type { Form } from '~/components/forms/use-form.ts';
import { ItemDrawer } from '~/components/forms/write-drawers.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';
import { WriteButton } from '~/components/write-controls.tsx';
import { UsedBy } from './used-by.tsx';

interface GroupingObject {
  objectId?: string | undefined;
  name: string;
  description?: string | undefined;
}

interface Props<Item extends GroupingObject, Context> {
  resource: CollectionResource<Item, Context>;
  scopeId: string;
  noun: string;
  /** The column between the name and the description. */
  content: Column<Item>;
  defaults?: Partial<Item>;
  exporter?(items: Item[]): ReactNode;
  /** The fields between the name and the description. */
  children(form: Form<Item>, context: Context): ReactNode;
}

/** The list, form and deletion that every kind of grouping object has. */
export function ObjectTable<Item extends GroupingObject, Context>({
  resource,
  scopeId,
  noun,
  content,
  defaults,
  exporter,
  children,
}: Props<Item, Context>): ReactNode {
  const params = { scopeId };
  const objects = useResource(resource, params);
  const [editing, edit] = useSearchParam('edit');
  const review = useReview();

  const columns = useMemo(
    (): Column<Item>[] => [
      {
        id: 'name',
        header: 'Name',
        value: ({ name }) => name,
        searchText: ({ objectId = '' }) => objectId,
        cell: ({ objectId, name }) => <OpenLink search={{ edit: objectId }}>{name}</OpenLink>,
      },
      { share: 4, ...content },
      { id: 'description', header: 'Description', share: 3, value: ({ description }) => description },
    ],
    [content],
  );

  const remove = ({ objectId: id, name }: Item): unknown =>
    review({
      title: `Delete ${noun} ${name}`,
      writes: [removeItem(resource, { scopeId, id })],
      destroys: {
        name,
        consequence: `The ${noun} is deleted for good. The manager refuses while a rule or group still uses it.`,
      },
    });

  return (
    <>
      <Loaded query={objects} lines={8}>
        {({ data }) => (
          <DataTable
            fill
            label={resource.title}
            rows={data}
            columns={columns}
            rowKey={({ objectId = '' }) => objectId}
            defaultSort="name"
            exporter={exporter?.(data)}
            onOpen={({ objectId }) => edit(objectId)}
            toolbar={
              <WriteButton
                area={resource.area}
                managerWide={isManagerWide(resource, params)}
                icon={Plus}
                onClick={() => edit(NEW)}
              >
                Add {noun}
              </WriteButton>
            }
            menu={{
              area: resource.area,
              managerWide: isManagerWide(resource, params),
              actions: (item) => [
                { label: 'Edit', icon: Pencil, onClick: () => edit(item.objectId) },
                { label: 'Delete', icon: Trash2, danger: true, onClick: () => remove(item) },
              ],
            }}
            empty={
              <EmptyState title={`No ${noun}s in this scope`}>
                Rules here can still use those of the scopes above it.
              </EmptyState>
            }
          />
        )}
      </Loaded>

      {editing && (
        <ItemDrawer
          key={editing}
          resource={resource}
          params={params}
          id={editing === NEW ? undefined : editing}
          defaults={defaults}
          title={`${editing === NEW ? 'Add' : 'Edit'} ${noun}`}
          below={editing !== NEW && <UsedBy objectId={editing} />}
          onClose={() => edit(undefined)}
        >
          {(form, context) => (
            <>
              <Field path="name" first />
              {children(form, context)}
              <Field path="description" lines={2} />
              <Advanced>
                <Field path="inheritanceAllowed" />
              </Advanced>
            </>
          )}
        </ItemDrawer>
      )}
    </>
  );
}
