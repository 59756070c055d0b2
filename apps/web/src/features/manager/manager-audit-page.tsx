import { managerAuditLog, type AuditLogEntry } from '@parapet/model/resources/manager/logs';
import { capitalise } from '@parapet/model/schema/shape';
import type { ReactNode } from 'react';

import { EdgeLink } from '~/components/edge-link.tsx';
import { None } from '~/components/facts.tsx';
import { Status } from '~/components/status.tsx';
import { TextFilter } from '~/components/table/address-filters.tsx';
import type { Column } from '~/components/table/column.ts';

import { ChoiceFilter, LogPage } from './log-page.tsx';

const columns: Column<AuditLogEntry>[] = [
  { id: 'id', header: 'ID', width: 80, mono: true, value: ({ id }) => id },
  { id: 'user', header: 'User', value: ({ userName }) => userName },
  { id: 'operation', header: 'Operation', width: 120, value: ({ operation }) => operation },
  {
    id: 'resource',
    header: 'Resource',
    share: 4,
    cell: ({ resourceId = '', resource }) =>
      /^edge-\d+$/.test(resourceId) ? <EdgeLink id={resourceId} name={resource} /> : (resource ?? resourceId),
  },
  { id: 'module', header: 'Module', value: ({ module }) => module },
  {
    id: 'status',
    header: 'Status',
    width: 110,
    cell: ({ status }) =>
      status ? (
        <Status tone={/^success/i.test(status) ? 'good' : 'bad'}>{capitalise(status.toLowerCase())}</Status>
      ) : (
        <None />
      ),
  },
];

export default function ManagerAuditPage(): ReactNode {
  return (
    <LogPage
      log={managerAuditLog}
      description="The manager's own record of changes, including those that did not go through Parapet."
      columns={columns}
      filters={
        <>
          <TextFilter name="user" w={130} maxLength={200} aria-label="User" placeholder="User" />
          <ChoiceFilter name="status" label="Status" values={['Success', 'Failure']} />
        </>
      }
    />
  );
}
