import { Select } from '@mantine/core';
import { PROTOCOLS } from '@parapet/model/resources/load-balancer/load-balancer-schema';
import type { ReactNode } from 'react';

import { useField } from '~/components/forms/use-field.ts';
import { useFormScope } from '~/components/forms/use-form.ts';

/** The first of `offered` that no entry has yet, or else any that is free. */
export function unusedProtocol(entries: readonly { protocol: string }[], offered: readonly string[]): string {
  const free = (candidate: string): boolean => entries.every(({ protocol }) => protocol !== candidate);
  return [...offered, ...Object.keys(PROTOCOLS)].find(free) ?? 'TCP';
}

/** An entry's port, persistence and health check belong to its protocol, so another protocol starts it afresh. */
export function ProtocolField({ fresh }: { fresh(protocol: string): object }): ReactNode {
  const { form, prefix } = useFormScope();
  const { value, input } = useField('protocol');

  return (
    <Select
      {...input}
      data={[...new Set([...Object.keys(PROTOCOLS), String(value)])]}
      value={String(value)}
      allowDeselect={false}
      onChange={(next) => next && next !== value && form.set(prefix, fresh(next))}
    />
  );
}
