import * as z from 'zod';

import { contains, overlaps, parseAddress } from '../../network/addresses.ts';
import { field, flag, formatted, integer, list, owned, text } from '../../schema/fields.ts';
import type { FieldError } from '../../schema/validate.ts';
import { readMac } from '../../typed/macs.ts';
import { vcenterId } from './inventory.ts';
import { describeAddressGroup, subnetOf, vnicName, vnicSchema, type Vnic } from './vnic.ts';

const MAX_RATE = 1_000_000_000_000;

const shapingSchema = z.object({
  averageBandwidth: integer(1, MAX_RATE, { unit: 'bit/s', required: true }).optional(),
  peakBandwidth: integer(1, MAX_RATE, { unit: 'bit/s', defaulted: true }).optional(),
  burstSize: integer(0, MAX_RATE, { unit: 'bytes', defaulted: true }).optional(),
  enabled: flag(true),
  inherited: flag(false),
});

function macProblem(value: string): string | undefined {
  if (!/^([\da-f]{2}:){5}[\da-f]{2}$/i.test(value))
    return `“${value}” is not a MAC address, such as 00:50:56:01:02:03.`;
  return Number.parseInt(value.slice(0, 2), 16) % 2 === 1 ? 'This is a multicast address.' : undefined;
}

export const interfaceSchema = vnicSchema.extend({
  index: integer(0, 9, { label: 'Slot' }),
  portgroupId: vcenterId('dvportgroup-12 or virtualwire-3', { label: 'Network' }).optional(),
  portgroupName: owned({ omit: true }),
  macAddress: list(
    z.object({
      edgeVmHaIndex: integer(0, 1, { label: 'Appliance (0 is the first)' }),
      value: formatted(macProblem, { label: 'MAC address' }, (typed) => readMac(typed).value),
    }),
    { noun: 'MAC address', title: (mac) => mac.value },
  ),
  fenceParameter: list(z.object({ key: text({ mono: true }), value: text({ mono: true }) }), {
    noun: 'fence parameter',
    title: (parameter) => parameter.key,
  }),
  enableProxyArp: flag(false, { label: 'Proxy ARP', help: 'Answer ARP requests that are meant for other machines.' }),
  enableSendRedirects: flag(true, { label: 'Send ICMP redirects' }),
  inShapingPolicy: field(shapingSchema.optional(), { label: 'Inbound shaping' }),
  outShapingPolicy: field(shapingSchema.optional(), { label: 'Outbound shaping' }),
});

export type Interface = z.output<typeof interfaceSchema>;

export const interfaceListSchema = list(interfaceSchema, {
  item: 'vnic',
  key: 'index',
  noun: 'interface',
  title: vnicName,
});

export function hasInternalInterface(vnics: readonly Vnic[]): boolean {
  return vnics.some(({ type, isConnected }) => type === 'internal' && isConnected);
}

function addressErrors({ addressGroups }: Vnic, others: readonly Vnic[]): FieldError[] {
  const seen = new Set<string>();

  return addressGroups.flatMap((group, place) => {
    const subnet = subnetOf(group);
    if (!subnet) return [];
    const problemOf = (address: string): string | undefined => {
      const value = parseAddress(address);
      if (value === undefined) return undefined;
      if (seen.has(address)) return `The interface has ${address} already.`;
      seen.add(address);
      if (!contains(subnet, { first: value, last: value }))
        return `${address} is outside the subnet of ${describeAddressGroup(group)}.`;
      const atEnd = subnet.last - subnet.first > 1 && (value === subnet.first || value === subnet.last);
      return atEnd ? `${address} is the subnet's network or broadcast address.` : undefined;
    };
    const rival = others.find((other) =>
      other.addressGroups.map(subnetOf).some((theirs) => theirs && overlaps(theirs, subnet)),
    );

    const problems = [
      [
        'primaryAddress',
        problemOf(group.primaryAddress) ?? (rival && `The subnet overlaps one on ${vnicName(rival)}.`),
      ],
      ...group.secondaryAddresses.map((address, index) => [`secondaryAddresses.${index}`, problemOf(address)]),
    ];
    return problems.flatMap(([path, message]) =>
      message ? [{ path: `addressGroups.${place}.${path}`, message }] : [],
    );
  });
}

export function checkInterface(vnic: Interface, others: readonly Vnic[]): FieldError[] {
  const errors = addressErrors(vnic, others);
  const refuse = (path: string, message: string): void => void errors.push({ path, message });

  if (vnic.isConnected && !vnic.portgroupId) refuse('portgroupId', 'A connected interface needs a network.');
  vnic.macAddress.forEach(({ edgeVmHaIndex }, place) => {
    if (vnic.macAddress.findIndex((mac) => mac.edgeVmHaIndex === edgeVmHaIndex) < place)
      refuse(`macAddress.${place}.edgeVmHaIndex`, 'This appliance has a MAC address already.');
  });

  for (const side of ['inShapingPolicy', 'outShapingPolicy'] as const) {
    const policy = vnic[side];
    if (!policy) continue;
    if (!/^(dvportgroup|virtualwire)-/.test(vnic.portgroupId ?? ''))
      refuse(`${side}.averageBandwidth`, 'Only a distributed port group can shape traffic.');
    if ((policy.peakBandwidth ?? Infinity) < (policy.averageBandwidth ?? 0))
      refuse(`${side}.peakBandwidth`, 'The peak cannot be below the average.');
  }
  return errors;
}

/** Checks the interfaces of one edge against each other. The paths begin with the place in the list. */
export function checkInterfaces(vnics: readonly Interface[]): FieldError[] {
  return vnics.flatMap((vnic, place) => {
    const earlier = vnics.slice(0, place);
    const taken = earlier.some(({ index }) => index === vnic.index);
    return [
      ...(taken ? [{ path: 'index', message: 'Another interface is in this slot.' }] : []),
      ...checkInterface(vnic, earlier),
    ].map(({ path, message }) => ({ path: `${place}.${path}`, message }));
  });
}
