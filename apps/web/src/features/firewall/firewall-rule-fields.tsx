import { Input, SegmentedControl } from '@mantine/core';
import { describeInlineService, type FirewallRule } from '@parapet/model/resources/firewall/firewall-schema';
import type { VisibleObjects } from '@parapet/model/resources/objects/visible-objects';
import { capitalise } from '@parapet/model/schema/shape';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { Advanced, FieldRow } from '~/components/forms/layout.tsx';
import { useField } from '~/components/forms/use-field.ts';
import { TermPicker } from '~/components/rules/term-picker.tsx';
import type { Term } from '~/components/rules/terms.tsx';
import { addressTerms, serviceTerms } from '~/components/rules/typed-terms.ts';

import type { FirewallTerms } from './firewall-terms.ts';

interface Props {
  rule: FirewallRule;
  terms: FirewallTerms;
  objects: VisibleObjects;
}

function idsOf(terms: Term[], wanted: (kind: Term['kind']) => boolean): string[] {
  return terms.filter(({ kind }) => wanted(kind)).map(({ id }) => id);
}

function EndpointPicker({ side, rule, terms, objects }: Props & { side: 'source' | 'destination' }): ReactNode {
  const { set, input } = useField(side);
  const endpoint = rule[side];

  return (
    <TermPicker
      label={input.label}
      error={input.error}
      description={endpoint.exclude ? 'Negated: the rule matches everything but these.' : undefined}
      hint="Pick a name, or type an address such as 10.0.0.5, 10.0.0.0/24 or 10.0.0.5-10.0.0.9."
      placeholder="Any. Pick a name or type 10.0.0.0/24"
      value={terms.ofEndpoint(endpoint)}
      options={terms.endpointOptions}
      readValues={addressTerms(objects, terms.find)}
      onChange={(chosen) =>
        set({
          ...endpoint,
          groupingObjectId: idsOf(chosen, (kind) => kind !== 'interface' && kind !== 'literal'),
          vnicGroupId: idsOf(chosen, (kind) => kind === 'interface'),
          ipAddress: idsOf(chosen, (kind) => kind === 'literal'),
        })
      }
    />
  );
}

function ServicePicker({ rule, terms, objects }: Props): ReactNode {
  const { set, input } = useField('application');

  return (
    <TermPicker
      label={input.label}
      error={input.error}
      hint="Pick a name, or type a service such as tcp/443, udp/5000-5010 or icmp/echo-request."
      placeholder="Any. Pick a name or type tcp/443"
      value={terms.ofService(rule)}
      options={terms.serviceOptions}
      readValues={serviceTerms(objects, terms.find)}
      onChange={(chosen) =>
        set({
          applicationId: idsOf(chosen, (kind) => kind !== 'literal'),
          service: rule.application.service.filter((inline) =>
            chosen.some(({ id }) => id === describeInlineService(inline)),
          ),
        })
      }
    />
  );
}

export function ActionField({ path, label }: { path: string; label: string }): ReactNode {
  const { value, set } = useField(path);
  const actions = [...new Set(['accept', 'deny', String(value)])].filter(Boolean);

  return (
    <Input.Wrapper label={label} labelElement="div">
      <SegmentedControl
        fullWidth
        aria-label={label}
        value={String(value)}
        data={actions.map((action) => ({ value: action, label: capitalise(action) }))}
        onChange={set}
      />
    </Input.Wrapper>
  );
}

export function FirewallRuleFields(props: Props): ReactNode {
  return (
    <>
      <Field path="name" first />
      <EndpointPicker {...props} side="source" />
      <EndpointPicker {...props} side="destination" />
      <ServicePicker {...props} />
      <ActionField path="action" label="Action" />
      <FieldRow>
        <Field path="enabled" />
        <Field path="loggingEnabled" label="Log matches" />
      </FieldRow>
      <Field path="description" lines={2} />

      <Advanced>
        <FieldRow>
          <Field path="direction" placeholder="Both" />
          <Field path="sourcePort" placeholder="any" />
        </FieldRow>
        <Field path="matchTranslated" />
        <Field path="ruleTag" placeholder="Chosen by the manager" />
      </Advanced>
    </>
  );
}
