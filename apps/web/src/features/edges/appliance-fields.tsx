import { Group, Radio, Stack } from '@mantine/core';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { Advanced, FieldRow, RepeatedFields } from '~/components/forms/layout.tsx';
import { useField } from '~/components/forms/use-field.ts';

import { KnownField, type Place } from './known-field.tsx';

const SIZES = [
  { value: 'compact', label: 'Compact', description: 'The smallest. For light traffic, tests and small sites.' },
  { value: 'large', label: 'Large', description: 'More CPU and memory, for more connections and VPN users.' },
  { value: 'XLarge', label: 'X-Large', description: 'The largest. For load balancing very many connections.' },
];

export function SizeField({ path }: { path: string }): ReactNode {
  const { value, set, input } = useField(path);
  return (
    <Radio.Group {...input} value={String(value)} onChange={set}>
      <Stack gap="sm" mt="xs">
        {SIZES.map((size) => (
          <Radio key={size.value} {...size} />
        ))}
      </Stack>
    </Radio.Group>
  );
}

function ReservationFields({ path, name }: { path: string; name: string }): ReactNode {
  return (
    <Group grow align="start" gap="sm">
      <Field path={`${path}.reservation`} label={`${name} reserved`} />
      <Field path={`${path}.limit`} label={`${name} limit`} />
      <Field path={`${path}.shares`} label={`${name} shares`} />
    </Group>
  );
}

export function ApplianceFields({ place }: { place: Place }): ReactNode {
  return (
    <>
      <KnownField path="resourcePoolId" kind="pool" place={place} />
      <FieldRow>
        <KnownField path="datastoreId" kind="datastore" place={place} />
        <KnownField path="hostId" kind="host" place={place} />
      </FieldRow>
      <Advanced title="Folder, reservations and custom fields">
        <Field path="vmFolderId" label="Folder id" placeholder="group-v38" />
        <ReservationFields path="cpuReservation" name="CPU" />
        <ReservationFields path="memoryReservation" name="Memory" />
        <RepeatedFields path="customField">
          <FieldRow>
            <Field path="key" />
            <Field path="value" />
          </FieldRow>
        </RepeatedFields>
      </Advanced>
    </>
  );
}
