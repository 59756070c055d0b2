import { sortedValues } from '@parapet/model/network/addresses';
import { ipSets, type IpSet } from '@parapet/model/resources/objects/ip-set';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { IpSetSheet } from '~/components/spreadsheets/ip-set-sheet.tsx';
import type { Column } from '~/components/table/column.ts';

import { ObjectTable } from './object-table.tsx';

const content: Column<IpSet> = {
  id: 'addresses',
  header: 'Addresses',
  mono: true,
  value: ({ value }) => sortedValues(value).join(', '),
};

export function IpSets({ scopeId }: { scopeId: string }): ReactNode {
  return (
    <ObjectTable
      resource={ipSets}
      scopeId={scopeId}
      noun="IP set"
      exporter={(sets, inherited) => <IpSetSheet scopeId={scopeId} sets={sets} inherited={inherited} />}
      content={content}
    >
      {() => (
        <Field
          entries
          path="value"
          help="Addresses, networks and ranges, such as 10.0.0.5, 10.0.0.0/24 or 10.0.0.5-10.0.0.9. You can paste a list."
        />
      )}
    </ObjectTable>
  );
}
