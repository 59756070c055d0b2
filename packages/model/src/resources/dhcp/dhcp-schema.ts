import * as z from 'zod';

import { ipAddress, ipSpan } from '../../network/fields.ts';
import { flag, formatted, list, owned, text, version } from '../../schema/fields.ts';
import { plain } from '../../typed/characters.ts';
import { serviceLoggingSchema } from '../dns/service-logging.ts';
import { vnicReference } from '../edges/vnic-reference.ts';

function leaseTimeProblem(value: string): string | undefined {
  const isSeconds = /^[1-9]\d{0,9}$/.test(value) && Number(value) < 2 ** 32;
  return isSeconds || value === 'infinite' ? undefined : 'Enter a number of seconds, or “infinite”.';
}

function domainProblem(value: string): string | undefined {
  const valid = value.length <= 253 && /^[\w-]{1,63}(\.[\w-]{1,63})*\.?$/.test(value);
  return valid ? undefined : 'Enter a domain name, such as corp.example.com.';
}

function vmIdProblem(value: string): string | undefined {
  return /^vm-\d{1,18}$/.test(value) ? undefined : 'Enter the id that vCenter gives the machine, such as vm-123.';
}

/** What a client is told along with its address. */
const optionFields = {
  defaultGateway: ipAddress({ help: 'By default the address of the interface.', defaulted: true }).optional(),
  domainName: formatted(domainProblem, { mono: false }).optional(),
  autoConfigureDNS: flag(true, { label: 'Use the DNS settings of this edge' }),
  primaryNameServer: ipAddress().optional(),
  secondaryNameServer: ipAddress().optional(),
  leaseTime: formatted(
    leaseTimeProblem,
    { absent: '86400', mono: false, help: 'In seconds, or “infinite”.' },
    (typed) => plain(typed).toLowerCase(),
  ),
};

export const ipPoolSchema = z.object({ poolId: owned(), ipRange: ipSpan({ label: 'Address range' }), ...optionFields });

export const staticBindingSchema = z.object({
  bindingId: owned(),
  vmId: formatted(vmIdProblem, { label: 'Virtual machine', reference: true }),
  vnicId: vnicReference(),
  ipAddress: ipAddress({ label: 'Address' }),
  hostname: text({ label: 'Host name', help: 'Only a label. It does not name the machine.' }).optional(),
  ...optionFields,
});

export const dhcpSchema = z.object({
  version: version(),
  enabled: flag(true),
  staticBindings: list(staticBindingSchema, {
    item: 'staticBinding',
    key: 'bindingId',
    noun: 'binding',
    title: (binding) => binding.hostname || binding.ipAddress,
  }),
  ipPools: list(
    ipPoolSchema,
    { item: 'ipPool', key: 'poolId', noun: 'pool', title: (pool) => pool.ipRange },
    { label: 'Pools' },
  ),
  logging: serviceLoggingSchema,
});

export type IpPool = z.output<typeof ipPoolSchema>;
export type StaticBinding = z.output<typeof staticBindingSchema>;
export type Dhcp = z.output<typeof dhcpSchema>;
