import { Button, Group, Stack } from '@mantine/core';
import type { CollectionResource } from '@parapet/model/resource';
import { Download, Trash2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { removeItem } from '~/api/writes.ts';
import { download } from '~/components/download.ts';
import { Facts } from '~/components/facts.tsx';
import { SidePanel } from '~/components/forms/form-drawer.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';
import type { MenuAction } from '~/components/write-controls.tsx';

interface TrustObject {
  objectId?: string | undefined;
  pemEncoding?: string | undefined;
}

/** What sets one kind of object in the trust store apart. Declare it at module level. */
export interface TrustKind<Item> {
  resource: CollectionResource<Item, undefined>;
  noun: string;
  extension: string;
  hint: string;
  /** Those after the name. */
  columns: Column<Item>[];
  nameOf(item: Item): string;
  facts(item: Item): [string, ReactNode][];
}

interface Props<Item> {
  kind: TrustKind<Item>;
  edgeId: string;
  toolbar: ReactNode;
  actions?(item: Item): MenuAction[];
}

function Details<Item extends TrustObject>({ kind, item }: { kind: TrustKind<Item>; item: Item }): ReactNode {
  const { pemEncoding } = item;
  const fileName = `${kind.nameOf(item).replaceAll(/[^\p{L}\d.-]+/gu, '_')}.${kind.extension}`;

  return (
    <Stack gap="md">
      <Facts items={kind.facts(item)} />
      {pemEncoding && (
        <>
          <Group>
            <Button
              variant="default"
              leftSection={<Download size={14} />}
              onClick={() => download(fileName, pemEncoding, 'application/x-pem-file')}
            >
              Download
            </Button>
          </Group>
          <pre
            className="mono muted"
            style={{ margin: 0, fontSize: 11, whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}
          >
            {pemEncoding}
          </pre>
        </>
      )}
    </Stack>
  );
}

/** The list, details and deletion that certificates, signing requests and revocation lists all have. */
export function TrustTable<Item extends TrustObject>({ kind, edgeId, toolbar, actions }: Props<Item>): ReactNode {
  const { resource, noun } = kind;
  const items = useResource(resource, { edgeId });
  const [shownId, show] = useSearchParam('show');
  const review = useReview();
  const shown = shownId === undefined ? undefined : items.data?.data.find(({ objectId }) => objectId === shownId);

  const columns = useMemo(
    (): Column<Item>[] => [
      {
        id: 'name',
        header: 'Name',
        share: 3,
        value: (item) => kind.nameOf(item),
        cell: (item) => <OpenLink search={{ show: item.objectId }}>{kind.nameOf(item)}</OpenLink>,
      },
      ...kind.columns,
    ],
    [kind],
  );

  const remove = (item: Item): unknown =>
    review({
      title: `Delete ${noun} ${kind.nameOf(item)}`,
      writes: [removeItem(resource, { edgeId, id: item.objectId })],
      destroys: { name: kind.nameOf(item), consequence: `The ${noun} is deleted for good.` },
    });

  return (
    <>
      <Loaded query={items} lines={6}>
        {({ data }) => (
          <DataTable
            fill
            label={resource.title}
            rows={data}
            columns={columns}
            rowKey={({ objectId = '' }) => objectId}
            onOpen={({ objectId }) => show(objectId)}
            toolbar={toolbar}
            menu={{
              area: 'certificates',
              actions: (item) => [
                ...(actions?.(item) ?? []),
                { label: 'Delete', icon: Trash2, danger: true, onClick: () => remove(item) },
              ],
            }}
            empty={<EmptyState title={`No ${noun}s`}>{kind.hint}</EmptyState>}
          />
        )}
      </Loaded>
      {shown && (
        <SidePanel title={kind.nameOf(shown)} onClose={() => show(undefined)}>
          <Details kind={kind} item={shown} />
        </SidePanel>
      )}
    </>
  );
}
