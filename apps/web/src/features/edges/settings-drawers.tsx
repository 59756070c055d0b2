import { Text } from '@mantine/core';
import { edgeConfiguration } from '@parapet/model/resources/edges/configuration';
import { edgeHighAvailability } from '@parapet/model/resources/edges/high-availability';
import { edgeAutoConfiguration, edgeCliSettings, edgeSyslog } from '@parapet/model/resources/edges/settings';
import { setLogLevel } from '@parapet/model/resources/edges/switches';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { ActionDrawer, DocumentDrawer } from '~/components/forms/write-drawers.tsx';
import { useSearchParam } from '~/components/location.ts';

import { HaFields } from './ha-fields.tsx';
import { ReplaceDrawer } from './replace-drawer.tsx';
import { RowButton } from './setting-row.tsx';

type Drawer = 'name' | 'ha' | 'syslog' | 'rules' | 'cli' | 'log' | 'file';

interface EditProps {
  drawer: Drawer;
  label?: string;
  /** Tells one “Edit” from another to a screen reader. */
  subject?: string;
}

export function EditButton({ drawer, label = 'Edit', subject }: EditProps): ReactNode {
  const [, edit] = useSearchParam('edit');
  return (
    <RowButton aria-label={subject && `${label} ${subject}`} onClick={() => edit(drawer)}>
      {label}
    </RowButton>
  );
}

export function SettingsDrawers({ edgeId }: { edgeId: string }): ReactNode {
  const [editing, edit] = useSearchParam('edit');
  const shared = { params: { edgeId }, onClose: () => edit(undefined) };

  const drawers: Record<Drawer, ReactNode> = {
    name: (
      <DocumentDrawer key="name" {...shared} resource={edgeConfiguration} title="Rename edge">
        <Field path="name" first />
        <Field path="description" lines={2} />
        <Field path="tenant" />
        <Field path="fqdn" />
        <Text size="sm" c="dimmed">
          The manager renames an edge only by rewriting all of it. The review asks for the command line password, and
          for any VPN secret that the manager hides. Entering those needs a role that may change VPN settings.
        </Text>
      </DocumentDrawer>
    ),
    ha: (
      <DocumentDrawer key="ha" {...shared} resource={edgeHighAvailability} title="Edit high availability">
        {({ values }, { vnics }) => (
          <>
            <Field path="enabled" help="A standby appliance takes over when the active one fails." first />
            {values.enabled && <HaFields vnics={vnics} />}
          </>
        )}
      </DocumentDrawer>
    ),
    syslog: (
      <DocumentDrawer key="syslog" {...shared} resource={edgeSyslog} title="Edit syslog">
        <Field path="enabled" first />
        <Field path="serverAddresses" />
        <Field path="protocol" />
      </DocumentDrawer>
    ),
    rules: (
      <DocumentDrawer key="rules" {...shared} resource={edgeAutoConfiguration} title="Edit auto-configuration">
        <Field path="enabled" first />
        <Field path="rulePriority" />
      </DocumentDrawer>
    ),
    cli: (
      <DocumentDrawer key="cli" {...shared} resource={edgeCliSettings} title="Edit command line account">
        <Field path="userName" first />
        <Field path="password" label="New password" />
      </DocumentDrawer>
    ),
    log: (
      <ActionDrawer key="log" {...shared} resource={setLogLevel} title="Edit log level">
        <Field path="level" first />
      </ActionDrawer>
    ),
    file: <ReplaceDrawer key="file" {...shared} />,
  };
  return Object.entries(drawers).find(([name]) => name === editing)?.[1];
}
