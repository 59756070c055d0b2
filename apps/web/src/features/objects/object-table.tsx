import { isManagerWide } from '@parapet/model/manager-wide';
import type { CollectionResource } from '@parapet/model/resource';
import {
  GLOBAL_SCOPE_ID,
  otherScope,
  scopeName,
  type GroupingObject,
} from '@parapet/model/resources/objects/grouping-object';
import { visibleOfKind } from '@parapet/model/resources/objects/visible-objects';
import { useNavigate } from '@tanstack/react-router';
import { ArrowUpRight, Pencil, Plus, Trash2 } from 'lucide-react';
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
import { Notice } from '~/components/notice.tsx';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';
import { WriteButton, type MenuAction } from '~/components/write-controls.tsx';

import { InheritedDrawer, ownerColumn, useHomeLink } from './inherited.tsx';
import { UsedBy } from './used-by.tsx';

interface Props<Item extends GroupingObject, Context> {
  resource: CollectionResource<Item, Context>;
  scopeId: string;
  noun: string;
  /** The column between the name and the description. */
  content: Column<Item>;
  defaults?: Partial<Item>;
  exporter?(own: Item[], inherited: Item[]): ReactNode;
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
  const objects = useResource(
    useMemo(() => visibleOfKind(resource), [resource]),
    params,
  );
  const [editing, edit] = useSearchParam('edit');
  const review = useReview();
  const navigate = useNavigate();
  const homeLink = useHomeLink(resource.name);
  const inherits = scopeId !== GLOBAL_SCOPE_ID;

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
      ...(inherits ? [ownerColumn<Item>(scopeId, homeLink)] : []),
    ],
    [content, inherits, scopeId, homeLink],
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

  const actionsFor = (item: Item): MenuAction[] => {
    const scope = otherScope(item, scopeId);
    if (scope) {
      const onClick = (): void => void navigate(homeLink(scope, item.objectId));
      return [{ label: `Open in ${scopeName(scope)}`, icon: ArrowUpRight, onClick }];
    }
    return [
      { label: 'Edit', icon: Pencil, onClick: () => edit(item.objectId) },
      { label: 'Delete', icon: Trash2, danger: true, onClick: () => remove(item) },
    ];
  };

  const opened = objects.data?.data.items.find(({ objectId }) => objectId === editing);
  const openedFrom = opened && otherScope(opened, scopeId);

  return (
    <>
      {objects.data?.data.complete === false && (
        <Notice tone="warn">A scope above this one could not be read, so inherited {noun}s may be missing.</Notice>
      )}
      <Loaded query={objects} lines={8}>
        {({ data: { items } }) => (
          <DataTable
            fill
            label={resource.title}
            rows={items}
            columns={columns}
            rowKey={({ objectId = '' }) => objectId}
            defaultSort={inherits ? 'owner' : 'name'}
            exporter={exporter?.(
              items.filter((item) => !otherScope(item, scopeId)),
              items.filter((item) => otherScope(item, scopeId)),
            )}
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
            menu={{ area: resource.area, managerWide: isManagerWide(resource, params), actions: actionsFor }}
            empty={
              <EmptyState title={`No ${noun}s in this scope`}>
                {inherits
                  ? 'It inherits none either.'
                  : 'Those that you add here can be used in every datacenter and edge.'}
              </EmptyState>
            }
          />
        )}
      </Loaded>

      {openedFrom && (
        <InheritedDrawer
          resource={resource}
          noun={noun}
          item={opened}
          scope={openedFrom}
          onClose={() => edit(undefined)}
        />
      )}
      {editing && !openedFrom && !objects.isPending && (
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
