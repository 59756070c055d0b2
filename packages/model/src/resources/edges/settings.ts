/** The small documents among an edge's settings. */
import * as z from 'zod';

import { ipAddress } from '../../network/fields.ts';
import { call, defineDocument } from '../../resource.ts';
import { choice, flag, formatted, list, secret, version } from '../../schema/fields.ts';
import type { FieldError } from '../../schema/validate.ts';
import { EDGE } from './edge.ts';

export const syslogSchema = z.object({
  version: version(),
  enabled: flag(true, { label: 'Send logs' }),
  protocol: choice({ udp: 'UDP', tcp: 'TCP' }, { absent: 'udp' }),
  serverAddresses: list(ipAddress(), { item: 'ipAddress' }, { label: 'Servers', help: 'One or two addresses.' }),
});

type Syslog = z.output<typeof syslogSchema>;

function checkSyslog({ enabled, serverAddresses }: Syslog): FieldError[] {
  const message =
    (serverAddresses.length > 2 && 'An edge logs to at most two servers.') ||
    (new Set(serverAddresses).size < serverAddresses.length && 'This server is listed twice.') ||
    (enabled && serverAddresses.length === 0 && 'Give a server to send the logs to.');
  return message ? [{ path: 'serverAddresses', message }] : [];
}

export const edgeSyslog = defineDocument({
  name: 'edge-syslog',
  title: 'Syslog',
  route: '/edges/{edgeId}/syslog',
  area: 'edges',
  read: call('GET', `${EDGE}/syslog/config`, 'client'),
  replace: call('PUT', `${EDGE}/syslog/config`, 'client'),
  root: 'syslog',
  schema: syslogSchema,
  check: checkSyslog,
  warnings: ({ before, after }) =>
    before?.enabled && !after?.enabled ? ['The logs of this edge, its firewall’s among them, are no longer sent.'] : [],
});

export const autoConfigurationSchema = z.object({
  enabled: flag(true, {
    label: 'Generate rules',
    help: 'The manager adds the firewall and NAT rules that the edge’s own services need.',
  }),
  rulePriority: choice({ high: 'Before your rules', low: 'After your rules' }, { label: 'Place', absent: 'high' }),
});

export const edgeAutoConfiguration = defineDocument({
  name: 'edge-auto-configuration',
  title: 'Auto-configuration',
  route: '/edges/{edgeId}/auto-configuration',
  area: 'edges',
  // The guide has no GET for it, but the whole edge shows it.
  read: call('GET', EDGE, 'client'),
  replace: call('PUT', `${EDGE}/autoconfiguration`, 'guide', { root: 'autoConfiguration' }),
  root: 'edge',
  within: ['autoConfiguration'],
  schema: autoConfigurationSchema,
  warnings({ before, after }) {
    if (before?.enabled && !after?.enabled)
      return ['The generated rules go. VPN and load balancing stop until you add the rules that they need by hand.'];
    return before?.rulePriority !== 'low' && after?.rulePriority === 'low'
      ? ['Your rules come first, so one that denies can cut off VPN and load balancing.']
      : [];
  },
});

const PASSWORD_RULE = 'Use 7 or more characters, with a letter, a digit and a special character.';

const cliPassword = z
  .string()
  .max(255, 'Use at most 255 characters.')
  .refine(
    (value) => value.length >= 7 && [/[a-z]/i, /\d/, /[^\p{L}\d\s]/u].every((kind) => kind.test(value)),
    PASSWORD_RULE,
  );

export const cliSettingsSchema = z.object({
  userName: formatted((name) => (/^\S{1,255}$/.test(name) ? undefined : 'Use up to 255 characters and no spaces.'), {
    absent: 'admin',
  }),
  // No read shows it, and a write without it puts back the factory password.
  password: secret({ required: true, help: PASSWORD_RULE, secret: { hiddenWhen: () => true } }, cliPassword),
  remoteAccess: flag(false, { label: 'SSH' }),
});

export const SSH_WARNING = 'SSH also needs a firewall rule that lets port 22 reach the edge.';

export const edgeCliSettings = defineDocument({
  name: 'edge-cli-settings',
  title: 'Command line account',
  route: '/edges/{edgeId}/cli-settings',
  area: 'edges',
  read: call('GET', EDGE, 'client'),
  replace: call('PUT', `${EDGE}/clisettings`, 'guide', { root: 'cliSettings' }),
  root: 'edge',
  within: ['cliSettings'],
  schema: cliSettingsSchema,
  warnings: ({ before, after }) => [
    ...(before?.userName === after?.userName ? [] : [`The account “${before?.userName}” is removed.`]),
    ...(after?.remoteAccess && !before?.remoteAccess ? [SSH_WARNING] : []),
  ],
});
