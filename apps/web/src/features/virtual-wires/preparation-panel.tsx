import type { Readable } from '@parapet/model/resource';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Loaded } from '~/components/loaded.tsx';
import { Panel } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { WriteButton, type MenuAction } from '~/components/write-controls.tsx';

interface Props<Row> {
  resource: Readable<Row[]>;
  title: string;
  description: string;
  columns: Column<Row>[];
  addLabel: string;
  onAdd(): void;
  actions(row: Row): MenuAction[];
  /** Its drawer, while that is open. */
  children: ReactNode;
}

/** One step of the preparation for VXLAN. */
export function PreparationPanel<Row>({ resource, columns, actions, children, ...step }: Props<Row>): ReactNode {
  const add = (
    <WriteButton area="virtualWires" variant="default" icon={Plus} onClick={step.onAdd}>
      {step.addLabel}
    </WriteButton>
  );

  return (
    <Panel title={step.title} description={step.description} actions={add}>
      <Loaded query={useResource(resource)} lines={2}>
        {({ data }) => (
          <DataTable
            label={resource.title}
            prefix={resource.name}
            rows={data}
            columns={columns}
            rowKey={(_row, index) => String(index)}
            menu={{ area: 'virtualWires', actions }}
            empty={<EmptyState title="This step is still to do" />}
          />
        )}
      </Loaded>
      {children}
    </Panel>
  );
}
