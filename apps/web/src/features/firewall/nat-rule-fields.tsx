import { Input, SegmentedControl, Select } from '@mantine/core';
import { formatAddress, prefixLengthOf } from '@parapet/model/network/addresses';
import { ownAddresses, subnetOf, type Vnic } from '@parapet/model/resources/edges/vnic';
import { PORT_PROTOCOLS, type NatRule } from '@parapet/model/resources/nat/nat-schema';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { Advanced, FieldRow } from '~/components/forms/layout.tsx';
import { useField } from '~/components/forms/use-field.ts';
import type { Form } from '~/components/forms/use-form.ts';
import { VnicField } from '~/components/forms/vnic-field.tsx';

const TYPES = [
  { value: 'dnat', label: 'DNAT' },
  { value: 'snat', label: 'SNAT' },
];

/** Clears what the protocol has no use for, as those fields leave the form with it. */
function withProtocol(rule: NatRule, protocol: string): NatRule {
  return {
    ...rule,
    ...(!PORT_PROTOCOLS.includes(protocol) && { originalPort: 'any', translatedPort: 'any' }),
    protocol,
    icmpType: protocol === 'icmp' ? (rule.icmpType ?? 'any') : undefined,
  };
}

function ProtocolField({ form }: { form: Form<NatRule> }): ReactNode {
  const { shape, input } = useField('protocol');
  const { protocol } = form.values;
  const choices = Object.entries({ [protocol]: protocol, ...shape.meta.choices });

  return (
    <Select
      {...input}
      allowDeselect={false}
      data={choices.map(([value, label]) => ({ value, label }))}
      value={protocol}
      onChange={(next) => form.update((rule) => withProtocol(rule, next ?? 'any'))}
    />
  );
}

function internalNetworks(vnics: readonly Vnic[]): string[] {
  return vnics
    .flatMap((vnic) => (vnic.type === 'internal' ? vnic.addressGroups : []))
    .flatMap((group) => {
      const subnet = subnetOf(group);
      return subnet ? [`${formatAddress(subnet.first)}/${prefixLengthOf(group.subnetMask)}`] : [];
    });
}

interface Props {
  form: Form<NatRule>;
  vnics: readonly Vnic[];
  /** Shown above the advanced options. */
  children: ReactNode;
}

export function NatRuleFields({ form, vnics, children }: Props): ReactNode {
  const { action, protocol, vnic } = form.values;
  const dnat = action !== 'snat';
  const hasPorts = dnat && PORT_PROTOCOLS.includes(protocol);
  const own = ownAddresses(vnics.filter(({ index }) => index === vnic));

  const setType = (next: string): void =>
    form.update((rule) => ({ ...(next === 'snat' ? withProtocol(rule, 'any') : rule), action: next }));

  return (
    <>
      <Field path="description" first />
      <Input.Wrapper
        label="Type"
        labelElement="div"
        description={
          dnat
            ? 'Changes the destination of traffic that arrives on the interface, to publish a server.'
            : 'Changes the source of traffic that leaves by the interface, to let machines out.'
        }
      >
        <SegmentedControl fullWidth mb={4} aria-label="Type" data={TYPES} value={action} onChange={setType} />
      </Input.Wrapper>
      <VnicField path="vnic" vnics={vnics} />

      {dnat && (
        <FieldRow>
          <ProtocolField form={form} />
          {protocol === 'icmp' && <Field path="icmpType" />}
        </FieldRow>
      )}
      <FieldRow>
        <Field
          path="originalAddress"
          placeholder="Address, network or range"
          suggestions={dnat ? own : internalNetworks(vnics)}
        />
        {hasPorts && <Field path="originalPort" />}
      </FieldRow>
      <FieldRow>
        <Field path="translatedAddress" placeholder="Address, network or range" suggestions={dnat ? [] : own} />
        {hasPorts && <Field path="translatedPort" />}
      </FieldRow>
      <FieldRow>
        <Field path="enabled" />
        <Field path="loggingEnabled" label="Log matches" />
      </FieldRow>
      {children}

      <Advanced>
        <Field path="ruleTag" placeholder="Chosen by the manager" />
      </Advanced>
    </>
  );
}
