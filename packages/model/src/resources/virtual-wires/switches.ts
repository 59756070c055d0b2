import * as z from 'zod';

import { call, defineAction, defineReport } from '../../resource.ts';
import { choice, integer, list, text } from '../../schema/fields.ts';
import { referenceSchema, switchId, VDN } from './vdn.ts';

export const TEAMING_POLICIES: Readonly<Record<string, string>> = {
  FAILOVER_ORDER: 'Failover',
  ETHER_CHANNEL: 'Static EtherChannel',
  LACP_ACTIVE: 'LACP, active',
  LACP_PASSIVE: 'LACP, passive',
};

/** A frame of 1500 bytes and the VXLAN headers around it. */
export const SMALLEST_FULL_MTU = 1550;

const switchSchema = z.object({
  switch: referenceSchema,
  teaming: choice(TEAMING_POLICIES).optional(),
  mtu: z.number().optional(),
  promiscuousMode: z.boolean().optional(),
});

export type VxlanSwitch = z.output<typeof switchSchema>;

export const vxlanSwitches = defineReport({
  name: 'vxlan-switches',
  title: 'Switches',
  route: '/vxlan/switches',
  area: 'virtualWires',
  read: call('GET', `${VDN}/switches`, 'client'),
  root: 'vdsContexts',
  schema: list(switchSchema, { item: 'vdsContext' }),
});

const isPrepared = (switches: VxlanSwitch[], id: string | undefined): boolean =>
  switches.some((found) => found.switch.objectId === id);

const preparation = z.object({
  switchId,
  name: text({ help: 'As vCenter has it.' }),
  teaming: choice(TEAMING_POLICIES, { absent: 'FAILOVER_ORDER', help: 'It has to match the physical switches.' }),
  mtu: integer(1500, 9000, { label: 'MTU', unit: 'bytes', absent: 1600 }),
});

export const prepareSwitch = defineAction<z.output<typeof preparation>, VxlanSwitch[]>({
  name: 'vxlan-switch-prepare',
  title: 'Prepare switch for VXLAN',
  route: '/vxlan/switches',
  area: 'virtualWires',
  run: call('POST', `${VDN}/switches`, 'client', { root: 'vdsContext' }),
  schema: preparation,
  body: {
    schema: z.object({
      switch: z.object({ objectId: z.string(), objectTypeName: z.string(), name: z.string() }),
      teaming: z.string(),
      mtu: z.number(),
    }),
    from: ({ switchId: objectId, name, teaming, mtu }) => ({
      switch: { objectId, objectTypeName: 'VmwareDistributedVirtualSwitch', name },
      teaming,
      mtu,
    }),
  },
  context: (read) => read(vxlanSwitches),
  check: (input, switches) =>
    isPrepared(switches, input.switchId) ? [{ path: 'switchId', message: 'This switch is prepared already.' }] : [],
  warnings: ({ after }) =>
    after && after.mtu < SMALLEST_FULL_MTU
      ? [`VXLAN adds 50 bytes to each frame. Below an MTU of ${SMALLEST_FULL_MTU}, full-sized frames are lost.`]
      : [],
  verify: async (read, _params, input) => isPrepared(await read(vxlanSwitches), input.switchId),
});

export const releaseSwitch = defineAction<Record<string, never>, VxlanSwitch[]>({
  name: 'vxlan-switch-release',
  title: 'Remove switch from VXLAN',
  route: '/vxlan/switches/{switchId}',
  method: 'DELETE',
  area: 'virtualWires',
  run: call('DELETE', `${VDN}/switches/{switchId}`, 'client'),
  schema: z.object({}),
  context: (read) => read(vxlanSwitches),
  warnings: (_change, switches, params) => {
    const name = switches.find((found) => found.switch.objectId === params.switchId)?.switch.name;
    return [`No cluster can use ${name ?? params.switchId} for virtual wires until it is prepared again.`];
  },
  verify: async (read, params) => !isPrepared(await read(vxlanSwitches), params.switchId),
});
