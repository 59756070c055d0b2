import { ICMP_TYPES } from '@parapet/model/network/ports';
import {
  describeServiceElement,
  services,
  type Service,
  type ServiceElement,
} from '@parapet/model/resources/objects/service';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { FieldRow, RepeatedFields } from '~/components/forms/layout.tsx';
import type { Column } from '~/components/table/column.ts';

import { ObjectTable } from './object-table.tsx';

const content: Column<Service> = {
  id: 'ports',
  header: 'Protocol and ports',
  mono: true,
  value: ({ element }) => element.map(describeServiceElement).join(', '),
};

const icmpOptions = Object.keys(ICMP_TYPES).map((type) => ({ value: type, label: type }));
const newElement = (): ServiceElement => ({ applicationProtocol: 'TCP' });

export function Services({ scopeId }: { scopeId: string }): ReactNode {
  return (
    <ObjectTable
      resource={services}
      scopeId={scopeId}
      noun="service"
      content={content}
      defaults={{ element: [newElement()] }}
    >
      {({ values }) => (
        <RepeatedFields path="element" create={newElement}>
          {(index) => (
            <FieldRow>
              <Field path="applicationProtocol" />
              {values.element[index]?.applicationProtocol === 'ICMP' ? (
                <Field path="value" label="Type" placeholder="any" options={icmpOptions} />
              ) : (
                <Field path="value" placeholder="any, or 80,8000-8080" />
              )}
            </FieldRow>
          )}
        </RepeatedFields>
      )}
    </ObjectTable>
  );
}
