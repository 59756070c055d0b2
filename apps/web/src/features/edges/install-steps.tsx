import { Text } from '@mantine/core';
import { sizeName } from '@parapet/model/resources/edges/edge-list';
import type { NewEdge } from '@parapet/model/resources/edges/install';
import { interfaceSchema, type Interface } from '@parapet/model/resources/edges/interface-schema';
import { inventoryNames } from '@parapet/model/resources/edges/inventory';
import { describeAddressGroup, vnicName } from '@parapet/model/resources/edges/vnic';
import { blank } from '@parapet/model/schema/complete';
import type { ReactNode } from 'react';

import { Facts, Mono } from '~/components/facts.tsx';
import { Field } from '~/components/forms/field.tsx';
import { FieldRow, FieldScope, FieldSection, RepeatedFields } from '~/components/forms/layout.tsx';

import { ApplianceFields, SizeField } from './appliance-fields.tsx';
import { HaFields } from './ha-fields.tsx';
import { InterfaceFields, NEW_ADDRESS_GROUP } from './interface-fields.tsx';
import { KnownField, type Place } from './known-field.tsx';
import { OptionalFields } from './optional-fields.tsx';

interface Step {
  title: string;
  /** What has to be right before the next step. */
  paths: string[];
  content(edge: NewEdge, place: Place): ReactNode;
}

export function newInterface(index: number, type = 'internal', name = `vNic${index}`): Interface {
  return blank(interfaceSchema, { index, type, name, isConnected: true, addressGroups: [NEW_ADDRESS_GROUP] });
}

function freeSlot({ vnics }: NewEdge): number {
  return Array.from({ length: 10 }).findIndex((_, slot) => vnics.every(({ index }) => index !== slot));
}

function summary(edge: NewEdge, place: Place): ReactNode {
  const names = inventoryNames(place);
  const nameOf = (id: string | undefined): string | undefined => id && (names(id) ?? id);
  const { firewall, staticRouting, highAvailability } = edge.features;

  return (
    <Facts
      items={[
        ['Name', edge.name],
        ['Datacenter', nameOf(edge.datacenterMoid)],
        ['Size', sizeName(edge.appliances.applianceSize)],
        ...edge.appliances.appliance.map((vm, index): [string, ReactNode] => [
          `Appliance ${index + 1}`,
          [vm.resourcePoolId, vm.datastoreId, vm.hostId].map(nameOf).filter(Boolean).join(', '),
        ]),
        ...edge.vnics.map((vnic): [string, ReactNode] => [
          `Interface ${vnicName(vnic)}`,
          <span key={vnic.index}>
            <Mono>{vnic.addressGroups.map(describeAddressGroup).join(', ')}</Mono> on{' '}
            {nameOf(vnic.portgroupId) ?? 'no network'}
          </span>,
        ]),
        ['Command line', `${edge.cliSettings.userName}, SSH ${edge.cliSettings.remoteAccess ? 'on' : 'off'}`],
        ['Default gateway', <Mono key="gateway">{staticRouting.defaultRoute?.gatewayAddress}</Mono>],
        ['Default policy', firewall.defaultPolicy.action === 'accept' ? 'Accept' : 'Deny'],
        ['High availability', highAvailability ? 'On' : 'Off'],
      ]}
    />
  );
}

export const STEPS: Step[] = [
  {
    title: 'Placement',
    paths: ['name', 'description', 'tenant', 'fqdn', 'datacenterMoid', 'appliances'],
    content: (_, place) => (
      <>
        <FieldRow>
          <Field path="name" />
          <KnownField path="datacenterMoid" kind="datacenter" place={place} />
        </FieldRow>
        <FieldRow>
          <Field path="tenant" />
          <Field path="fqdn" />
        </FieldRow>
        <Field path="description" />
        <FieldSection title="Where the appliance runs">
          <RepeatedFields path="appliances.appliance" max={2}>
            <ApplianceFields place={place} />
          </RepeatedFields>
        </FieldSection>
      </>
    ),
  },
  { title: 'Size', paths: [], content: () => <SizeField path="appliances.applianceSize" /> },
  {
    title: 'Interfaces',
    paths: ['vnics'],
    content: (edge, place) => (
      <RepeatedFields path="vnics" max={10} create={() => newInterface(freeSlot(edge))}>
        {(position) => (
          <>
            <Text fw={600} size="sm">
              Slot {edge.vnics[position]?.index}
            </Text>
            <InterfaceFields place={place} />
          </>
        )}
      </RepeatedFields>
    ),
  },
  {
    title: 'Command line',
    paths: ['cliSettings'],
    content: () => (
      <FieldScope path="cliSettings">
        <Field path="userName" />
        <Field path="password" help="7 or more characters, with a letter, a digit and a special character." />
        <Field path="remoteAccess" help="Also needs a firewall rule for port 22." />
      </FieldScope>
    ),
  },
  {
    title: 'Route and policy',
    paths: ['features.staticRouting', 'features.firewall'],
    content: ({ vnics }) => (
      <>
        <OptionalFields
          path="features.staticRouting.defaultRoute"
          label="Set a default route"
          defaults={{ vnic: vnics.find(({ type }) => type === 'uplink')?.index }}
        >
          <FieldRow>
            <Field path="vnic" options={vnics.map((vnic) => ({ value: String(vnic.index), label: vnicName(vnic) }))} />
            <Field path="gatewayAddress" />
          </FieldRow>
          <Field path="mtu" />
        </OptionalFields>
        <FieldSection title="Traffic that no firewall rule matches">
          <Field
            path="features.firewall.defaultPolicy.action"
            help="Accepting needs a role that may change firewalls."
          />
          <Field path="features.firewall.defaultPolicy.loggingEnabled" />
        </FieldSection>
      </>
    ),
  },
  {
    title: 'High availability',
    paths: ['features.highAvailability'],
    content: ({ vnics }) => (
      <OptionalFields path="features.highAvailability" label="Run a standby appliance that takes over on a failure">
        <HaFields vnics={vnics} />
      </OptionalFields>
    ),
  },
  { title: 'Review', paths: [''], content: summary },
];
