import { isManagerWide } from '@parapet/model/manager-wide';
import {
  appSyslog,
  clearAppSyslog,
  excludeMachine,
  exclusions,
  FAIL_SAFE_MODES,
  failSafe,
  MAX_APP_SYSLOG_SERVERS,
  protectMachine,
} from '@parapet/model/resources/app-firewall/app-settings';
import { GLOBAL_SCOPE_ID } from '@parapet/model/resources/objects/grouping-object';
import { memberCandidates } from '@parapet/model/resources/objects/security-group';
import { Plus, ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { runAction } from '~/api/writes.ts';
import { Facts, Mono, None } from '~/components/facts.tsx';
import { Field } from '~/components/forms/field.tsx';
import { FieldRow, RepeatedFields } from '~/components/forms/layout.tsx';
import { ActionDrawer, DocumentDrawer } from '~/components/forms/write-drawers.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Panel } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

const MODE_WORDS = new Map(Object.entries(FAIL_SAFE_MODES));

export function FailSafePanel(): ReactNode {
  const [editing, edit] = useSearchParam('edit');
  const query = useResource(failSafe);

  return (
    <Panel
      title="Fail-safe mode"
      actions={
        query.data && (
          <WriteButton
            area={failSafe.area}
            managerWide={isManagerWide(failSafe)}
            variant="default"
            onClick={() => edit('fail-safe')}
          >
            Edit
          </WriteButton>
        )
      }
    >
      <Loaded query={query} lines={1}>
        {({ data: { failsafemode } }) => (
          <Facts items={[['When an appliance is down', MODE_WORDS.get(failsafemode) ?? failsafemode]]} />
        )}
      </Loaded>
      {editing === 'fail-safe' && (
        <DocumentDrawer resource={failSafe} params={{}} title="Edit fail-safe mode" onClose={() => edit(undefined)}>
          <Field path="failsafemode" />
        </DocumentDrawer>
      )}
    </Panel>
  );
}

export function SyslogPanel(): ReactNode {
  const [editing, edit] = useSearchParam('edit');
  const review = useReview();
  const query = useResource(appSyslog);
  const servers = query.data?.data.syslogServer;

  const actions = servers && (
    <>
      {servers.length > 0 && (
        <WriteButton
          area={appSyslog.area}
          managerWide={isManagerWide(appSyslog)}
          variant="default"
          onClick={() => review({ title: clearAppSyslog.title, writes: [runAction(clearAppSyslog, {})] })}
        >
          Remove all
        </WriteButton>
      )}
      <WriteButton
        area={appSyslog.area}
        managerWide={isManagerWide(appSyslog)}
        variant="default"
        onClick={() => edit('syslog')}
      >
        Edit
      </WriteButton>
    </>
  );

  return (
    <Panel title="Syslog" actions={actions}>
      <Loaded query={query} lines={1}>
        {({ data }) =>
          data.syslogServer.length === 0 ? (
            <None>The appliances send their logs nowhere.</None>
          ) : (
            <Facts
              items={data.syslogServer.map(({ ipAddress, port }, index) => [
                `Server ${index + 1}`,
                <Mono key={index}>{`${ipAddress}:${port}`}</Mono>,
              ])}
            />
          )
        }
      </Loaded>
      {editing === 'syslog' && (
        <DocumentDrawer resource={appSyslog} params={{}} title="Edit App syslog" onClose={() => edit(undefined)}>
          <RepeatedFields path="syslogServer" max={MAX_APP_SYSLOG_SERVERS}>
            <FieldRow>
              <Field path="ipAddress" />
              <Field path="port" />
            </FieldRow>
          </RepeatedFields>
        </DocumentDrawer>
      )}
    </Panel>
  );
}

const machineColumns: Column<{ objectId: string; name?: string | undefined }>[] = [
  { id: 'machine', header: 'Virtual machine', value: ({ name, objectId }) => name ?? objectId },
];

export function ExclusionsPanel(): ReactNode {
  const [editing, edit] = useSearchParam('edit');
  const review = useReview();
  const query = useResource(exclusions);
  const excluded = query.data?.data.map(({ member }) => member);
  const machines = useResource(memberCandidates, { scopeId: GLOBAL_SCOPE_ID })
    .data?.data.filter(
      ({ objectTypeName, objectId }) =>
        objectTypeName === 'VirtualMachine' && !excluded?.some((member) => member.objectId === objectId),
    )
    .map(({ objectId, name }) => ({ value: objectId, label: name }));

  const protect = (vmId: string, name = vmId): unknown =>
    review({ title: `Protect ${name} again`, writes: [runAction(protectMachine, { vmId })] });

  return (
    <Panel
      title="Exclusion list"
      description="No rule applies to any vNIC of these machines."
      actions={
        excluded && (
          <WriteButton area="firewall" variant="default" icon={Plus} onClick={() => edit('exclusion')}>
            Exclude a machine
          </WriteButton>
        )
      }
    >
      <Loaded query={query} lines={2}>
        {() => (
          <DataTable
            label="Excluded machines"
            prefix="excluded"
            rows={excluded ?? []}
            columns={machineColumns}
            rowKey={({ objectId }) => objectId}
            menu={{
              area: 'firewall',
              actions: ({ objectId, name }) => [
                { label: 'Protect again', icon: ShieldCheck, onClick: () => protect(objectId, name) },
              ],
            }}
            empty={<EmptyState title="No machine is excluded" />}
          />
        )}
      </Loaded>
      {editing === 'exclusion' && (
        <ActionDrawer resource={excludeMachine} params={{}} title="Exclude a machine" onClose={() => edit(undefined)}>
          <Field path="vmId" options={machines} placeholder={machines ? undefined : 'vm-42'} />
        </ActionDrawer>
      )}
    </Panel>
  );
}
