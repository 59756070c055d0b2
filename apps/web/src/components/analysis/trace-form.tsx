import { Autocomplete, Button, Group, Select, TextInput } from '@mantine/core';
import { ICMP_TYPES } from '@parapet/model/network/ports';
import { hasPorts, protocolNumber } from '@parapet/policy/compile/protocols';
import type { Policy } from '@parapet/policy/policy';
import { readProbe } from '@parapet/policy/trace/probe';
import { useState, type ComponentProps, type ReactNode } from 'react';

import { probeOf, problemIn, spelledOut, vnicOf, withPortsApart, type Question } from './trace-question.ts';

const PROTOCOLS = ['tcp', 'udp', 'icmp'];
const ICMP_CHOICES = Object.entries(ICMP_TYPES).map(([label, type]) => ({ value: String(type), label }));

interface Props {
  asked: Question;
  policy: Policy;
  onAsk(question: Question): void;
}

export function TraceForm({ asked, policy, onAsk }: Props): ReactNode {
  const [values, setValues] = useState(asked);
  const [tried, setTried] = useState(Boolean(asked.source ?? asked.destination));
  const { protocol = 'tcp' } = values;
  const ported = hasPorts(protocolNumber(protocol) ?? -1);
  const icmp = protocolNumber(protocol) === protocolNumber('icmp');

  // What the protocol has no use for is neither judged nor put in the address.
  const apart = withPortsApart(values);
  const question: Question = {
    ...apart,
    protocol,
    port: ported ? apart.port : undefined,
    sourcePort: ported ? apart.sourcePort : undefined,
    icmpType: icmp ? values.icmpType : undefined,
  };
  const read = readProbe(probeOf(question, policy));
  const fault = 'status' in read ? read : undefined;

  const set = (field: keyof Question, value: string | null): void =>
    setValues({ ...values, [field]: value ?? undefined });
  const errorOf = (field: keyof Question): string | undefined => {
    if (!tried || fault?.field !== field) return undefined;
    return question[field] ? (problemIn(question, field) ?? fault.message) : 'Fill this in.';
  };
  const text = (field: keyof Question): ComponentProps<typeof TextInput> => ({
    className: 'mono-input',
    autoComplete: 'off',
    value: values[field] ?? '',
    error: errorOf(field),
    onChange: (event) => set(field, event.currentTarget.value),
    onBlur: () => setValues(apart),
  });

  return (
    <form
      aria-label="Packet"
      onSubmit={(event) => {
        event.preventDefault();
        setTried(true);
        setValues(apart);
        if (!fault) onAsk(spelledOut(question));
      }}
    >
      <Group gap="xs" align="flex-start">
        <TextInput label="Source" placeholder="203.0.113.9" w={150} {...text('source')} />
        <TextInput label="Destination" placeholder="198.51.100.7" w={150} {...text('destination')} />
        <Autocomplete
          label="Protocol"
          w={90}
          data={PROTOCOLS}
          filter={({ options }) => options}
          value={protocol}
          error={errorOf('protocol')}
          onChange={(value) => set('protocol', value)}
        />
        {ported && <TextInput label="Port" placeholder="443" w={90} {...text('port')} />}
        {ported && <TextInput label="Source port" placeholder="49152" w={90} {...text('sourcePort')} />}
        {icmp && (
          <Select
            label="ICMP type"
            w={190}
            allowDeselect={false}
            data={ICMP_CHOICES}
            value={values.icmpType ?? String(ICMP_TYPES['echo-request'])}
            error={errorOf('icmpType')}
            onChange={(value) => set('icmpType', value)}
          />
        )}
        {policy.interfaces && (
          <Select
            label="Arrives on"
            w={180}
            allowDeselect={false}
            data={[
              { value: 'auto', label: 'Found by source' },
              ...policy.interfaces.map(({ index, name }) => ({ value: String(index), label: name })),
            ]}
            value={vnicOf(values, policy)?.toString() ?? 'auto'}
            onChange={(value) => set('vnic', value === 'auto' ? null : value)}
          />
        )}
        <Button type="submit" size="sm" mt={20}>
          Trace
        </Button>
      </Group>
    </form>
  );
}
