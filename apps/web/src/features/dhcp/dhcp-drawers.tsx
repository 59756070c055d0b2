import { Switch } from '@mantine/core';
import { dhcpVnics, edgeDhcp } from '@parapet/model/resources/dhcp/dhcp';
import type { Dhcp } from '@parapet/model/resources/dhcp/dhcp-schema';
import { describeAddressGroup, vnicName, type Vnic } from '@parapet/model/resources/edges/vnic';
import { useState, type ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { FieldRow, FieldSection } from '~/components/forms/layout.tsx';
import { listItem, NEW } from '~/components/forms/list-item.ts';
import { useField } from '~/components/forms/use-field.ts';
import type { Form } from '~/components/forms/use-form.ts';
import { VnicField } from '~/components/forms/vnic-field.tsx';
import { DocumentDrawer } from '~/components/forms/write-drawers.tsx';

interface Props {
  edgeId: string;
  onClose(): void;
}

function ClientOptions({ form }: { form: Form<Dhcp> }): ReactNode {
  const automatic = useField('autoConfigureDNS').value === true;
  // A name server is sent whatever the switch says, so one that is given stays in view.
  const servers = [useField('primaryNameServer'), useField('secondaryNameServer')];
  const [hadServer, setHadServer] = useState(false);
  if (!hadServer && servers.some(({ value }) => value)) setHadServer(true);
  const [wasOff] = useState(!form.values.enabled);

  return (
    <>
      <FieldSection title="What clients are told">
        <FieldRow>
          <Field path="defaultGateway" />
          <Field path="leaseTime" suggestions={['3600', '86400', '604800', 'infinite']} />
        </FieldRow>
        <Field path="domainName" />
        <Field path="autoConfigureDNS" />
        {(!automatic || hadServer) && (
          <FieldRow>
            <Field path="primaryNameServer" />
            <Field path="secondaryNameServer" />
          </FieldRow>
        )}
      </FieldSection>
      {wasOff && (
        <FieldSection title="DHCP is off">
          <Switch
            label="Turn DHCP on with this change"
            checked={form.values.enabled}
            onChange={(event) => form.set('enabled', event.currentTarget.checked)}
          />
        </FieldSection>
      )}
    </>
  );
}

function describeSubnets(vnics: readonly Vnic[]): string {
  const subnets = dhcpVnics(vnics).flatMap((vnic) =>
    vnic.addressGroups.map((group) => `${vnicName(vnic)} ${describeAddressGroup(group)}`),
  );
  return subnets.length > 0 ? `Inside one of: ${subnets.join(', ')}.` : 'This edge has no internal subnet yet.';
}

export function PoolDrawer({ edgeId, id, onClose }: Props & { id: string }): ReactNode {
  return (
    <DocumentDrawer
      resource={edgeDhcp}
      params={{ edgeId }}
      title={id === NEW ? 'Add pool' : 'Edit pool'}
      start={listItem(edgeDhcp, 'ipPools', id)}
      onClose={onClose}
    >
      {(form, { vnics }) => (
        <>
          <Field path="ipRange" placeholder="10.0.0.100-10.0.0.199" help={describeSubnets(vnics)} first />
          <ClientOptions form={form} />
        </>
      )}
    </DocumentDrawer>
  );
}

export function BindingDrawer({ edgeId, id, onClose }: Props & { id: string }): ReactNode {
  return (
    <DocumentDrawer
      resource={edgeDhcp}
      params={{ edgeId }}
      title={id === NEW ? 'Add binding' : 'Edit binding'}
      start={(dhcp, { vnics }) =>
        listItem(edgeDhcp, 'staticBindings', id, { vnicId: dhcpVnics(vnics)[0]?.index })(dhcp)
      }
      onClose={onClose}
    >
      {(form, { vnics, machines }) => (
        <>
          <Field path="hostname" first />
          <VnicField path="vnicId" vnics={dhcpVnics(vnics)} />
          {machines.length > 0 ? (
            <Field
              path="vmId"
              help="It must be attached to that interface."
              options={machines.map(({ objectId, name }) => ({ value: objectId, label: name }))}
            />
          ) : (
            <Field
              path="vmId"
              placeholder="vm-123"
              help="This manager lists no machines, so give the id from vCenter."
            />
          )}
          <Field path="ipAddress" />
          <ClientOptions form={form} />
        </>
      )}
    </DocumentDrawer>
  );
}

export function DhcpSettingsDrawer({ edgeId, onClose }: Props): ReactNode {
  return (
    <DocumentDrawer resource={edgeDhcp} params={{ edgeId }} title="Edit DHCP settings" onClose={onClose}>
      <Field path="enabled" label="DHCP on" />
      <Field path="logging.enable" />
      <Field path="logging.logLevel" />
    </DocumentDrawer>
  );
}
