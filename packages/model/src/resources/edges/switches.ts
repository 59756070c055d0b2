/** Settings that have a call of their own, with no body, and are read back from the whole edge. */
import * as z from 'zod';

import { call, defineAction, type ActionResource } from '../../resource.ts';
import { field, flag } from '../../schema/fields.ts';
import { errorsUnder } from '../../schema/problems.ts';
import { serviceLoggingSchema } from '../dns/service-logging.ts';
import { isOn, readEdge } from './edge-context.ts';
import { EDGE, type Edge } from './edge.ts';
import { SSH_WARNING } from './settings.ts';

export type EdgeSwitch = ActionResource<{ enable?: boolean | undefined }, Edge>;

interface SwitchDeclaration {
  name: string;
  label: string;
  path: string;
  slow?: boolean;
  isOn(edge: Edge): boolean;
  /** Why it cannot be turned on. */
  obstacle?(edge: Edge): string | undefined;
  warnings(enable: boolean, edge: Edge): string[];
}

function defineSwitch({ name, label, path, slow = false, ...rules }: SwitchDeclaration): EdgeSwitch {
  return defineAction({
    name: `edge-${name}`,
    title: `Switch ${label}`,
    route: `/edges/{edgeId}/${name}`,
    area: 'edges',
    run: call('POST', `${EDGE}/${path}?enable={enable}`, 'guide', { slow }),
    schema: z.object({ enable: field(z.boolean().optional(), { label, required: true }) }),
    context: readEdge,
    current: (edge) => ({ enable: rules.isOn(edge) }),
    check: ({ enable }, edge) => errorsUnder('', { enable: enable ? rules.obstacle?.(edge) : undefined }),
    warnings: ({ after }, edge) =>
      after?.enable === rules.isOn(edge) ? [] : rules.warnings(after?.enable === true, edge),
    verify: async (read, params, { enable }) => rules.isOn(await readEdge(read, params)) === enable,
  });
}

export function fipsWarnings(enable: boolean, { features }: Edge): string[] {
  const reboot = 'The appliance reboots, and passes no traffic meanwhile.';
  if (!enable) return [reboot];
  return [
    isOn(features.sslvpnConfig)
      ? 'FIPS mode turns off SSL VPN, which is on now. Its users are disconnected.'
      : 'SSL VPN cannot run in FIPS mode.',
    'FIPS mode forbids IPsec sites with a pre-shared key.',
    reboot,
  ];
}

export const switchAesni = defineSwitch({
  name: 'aesni',
  label: 'AES-NI',
  path: 'aesni',
  isOn: (edge) => edge.enableAesni,
  warnings: (enable) => (enable ? [] : ['VPN encryption runs without the processor’s help, which is slower.']),
});

export const switchFips = defineSwitch({
  name: 'fips',
  label: 'FIPS mode',
  path: 'fips',
  slow: true,
  isOn: (edge) => edge.enableFips,
  obstacle({ features }) {
    const sites = features.ipsec?.sites.filter(({ authenticationMode }) => authenticationMode !== 'x.509') ?? [];
    const names = sites.map(({ name, peerId }) => `“${name || peerId}”`).join(', ');
    return names && `FIPS mode forbids IPsec sites with a pre-shared key. Move ${names} to certificates first.`;
  },
  warnings: fipsWarnings,
});

export const switchTcpLoose = defineSwitch({
  name: 'tcp-loose',
  label: 'TCP loose',
  path: 'tcploose',
  isOn: (edge) => edge.enableTcpLoose,
  warnings: (enable) => (enable ? ['The firewall takes up TCP connections whose start it has not seen.'] : []),
});

export const switchSsh = defineSwitch({
  name: 'ssh',
  label: 'SSH',
  path: 'cliremoteaccess',
  isOn: (edge) => edge.cliSettings.remoteAccess,
  warnings: (enable) => (enable ? [SSH_WARNING] : []),
});

export const logLevel = field(serviceLoggingSchema.shape.logLevel, { label: 'Log level' });

/** As the whole edge shows them. */
export const switchFields = {
  vseLogLevel: logLevel,
  enableAesni: flag(true, { label: 'AES-NI' }),
  enableFips: flag(false, { label: 'FIPS mode' }),
  enableTcpLoose: flag(false, { label: 'TCP loose' }),
};

function levelOf({ vseLogLevel = 'info' }: Edge): string {
  return vseLogLevel.toLowerCase();
}

export const setLogLevel = defineAction<{ level: string }, Edge>({
  name: 'edge-log-level',
  title: 'Set log level',
  route: '/edges/{edgeId}/log-level',
  area: 'edges',
  run: call('POST', `${EDGE}/logging?level={level}`, 'guide'),
  schema: z.object({ level: field(logLevel, { absent: undefined }) }),
  context: readEdge,
  current: (edge) => ({ level: levelOf(edge) }),
  verify: async (read, params, { level }) => levelOf(await readEdge(read, params)) === level,
});
