import * as z from 'zod';

import { ICMP_TYPES, parsePortRange } from '../../network/ports.ts';
import { defineCollection } from '../../resource.ts';
import { choice, list, text } from '../../schema/fields.ts';
import { sameValue } from '../../schema/values.ts';
import { groupingCalls, groupingFields } from './grouping-object.ts';

export const PROTOCOLS = {
  TCP: 'TCP',
  UDP: 'UDP',
  ICMP: 'ICMP',
  IGMP: 'IGMP',
  FTP: 'FTP',
  ORACLE_TNS: 'Oracle TNS',
  MS_RPC_TCP: 'MS RPC over TCP',
  MS_RPC_UDP: 'MS RPC over UDP',
  SUN_RPC_TCP: 'Sun RPC over TCP',
  SUN_RPC_UDP: 'Sun RPC over UDP',
  NBNS_BROADCAST: 'NetBIOS name broadcast',
  NBDG_BROADCAST: 'NetBIOS datagram broadcast',
  L2_OTHERS: 'Other layer 2',
  L3_OTHERS: 'Other layer 3',
};

export interface ServiceElement {
  applicationProtocol: string;
  value?: string | undefined;
}

export function serviceValueProblem({ applicationProtocol, value }: ServiceElement): string | undefined {
  if (!value) return undefined;
  if (applicationProtocol === 'ICMP') {
    return Object.hasOwn(ICMP_TYPES, value) ? undefined : `“${value}” is not an ICMP type, such as echo-request.`;
  }
  if (applicationProtocol === 'TCP' || applicationProtocol === 'UDP') {
    const wrong = value.split(',').find((entry) => !parsePortRange(entry.trim()));
    return wrong === undefined
      ? undefined
      : `“${wrong.trim()}” is not a port up to 65535 or a range such as 8000-8080.`;
  }
  return /^\d+$/.test(value) && parsePortRange(value)
    ? undefined
    : 'Only TCP and UDP take lists and ranges. Enter one number up to 65535.';
}

/** `tcp/443`, or `tcp` for every port. */
export function describeServiceElement({ applicationProtocol, value }: ServiceElement): string {
  return [applicationProtocol.toLowerCase(), value].filter(Boolean).join('/');
}

const elementSchema = z
  .object({
    applicationProtocol: choice(PROTOCOLS, { label: 'Protocol' }),
    value: text({ label: 'Ports', mono: true }, 1024).optional(),
  })
  .superRefine((element, context) => {
    const message = serviceValueProblem(element);
    if (message) context.addIssue({ code: 'custom', path: ['value'], message });
  });

export const serviceSchema = z.object({
  ...groupingFields,
  element: list(
    elementSchema,
    { noun: 'protocol', title: describeServiceElement },
    { label: 'Protocols', required: true, oneValue: {} },
  ),
});

export type Service = z.output<typeof serviceSchema>;

export const services = defineCollection({
  name: 'services',
  title: 'Services',
  route: '/scopes/{scopeId}/services',
  schema: list(serviceSchema, { item: 'application', key: 'objectId', noun: 'service' }),
  ...groupingCalls('application', 'client'),
  warnings: ({ before, after }) =>
    before && after && !sameValue(before.element, after.element)
      ? ['Every rule and group that uses this service changes with it, on every edge that sees it.']
      : [],
});
