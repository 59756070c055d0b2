import { Checkbox, Stack, Text } from '@mantine/core';
import { withNegation, withServices, withTargets } from '@parapet/model/resources/app-firewall/app-addresses';
import { ethernetProtocols } from '@parapet/model/resources/app-firewall/app-firewall';
import {
  isDefaultRule,
  isNegated,
  type AppRule,
  type Layer,
} from '@parapet/model/resources/app-firewall/app-firewall-schema';
import type { AppObjects } from '@parapet/model/resources/app-firewall/app-objects';
import { idForAddress, idForMac } from '@parapet/model/resources/objects/typed-objects';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Field } from '~/components/forms/field.tsx';
import { Advanced, FieldRow } from '~/components/forms/layout.tsx';
import { useField } from '~/components/forms/use-field.ts';
import { ActionField } from '~/components/rules/action-field.tsx';
import { TermPicker } from '~/components/rules/term-picker.tsx';
import { addressTerms, macTerms, serviceTerms } from '~/components/rules/typed-terms.ts';

import type { AppTerms } from './app-terms.ts';

interface Props {
  rule: AppRule;
  layer: Layer;
  terms: AppTerms;
  objects: AppObjects;
}

export const TYPED_ADDRESSES = {
  layer3FirewallRule: { idFor: idForAddress, reader: addressTerms, example: '10.0.0.0/24' },
  layer2FirewallRule: { idFor: idForMac, reader: macTerms, example: '00:50:56:a1:b2:c3' },
};

function AddressPicker({ side, rule, layer, terms, objects }: Props & { side: 'source' | 'destination' }): ReactNode {
  const { set, input } = useField(`${side}.address`);
  const { address } = rule[side];
  const { reader, example } = TYPED_ADDRESSES[layer];
  const negated = address.some(isNegated);

  return (
    <Stack gap={6}>
      <TermPicker
        label={input.label}
        error={input.error}
        hint={`Pick a name, or type an address such as ${example}.`}
        placeholder={`Any. Pick a name or type ${example}`}
        value={terms.ofAddresses(address)}
        options={terms.addressOptions[layer]}
        readValues={reader(objects, terms.find)}
        onChange={(chosen) =>
          set(
            withTargets(
              address,
              chosen.map(({ id }) => id),
            ),
          )
        }
      />
      <Checkbox
        size="xs"
        label={`Negate: match every other ${side}`}
        disabled={address.length === 0}
        checked={negated}
        indeterminate={negated && !address.every(isNegated)}
        onChange={() => set(withNegation(address, !negated))}
      />
    </Stack>
  );
}

function ServicePicker({ rule, terms, objects }: Props): ReactNode {
  const { set, input } = useField('destination.application');
  return (
    <TermPicker
      label={input.label}
      error={input.error}
      hint="Pick a name, or type a service such as tcp/443 or udp/5000-5010."
      placeholder="Any. Pick a name or type tcp/443"
      value={terms.ofService(rule)}
      options={terms.serviceOptions}
      readValues={serviceTerms(objects, terms.find)}
      onChange={(chosen) =>
        set(
          withServices(
            rule.destination.application,
            chosen.map(({ id }) => id),
          ),
        )
      }
    />
  );
}

function ProtocolField(): ReactNode {
  const names = useResource(ethernetProtocols, {}, { poll: false }).data?.data.map(({ name }) => name);
  const options = names?.map((value) => ({ value, label: value }));
  return <Field path="protocol" help="" placeholder="Any" options={options} />;
}

export function AppRuleFields(props: Props): ReactNode {
  const { rule, layer } = props;
  const layer3 = layer === 'layer3FirewallRule';

  if (isDefaultRule(rule)) {
    return (
      <>
        <Text size="sm" c="dimmed">
          The default rule decides all traffic that no other rule matches. It always stays last.
        </Text>
        <ActionField />
        <Field path="logged" label="Log matches" />
        <Field path="notes" lines={2} />
      </>
    );
  }

  return (
    <>
      <Field path="name" first />
      <AddressPicker {...props} side="source" />
      <AddressPicker {...props} side="destination" />
      {!layer3 && <ProtocolField />}
      {(layer3 || rule.destination.application.length > 0) && <ServicePicker {...props} />}
      <ActionField />
      <FieldRow>
        <Field path="logged" label="Log matches" />
        <Field path="disabled" />
      </FieldRow>
      <Field path="notes" lines={2} />
      {layer3 && (
        <Advanced>
          <Field path="source.portInfo" placeholder="any" />
        </Advanced>
      )}
    </>
  );
}
