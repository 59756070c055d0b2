import * as z from 'zod';

import { call, defineAction, defineReport } from '../../resource.ts';
import { field, integer } from '../../schema/fields.ts';
import { VDN } from './vdn.ts';

export const vxlanPort = defineReport({
  name: 'vxlan-udp-port',
  title: 'VXLAN UDP port',
  route: '/vxlan/udp-port',
  area: 'virtualWires',
  read: call('GET', `${VDN}/config/vxlan/udp/port`, 'client'),
  root: 'int',
  schema: z.object({ port: field(z.number(), { innerText: true }) }),
});

export const setVxlanPort = defineAction<{ port: number }, { port: number }>({
  name: 'vxlan-udp-port-set',
  title: 'Change the VXLAN UDP port',
  route: '/vxlan/udp-port',
  area: 'virtualWires',
  run: call('PUT', `${VDN}/config/vxlan/udp/port/{port}`, 'client'),
  schema: z.object({ port: integer(1, 65_535, { label: 'UDP port' }) }),
  context: (read) => read(vxlanPort),
  current: (now) => now,
  warnings: () => [
    'Traffic on every virtual wire is interrupted while the hosts change over. Firewalls between them have to pass the new port.',
  ],
  verify: async (read, _params, { port }) => (await read(vxlanPort)).port === port,
});
