import { splitValues } from '@parapet/model/network/addresses';
import { macSets, type MacSet } from '@parapet/model/resources/objects/mac-set';
import type { ReactNode } from 'react';

import type { Column } from '~/components/table/column.ts';

import { JoinedValuesField } from './ip-sets.tsx';
import { ObjectTable } from './object-table.tsx';

const content: Column<MacSet> = {
  id: 'macs',
  header: 'MAC addresses',
  mono: true,
  value: (set) => splitValues(set.value).join(', '),
};

export function MacSets({ scopeId }: { scopeId: string }): ReactNode {
  return (
    <ObjectTable resource={macSets} scopeId={scopeId} noun="MAC set" content={content}>
      {() => <JoinedValuesField help="Such as 00:50:56:a1:b2:c3. You can paste a list." />}
    </ObjectTable>
  );
}
