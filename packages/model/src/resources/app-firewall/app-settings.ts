/** What holds for every App appliance of a manager. */
import * as z from 'zod';

import { ipAddress } from '../../network/fields.ts';
import { call, defineAction, defineDocument, defineReport, type Reader } from '../../resource.ts';
import { choice, integer, list, text } from '../../schema/fields.ts';
import { GLOBAL_SCOPE_ID } from '../objects/grouping-object.ts';
import { readInventoryNames } from './namespaces.ts';

const FAIL_SAFE = '/api/2.1/app/failsafemode';
const EXCLUSIONS = '/api/2.1/app/excludelist';
const ZONES = '/api/1.0/zones';
const scopes = (): string[] => ['app-settings'];

export const FAIL_SAFE_MODES = { FAIL_CLOSE: 'Block traffic', FAIL_OPEN: 'Allow traffic' };

export const failSafe = defineDocument({
  name: 'app-fail-safe',
  title: 'Fail-safe mode',
  route: '/app-settings/fail-safe',
  area: 'firewall',
  scopes,
  read: call('GET', FAIL_SAFE, 'inferred'),
  replace: call('PUT', FAIL_SAFE, 'other-edition'),
  root: 'VshieldAppConfiguration',
  within: ['failsafeConfiguration'],
  schema: z.object({ failsafemode: choice(FAIL_SAFE_MODES, { label: 'When an appliance is down' }) }),
  warnings: ({ after }) => [
    after?.failsafemode === 'FAIL_OPEN'
      ? 'While an appliance is down, the machines on its host have no firewall. This holds for every host of the manager.'
      : 'While an appliance is down, the machines on its host have no network. This holds for every host of the manager.',
  ],
});

export const exclusions = defineReport({
  name: 'app-exclusions',
  title: 'Machines excluded from the App firewall',
  route: '/app-settings/exclusions',
  area: 'firewall',
  scopes,
  read: call('GET', EXCLUSIONS, 'nsx'),
  root: 'VshieldAppConfiguration',
  within: ['excludeListConfiguration'],
  schema: list(z.object({ member: z.object({ objectId: z.string(), name: z.string().optional() }) }), {
    item: 'excludeMember',
  }),
});

async function isExcluded(read: Reader, vmId: string | undefined): Promise<boolean> {
  return (await read(exclusions)).some(({ member }) => member.objectId === vmId);
}

export const excludeMachine = defineAction({
  name: 'exclude-machine',
  title: 'Exclude a machine from the App firewall',
  route: '/app-settings/exclusions',
  managerWide: false,
  area: 'firewall',
  scopes,
  run: call('PUT', `${EXCLUSIONS}/{vmId}`, 'guide'),
  schema: z.object({
    vmId: text({ label: 'Virtual machine', reference: true }).regex(
      /^(vm-\d+)?$/,
      'Pick a machine, or give an id such as vm-42.',
    ),
  }),
  context: (read: Reader) => readInventoryNames(read, GLOBAL_SCOPE_ID),
  names: (names) => (id) => names.get(id),
  warnings: () => ['No App firewall rule will apply to any vNIC of this machine.'],
  verify: (read, _, { vmId }) => isExcluded(read, vmId),
});

export const protectMachine = defineAction({
  name: 'protect-machine',
  title: 'Take a machine off the exclusion list',
  route: '/app-settings/exclusions/{vmId}',
  area: 'firewall',
  scopes,
  method: 'DELETE',
  run: call('DELETE', `${EXCLUSIONS}/{vmId}`, 'nsx'),
  schema: z.object({}),
  warnings: () => ['The rules apply to this machine at once. If it is vCenter or the manager, they can lock you out.'],
  verify: async (read, { vmId }) => !(await isExcluded(read, vmId)),
});

export const MAX_APP_SYSLOG_SERVERS = 2;

export const appSyslog = defineDocument({
  name: 'app-syslog',
  title: 'App syslog servers',
  route: '/app-settings/syslog',
  area: 'hosts',
  scopes,
  // The guide has both calls but not their body.
  read: call('GET', `${ZONES}/syslogServers`, 'guide'),
  replace: call('POST', `${ZONES}/syslogServers`, 'inferred'),
  root: 'syslogServers',
  schema: z.object({
    syslogServer: list(
      z.object({ ipAddress: ipAddress({ label: 'Address' }), port: integer(1, 65_535, { absent: 514 }) }),
      { noun: 'server', title: (server) => server.ipAddress },
      { label: 'Servers', required: true },
    ),
  }),
  check: ({ syslogServer }) =>
    syslogServer.length > MAX_APP_SYSLOG_SERVERS
      ? [{ path: 'syslogServer', message: `The appliances take at most ${MAX_APP_SYSLOG_SERVERS} servers.` }]
      : [],
});

export const clearAppSyslog = defineAction({
  name: 'clear-app-syslog',
  title: 'Stop sending App logs to syslog',
  route: '/app-settings/syslog',
  area: 'hosts',
  scopes,
  method: 'DELETE',
  run: call('DELETE', `${ZONES}/syslogServers`, 'inferred'),
  schema: z.object({}),
  warnings: () => ['No App appliance will send its events or rule logs anywhere.'],
  verify: async (read) => (await read(appSyslog)).syslogServer.length === 0,
});

// These two are GETs that do something, so they are actions: never cached, prefetched or repeated.
export const syncAppliance = defineAction({
  name: 'sync-app-appliance',
  title: 'Synchronise an App appliance',
  route: '/hosts/{hostId}/app/sync',
  area: 'hosts',
  scopes: ({ hostId = '' }) => [hostId],
  run: call('GET', `${ZONES}/{hostId}/forceSync`, 'inferred'),
  schema: z.object({}),
  warnings: () => ['The manager sends its whole configuration to the appliance again.'],
});

export const applianceSupportLog = defineAction({
  name: 'app-appliance-support-log',
  title: "Collect an App appliance's support log",
  route: '/hosts/{hostId}/app/support-log',
  area: 'hosts',
  scopes: ({ hostId = '' }) => [hostId],
  run: call('GET', `${ZONES}/{hostId}/techSupportLogs`, 'inferred'),
  schema: z.object({}),
  result: { root: 'path', plainText: true, schema: z.string() },
});
