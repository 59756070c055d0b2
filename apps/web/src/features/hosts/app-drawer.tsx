import { Text } from '@mantine/core';
import { installApp, installAppAndEndpoint, upgradeApp } from '@parapet/model/resources/hosts/host-operations';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { InventoryField } from '~/components/forms/inventory-field.tsx';
import { FieldRow, FieldScope } from '~/components/forms/layout.tsx';
import { ActionDrawer } from '~/components/forms/write-drawers.tsx';

interface Props {
  hostId: string;
  name: string;
  operation: string;
  onClose(): void;
}

export function AppDrawer({ hostId, name, operation, onClose }: Props): ReactNode {
  const action =
    operation === 'upgrade' ? upgradeApp : operation === 'install-both' ? installAppAndEndpoint : installApp;

  return (
    <ActionDrawer
      resource={action}
      params={{ hostId }}
      title={`${action.title} on ${name}`}
      review={() => ({ verb: action === upgradeApp ? 'Upgrade' : 'Install' })}
      onClose={onClose}
    >
      {(_, { datastores, networks }) => (
        <>
          <Text size="sm" c="dimmed">
            App runs as an appliance on the host, which the manager has to reach at an address of its own.
          </Text>
          <InventoryField path="DatastoreId" example="datastore-12" suggestions={datastores} />
          <InventoryField path="ManagementPortSwitchId" example="network-7" suggestions={networks} />
          <FieldScope path="MgmtInterface">
            <FieldRow>
              <Field path="IpAddress" />
              <Field path="NetworkMask" placeholder="255.255.255.0" />
              <Field path="DefaultGw" />
            </FieldRow>
          </FieldScope>
        </>
      )}
    </ActionDrawer>
  );
}
