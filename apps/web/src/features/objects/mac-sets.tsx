import { sortedValues } from '@parapet/model/network/addresses';
import { macSets, type MacSet } from '@parapet/model/resources/objects/mac-set';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import type { Column } from '~/components/table/column.ts';

import { ObjectTable } from './object-table.tsx';

const content: Column<MacSet> = {
  id: 'macs',
  header: 'MAC addresses',
  mono: true,
  value: (set) => sortedValues(set.value).join(', '),
};

export function MacSets({ scopeId }: { scopeId: string }): ReactNode {
  return (
    <ObjectTable resource={macSets} scopeId={scopeId} noun="MAC set" content={content}>
      {() => <Field entries path="value" help="Such as 00:50:56:a1:b2:c3. You can paste a list." />}
    </ObjectTable>
  );
}
