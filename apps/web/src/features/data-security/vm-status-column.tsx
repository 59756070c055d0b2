import { VM_SCAN_STATES } from '@parapet/model/resources/data-security/scans';
import { Clock, Loader } from 'lucide-react';
import type { ReactNode } from 'react';

import { Status } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';

export function vmStatusColumn<Row>(statusOf: (row: Row) => string): Column<Row> {
  const value = (row: Row): string => VM_SCAN_STATES[statusOf(row).toUpperCase()] ?? statusOf(row);
  const cell = (row: Row): ReactNode => {
    const words = value(row);
    const tone = words === 'Done' ? 'good' : words === 'Scanning' ? 'accent' : 'neutral';
    return (
      <Status tone={tone} icon={{ Scanning: Loader, Waiting: Clock }[words]}>
        {words}
      </Status>
    );
  };
  return { id: 'status', header: 'Status', facet: true, value, cell };
}
