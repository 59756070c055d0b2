import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { Advanced, FieldRow, RepeatedFields } from '~/components/forms/layout.tsx';

import { KnownField, type Place } from './known-field.tsx';
import { OptionalFields } from './optional-fields.tsx';

export const NEW_ADDRESS_GROUP = { primaryAddress: '', subnetMask: '255.255.255.0', secondaryAddresses: [] };

const MASKS = ['255.255.255.252', '255.255.255.240', '255.255.255.0', '255.255.252.0', '255.255.0.0'];

const APPLIANCES = [
  { value: '0', label: 'First' },
  { value: '1', label: 'Second' },
];

function ShapingFields({ path, label }: { path: string; label: string }): ReactNode {
  return (
    <OptionalFields path={path} label={label}>
      <FieldRow>
        <Field path="averageBandwidth" />
        <Field path="peakBandwidth" placeholder="The average" />
        <Field path="burstSize" placeholder="0" />
      </FieldRow>
      <FieldRow>
        <Field path="enabled" label="In force" />
        <Field path="inherited" label="Inherit from the port group" />
      </FieldRow>
    </OptionalFields>
  );
}

export function InterfaceFields({ place }: { place: Place }): ReactNode {
  return (
    <>
      <FieldRow>
        <Field path="name" first />
        <Field path="type" />
      </FieldRow>
      <KnownField path="portgroupId" kind="network" place={place} />
      <Field path="isConnected" />

      <RepeatedFields path="addressGroups" create={() => NEW_ADDRESS_GROUP}>
        <FieldRow>
          <Field path="primaryAddress" />
          <Field path="subnetMask" suggestions={MASKS} />
        </FieldRow>
        <Field path="secondaryAddresses" placeholder="For NAT, VPN and load balancing" />
      </RepeatedFields>

      <Advanced title="MTU, MAC addresses and shaping">
        <Field path="mtu" />
        <Field path="enableProxyArp" />
        <Field path="enableSendRedirects" />
        <ShapingFields path="inShapingPolicy" label="Shape inbound traffic" />
        <ShapingFields path="outShapingPolicy" label="Shape outbound traffic" />
        <RepeatedFields path="macAddress" max={2}>
          <FieldRow>
            <Field path="edgeVmHaIndex" label="Appliance" options={APPLIANCES} />
            <Field path="value" placeholder="00:50:56:01:02:03" />
          </FieldRow>
        </RepeatedFields>
        <RepeatedFields path="fenceParameter">
          <FieldRow>
            <Field path="key" />
            <Field path="value" />
          </FieldRow>
        </RepeatedFields>
      </Advanced>
    </>
  );
}
