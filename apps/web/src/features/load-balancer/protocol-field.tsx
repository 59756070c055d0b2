import { Select } from '@mantine/core';
import { DEFAULT_PORTS, PROTOCOLS } from '@parapet/model/resources/load-balancer/load-balancer-schema';
import { parsePath, valueAt } from '@parapet/model/schema/values';
import type { ReactNode } from 'react';

import { useField } from '~/components/forms/use-field.ts';
import { joinPath, useFormScope } from '~/components/forms/use-form.ts';

/** The first of `offered` that no entry has yet, or else any that is free. */
export function unusedProtocol(entries: readonly { protocol: string }[], offered: readonly string[]): string {
  const free = (candidate: string): boolean => entries.every(({ protocol }) => protocol !== candidate);
  return [...offered, ...Object.keys(PROTOCOLS)].find(free) ?? 'TCP';
}

/** Persistence, the health check and the usual port belong to a protocol, so another starts afresh. Any other port stays. */
export function ProtocolField({ fresh }: { fresh(protocol: string): object }): ReactNode {
  const { form, prefix } = useFormScope();
  const { value, input } = useField('protocol');
  const port = valueAt(form.values, parsePath(joinPath(prefix, 'port')));
  const kept = port === undefined || port === DEFAULT_PORTS[String(value)] ? {} : { port };

  return (
    <Select
      {...input}
      data={[...new Set([...Object.keys(PROTOCOLS), String(value)])]}
      value={String(value)}
      allowDeselect={false}
      onChange={(next) => next && next !== value && form.set(prefix, { ...fresh(next), ...kept })}
    />
  );
}
