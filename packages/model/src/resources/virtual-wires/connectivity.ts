import * as z from 'zod';

import { ipAddress } from '../../network/fields.ts';
import { call, defineAction, type ActionResource } from '../../resource.ts';
import { choice, field, integer, list } from '../../schema/fields.ts';
import type { FieldError } from '../../schema/validate.ts';
import { knownHosts, type KnownHost } from '../hosts/known-hosts.ts';
import { managedObjectId, switchId, VDN } from './vdn.ts';

const CUSTOM_SIZE = '2';

function host(label: string): z.ZodObject<{
  hostId: z.ZodString;
  switchId: z.ZodOptional<z.ZodString>;
  vlanId: z.ZodOptional<z.ZodNumber>;
}> {
  const hostId = managedObjectId(/^host-\d+$/, 'the id of a host, such as host-12', { label: 'Host' });
  const vlanId = integer(0, 4094, { label: 'VLAN' }).optional();
  return field(z.object({ hostId, switchId: switchId.optional(), vlanId }), { label });
}

const multicastInput = z.object({
  gateway: ipAddress().optional(),
  packetSizeMode: choice(
    { '0': 'VXLAN standard', '1': 'Minimum', [CUSTOM_SIZE]: 'Custom' },
    { label: 'Size of test packets', absent: '0', help: 'Only the standard size shows an MTU that is too small.' },
  ),
  packetSize: integer(64, 9000, { unit: 'bytes', omit: (test) => test.packetSizeMode !== CUSTOM_SIZE }).optional(),
  sourceHost: host('From'),
});

const pingInput = multicastInput.extend({ destinationHost: host('To') });

export type MulticastTest = z.output<typeof multicastInput>;
export type PingTest = z.output<typeof pingInput>;

export const testResultSchema = z.object({
  status: z.string().optional(),
  hostResult: list(
    z.object({
      hostId: z.string(),
      hostName: z.string().optional(),
      packetsSent: z.number().optional(),
      packetsReceived: z.number().optional(),
      averageRoundTripMs: z.number().optional(),
    }),
  ),
});

export type TestResult = z.output<typeof testResultSchema>;

function checkSize({ packetSizeMode, packetSize }: MulticastTest): FieldError[] {
  return packetSizeMode === CUSTOM_SIZE && packetSize === undefined
    ? [{ path: 'packetSize', message: 'A custom size needs a number of bytes.' }]
    : [];
}

function testCall(
  path: string,
): Pick<ActionResource<unknown, KnownHost[]>, 'area' | 'scopes' | 'run' | 'result' | 'context' | 'names'> {
  return {
    area: 'virtualWires',
    // A test changes nothing, so it neither waits for other changes nor outdates any read.
    scopes: () => ['virtual-wire-tests'],
    run: call('POST', `${VDN}/${path}`, 'nsx', { root: 'testParameters' }),
    result: { root: 'testResult', schema: testResultSchema },
    context: (read) => read(knownHosts).catch(() => []),
    names: (hosts) => (id) => hosts.find((known) => known.id === id)?.name,
  };
}

export const wirePingTest = defineAction<PingTest, KnownHost[]>({
  name: 'virtual-wire-ping-test',
  title: 'Ping test of a virtual wire',
  route: '/virtual-wires/{wireId}/tests/ping',
  managerWide: false,
  schema: pingInput,
  ...testCall('virtualwires/{wireId}/conn-check/p2p'),
  check: (test) =>
    test.sourceHost.hostId === test.destinationHost.hostId
      ? [{ path: 'destinationHost.hostId', message: 'Choose two different hosts.' }]
      : checkSize(test),
});

export const wireMulticastTest = defineAction<MulticastTest, KnownHost[]>({
  name: 'virtual-wire-multicast-test',
  title: 'Multicast test of a virtual wire',
  route: '/virtual-wires/{wireId}/tests/multicast',
  managerWide: false,
  schema: multicastInput,
  ...testCall('virtualwires/{wireId}/conn-check/multicast'),
  check: checkSize,
});

export const scopeMulticastTest = defineAction<MulticastTest, KnownHost[]>({
  name: 'network-scope-multicast-test',
  title: 'Multicast test of a network scope',
  route: '/network-scopes/{scopeId}/tests/multicast',
  schema: multicastInput,
  ...testCall('scopes/{scopeId}/conn-check/multicast'),
  check: checkSize,
});
