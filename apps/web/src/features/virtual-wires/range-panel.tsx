import type { CollectionResource } from '@parapet/model/resource';
import { poolValue, spanOf, type PoolRange } from '@parapet/model/resources/virtual-wires/ranges';
import { virtualWires } from '@parapet/model/resources/virtual-wires/virtual-wire';
import { Pencil, Trash2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { removeItem } from '~/api/writes.ts';
import { formatNumber } from '~/components/format.ts';
import { Field } from '~/components/forms/field.tsx';
import { FieldRow } from '~/components/forms/layout.tsx';
import { NEW } from '~/components/forms/list-item.ts';
import { ItemDrawer } from '~/components/forms/write-drawers.tsx';
import { useSearchParam } from '~/components/location.ts';
import { useReview } from '~/components/review/review.tsx';
import type { Column } from '~/components/table/column.ts';

import { PreparationPanel } from './preparation-panel.tsx';

interface Props<Range> {
  resource: CollectionResource<Range, Range[]>;
  title: string;
  description: string;
  noun: string;
  /** The field of a wire that holds what it took from these ranges. */
  takenBy: 'vdnId' | 'multicastAddr';
}

export function RangePanel<Range extends PoolRange>({ resource, noun, takenBy, ...heading }: Props<Range>): ReactNode {
  const wires = useResource(virtualWires).data?.data;
  const [editing, edit] = useSearchParam(resource.name);
  const review = useReview();

  const columns = useMemo((): Column<Range>[] => {
    const taken = wires && [...new Set(wires.map((wire) => poolValue(wire[takenBy])))];
    const usage = (range: Range): string | undefined => {
      const { first, last } = spanOf(range);
      const used = taken?.filter((value) => first <= value && value <= last).length;
      return used === undefined ? undefined : `${formatNumber(used)} of ${formatNumber(last - first + 1)}`;
    };
    return [
      { id: 'name', header: 'Name', value: ({ name }) => name },
      { id: 'range', header: 'Range', mono: true, value: ({ begin, end }) => `${begin} – ${end}` },
      { id: 'used', header: 'In use', value: usage },
      { id: 'description', header: 'Description', value: ({ desc }) => desc },
    ];
  }, [wires, takenBy]);

  const remove = ({ id, name }: Range): unknown =>
    review({
      title: `Delete ${noun} ${name}`,
      writes: [removeItem(resource, { id })],
      destroys: { name, consequence: 'New wires can no longer draw on it. The manager refuses while a wire uses it.' },
    });

  return (
    <PreparationPanel<Range>
      {...heading}
      resource={resource}
      columns={columns}
      addLabel={`Add ${noun}`}
      onAdd={() => edit(NEW)}
      actions={(range) => [
        { label: 'Edit', icon: Pencil, onClick: () => edit(range.id) },
        { label: 'Delete', icon: Trash2, danger: true, onClick: () => remove(range) },
      ]}
    >
      {editing && (
        <ItemDrawer
          key={editing}
          resource={resource}
          params={{}}
          id={editing === NEW ? undefined : editing}
          title={`${editing === NEW ? 'Add' : 'Edit'} ${noun}`}
          onClose={() => edit(undefined)}
        >
          <Field path="name" first />
          <FieldRow>
            <Field path="begin" />
            <Field path="end" />
          </FieldRow>
          <Field path="desc" lines={2} />
        </ItemDrawer>
      )}
    </PreparationPanel>
  );
}
