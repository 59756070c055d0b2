import { activate } from '@parapet/model/resources/endpoint/activation';
import { setLocation } from '@parapet/model/resources/endpoint/location';
import { endpointSolutions, endpointVendors } from '@parapet/model/resources/endpoint/registration';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { InventoryField } from '~/components/forms/inventory-field.tsx';
import { ActionDrawer, ItemDrawer } from '~/components/forms/write-drawers.tsx';
import { useSearchValues, useSetSearch } from '~/components/location.ts';

function RegistrationFields({ keyPath }: { keyPath: string }): ReactNode {
  return (
    <>
      <Field path="title" first />
      <Field path={keyPath} />
      <Field path="description" lines={2} />
    </>
  );
}

/** The form of whichever step the address names. */
export function EndpointDrawers(): ReactNode {
  const { step, vendor: vendorId, altitude } = useSearchValues();
  const setSearch = useSetSearch();
  const onClose = (): void => setSearch({ step: undefined, vendor: undefined, altitude: undefined });

  switch (step) {
    case 'vendor':
      return (
        <ItemDrawer resource={endpointVendors} params={{}} id={undefined} title="Register vendor" onClose={onClose}>
          <RegistrationFields keyPath="id" />
        </ItemDrawer>
      );
    case 'solution':
      return (
        <ItemDrawer
          resource={endpointSolutions}
          params={{ vendorId }}
          id={undefined}
          title="Register solution"
          onClose={onClose}
        >
          <RegistrationFields keyPath="altitude" />
        </ItemDrawer>
      );
    case 'location':
      return (
        <ActionDrawer resource={setLocation} params={{ vendorId, altitude }} title="Set location" onClose={onClose}>
          <Field path="ip" first />
          <Field path="port" />
        </ActionDrawer>
      );
    case 'activation':
      return (
        <ActionDrawer
          resource={activate}
          params={{ vendorId, altitude }}
          title="Activate security VM"
          onClose={onClose}
        >
          {(_, machines) => <InventoryField path="moid" example="vm-42" suggestions={machines} />}
        </ActionDrawer>
      );
    default:
      return null;
  }
}
