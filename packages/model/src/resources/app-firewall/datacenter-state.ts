import * as z from 'zod';

import { call, defineAction, defineReport } from '../../resource.ts';
import { choice } from '../../schema/fields.ts';
import { APP_FIREWALL } from './app-firewall.ts';
import { CONTEXTS_SCOPE } from './namespaces.ts';

const STATE = `${APP_FIREWALL}/{datacenterId}/state`;

export const DATACENTER_STATES = {
  regular: 'Regular',
  upgrading: 'Upgrading',
  migrating: 'Migrating',
  backwardCompatible: 'Backward compatible',
  backwardCompatibleReadyForSwitch: 'Ready to migrate',
};

export const datacenterState = defineReport({
  name: 'datacenter-state',
  title: 'App firewall state of a datacenter',
  route: '/datacenters/{datacenterId}/app-state',
  area: 'firewall',
  scopes: () => [CONTEXTS_SCOPE],
  cacheSeconds: 1,
  read: call('GET', STATE, 'guide'),
  root: 'VshieldAppConfiguration',
  within: ['datacenterState'],
  schema: z.object({
    datacenterId: z.string(),
    userId: z.string().optional(),
    timestamp: z.number().optional(),
    status: choice(DATACENTER_STATES),
  }),
});

export const migrateDatacenter = defineAction({
  name: 'migrate-datacenter',
  title: "Migrate a datacenter's App firewall",
  route: '/datacenters/{datacenterId}/app-state/migrate',
  area: 'firewall',
  scopes: () => [CONTEXTS_SCOPE],
  run: call('POST', STATE, 'guide'),
  schema: z.object({}),
  warnings: () => [
    'The manager converts the rules to the new model. No call turns this back, and scripts that use API 1.0 for this datacenter have to move to 2.0.',
  ],
  verify: async (read, params) => ['migrating', 'regular'].includes((await read(datacenterState, params)).status),
});
