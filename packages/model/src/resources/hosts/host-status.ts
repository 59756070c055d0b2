import * as z from 'zod';

import { call, defineReport, type Params, type WorkState } from '../../resource.ts';
import { flag } from '../../schema/fields.ts';

export const HOST = '/api/1.0/vshield/{hostId}';

export const HOST_SERVICES = {
  app: { title: 'App', element: 'VszInstalled' },
  endpoint: { title: 'Endpoint', element: 'EpsecInstalled' },
  'data-security': { title: 'Data Security', element: 'VsdsInstalled' },
} as const;

export type HostService = keyof typeof HOST_SERVICES;

export const HOST_SERVICE_IDS: readonly HostService[] = ['app', 'endpoint', 'data-security'];

const hostStatusSchema = z.object({
  ProgressState: z.string().optional(),
  ProgressSubState: z.string().optional(),
  /** Missing while the host is busy. */
  InstalledServices: z
    .object({ VszInstalled: flag(false), EpsecInstalled: flag(false), VsdsInstalled: flag(false) })
    .optional(),
});

export type HostStatus = z.output<typeof hostStatusSchema>;

export function hostScopes({ hostId = '' }: Params): string[] {
  return [hostId];
}

export const hostStatus = defineReport({
  name: 'host-status',
  title: 'Host status',
  route: '/hosts/{hostId}',
  area: 'hosts',
  scopes: hostScopes,
  cacheSeconds: 1,
  read: call('GET', HOST, 'guide'),
  root: 'VshieldConfiguration',
  within: ['InstallStatus'],
  schema: hostStatusSchema,
});

export function isInstalled({ InstalledServices }: HostStatus, service: HostService): boolean {
  return InstalledServices?.[HOST_SERVICES[service].element] ?? false;
}

export function progressText({ ProgressState, ProgressSubState }: HostStatus): string {
  return [ProgressState, ProgressSubState].filter(Boolean).join(': ');
}

/** No source lists the progress states, so any that does not read as an ending counts as work under way. */
export function workState(status: HostStatus): WorkState {
  const state = status.ProgressState?.trim() ?? '';
  if (/fail|error|abort/i.test(state))
    return { running: false, failure: `The host reports “${progressText(status)}”.` };
  return { running: !/^(|none|idle|done|finished|completed?|success(ful)?|succeeded)$/i.test(state) };
}
