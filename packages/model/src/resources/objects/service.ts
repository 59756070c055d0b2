import * as z from 'zod';

import { sortedValues } from '../../network/addresses.ts';
import { PORT_LIST } from '../../network/fields.ts';
import { defineCollection } from '../../resource.ts';
import { choice, list, text } from '../../schema/fields.ts';
import { sameEssence } from '../../schema/match.ts';
import { shapeOf } from '../../schema/shape.ts';
import type { Fields } from '../../schema/values.ts';
import { readPort } from '../../typed/ports.ts';
import type { Reading } from '../../typed/reading.ts';
import { readIcmpType } from '../../typed/services.ts';
import { problemsOf, type Typing } from '../../typed/typing.ts';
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

function readOneNumber(typed: string): Reading<string> {
  const { value } = readPort(typed);
  return value ? { value } : { problem: 'Only TCP and UDP take lists and ranges. Enter one number up to 65535.' };
}

function valueTyping({ applicationProtocol }: Fields): Typing {
  if (applicationProtocol === 'TCP' || applicationProtocol === 'UDP') return PORT_LIST;
  return { read: applicationProtocol === 'ICMP' ? readIcmpType : readOneNumber, anyIsEmpty: true };
}

/** `tcp/443`, or `tcp` for every port. */
export function describeServiceElement({ applicationProtocol, value }: ServiceElement): string {
  return [applicationProtocol.toLowerCase(), sortedValues(value).join()].filter(Boolean).join('/');
}

const elementSchema = z
  .object({
    applicationProtocol: choice(PROTOCOLS, { label: 'Protocol' }),
    value: text({ label: 'Ports', mono: true, typed: valueTyping, set: true }, 1024).optional(),
  })
  .superRefine((element, context) => {
    const problems = element.value ? problemsOf(valueTyping(element), element.value) : [];
    for (const message of problems) context.addIssue({ code: 'custom', path: ['value'], message });
  });

export const serviceSchema = z.object({
  ...groupingFields,
  element: list(
    elementSchema,
    { noun: 'protocol', title: describeServiceElement },
    { label: 'Protocols', required: true, oneValue: {}, set: true },
  ),
});

export type Service = z.output<typeof serviceSchema>;

export function sameElements(left: ServiceElement[], right: ServiceElement[]): boolean {
  return sameEssence(shapeOf(serviceSchema.shape.element), left, right);
}

export const services = defineCollection({
  name: 'services',
  title: 'Services',
  route: '/scopes/{scopeId}/services',
  schema: list(serviceSchema, { item: 'application', key: 'objectId', noun: 'service' }, { set: true }),
  ...groupingCalls('application', 'client'),
  warnings: ({ before, after }) =>
    before && after && !sameElements(before.element, after.element)
      ? ['Every rule and group that uses this service changes with it, on every edge that sees it.']
      : [],
});
