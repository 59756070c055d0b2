/** The manager's own settings. */
import * as z from 'zod';

import { parseAddress } from '../../network/addresses.ts';
import { ipAddress } from '../../network/fields.ts';
import { call, defineAction, defineDocument, type DocumentResource } from '../../resource.ts';
import { formatted, owned, secret, text } from '../../schema/fields.ts';
import { INVISIBLE, plain } from '../../typed/characters.ts';

const GLOBAL_CONFIG = '/api/2.0/global/config';
const SYSLOG = '/api/2.0/services/syslog/config';

function isHost(value: string): boolean {
  if (/^[\d.]+$/.test(value)) return parseAddress(value) !== undefined;
  return value.length <= 253 && value.split('.').every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label));
}

function hostProblem(value: string): string | undefined {
  return isHost(value) ? undefined : `“${value}” is not a host name or an IPv4 address.`;
}

function serverProblem(value: string): string | undefined {
  const [, host = '', port] = /^([^:]*):(\d{1,5})$/.exec(value) ?? [];
  return isHost(host) && Number(port) >= 1 && Number(port) <= 65_535
    ? undefined
    : 'Give a host and a port, such as syslog.example.com:514.';
}

function lookupUrlProblem(value: string): string | undefined {
  const url = URL.canParse(value) && !INVISIBLE.test(value) ? new URL(value) : undefined;
  return url?.protocol === 'https:' && !url.username && !url.password
    ? undefined
    : 'Give an address such as https://sso.example.com:7444/lookupservice/sdk.';
}

const certificateThumbprint = formatted(
  (value) => (/^([\da-f]{2}:){19}[\da-f]{2}$/i.test(value) ? undefined : 'Give 20 pairs of hex digits, with colons.'),
  { help: "The SHA-1 thumbprint of the server's certificate, if the manager asks for it." },
  // Windows shows it with spaces, and PowerShell with nothing between the pairs.
  (typed) => plain(typed).replaceAll(/[ :-]/g, '').match(/..?/g)?.join(':'),
).optional();

function isKnownZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

/** The manager has its own list, so a zone that is not on this one is not refused. */
function zoneWarnings(zone: string): string[] {
  const listed = ['UTC', ...Intl.supportedValuesOf('timeZone')].find((one) => one.toLowerCase() === zone.toLowerCase());
  if (listed) return listed === zone ? [] : [`The time zone “${zone}” is spelt ${listed}, and case can matter.`];
  return isKnownZone(zone) ? [] : [`“${zone}” is no time zone that Parapet knows, such as Europe/London.`];
}

/** Sent together, the other sections would go back without their passwords, which a read leaves out. */
function section(
  element: string,
): Pick<DocumentResource, 'area' | 'read' | 'replace' | 'root' | 'within' | 'withoutSiblings'> {
  return {
    area: 'managerSettings',
    read: call('GET', GLOBAL_CONFIG, 'client'),
    replace: call('POST', GLOBAL_CONFIG, 'guide'),
    root: 'vsmGlobalConfig',
    within: [element],
    withoutSiblings: true,
  };
}

export const vcenterSettings = defineDocument({
  name: 'manager-vcenter',
  title: 'vCenter',
  route: '/manager/vcenter',
  ...section('vcInfo'),
  touches: ['inventory'],
  // The manager wants these in this order.
  schema: z.object({
    ipAddress: formatted(hostProblem, { label: 'Server' }),
    userName: text({ help: 'A vCenter administrator.' }),
    password: secret({ required: true, secret: { hiddenWhen: (info) => Boolean(info.userName) } }),
    certificateThumbprint,
  }),
  warnings: ({ before, after }) =>
    before?.ipAddress && before.ipAddress !== after?.ipAddress
      ? ['Edges, rules and roles refer to objects of the present vCenter. With another vCenter they lose them.']
      : [],
});

export const ssoSettings = defineDocument({
  name: 'manager-sso',
  title: 'Single sign-on',
  route: '/manager/sso',
  ...section('ssoInfo'),
  schema: z.object({
    lookupServiceUrl: formatted(lookupUrlProblem, { label: 'Lookup service' }),
    ssoAdminUserName: text({ label: 'Administrator' }),
    ssoAdminPassword: secret({
      label: 'Password',
      required: true,
      secret: { hiddenWhen: (info) => Boolean(info.ssoAdminUserName) },
    }),
    certificateThumbprint,
    vsmSolutionName: owned({ label: 'Solution name' }),
  }),
  warnings: () => ['If this is wrong, no directory account can sign in. Have the password of a local one at hand.'],
});

export const dnsSettings = defineDocument({
  name: 'manager-dns',
  title: 'DNS servers',
  route: '/manager/dns',
  ...section('dnsInfo'),
  schema: z.object({
    primaryDns: ipAddress({ label: 'Primary' }),
    secondaryDns: ipAddress({ label: 'Secondary' }).optional(),
    tertiaryDns: ipAddress({ label: 'Tertiary' }).optional(),
  }),
});

export const timeSettings = defineDocument({
  name: 'manager-time',
  title: 'Time',
  route: '/manager/time',
  ...section('timeInfo'),
  schema: z.object({
    ntpServer: formatted(hostProblem, { label: 'NTP server' }),
    // Written back, the reading would set the clock to a moment ago.
    clock: owned({ volatile: true, omit: true }),
    zone: text({ label: 'Time zone' }, 64).optional(),
  }),
  warnings: ({ before, after }) => [
    ...(after?.zone && after.zone !== before?.zone ? zoneWarnings(after.zone) : []),
    'Single sign-on fails when the clocks of the manager and the SSO server differ.',
  ],
});

export const managerSyslog = defineDocument({
  name: 'manager-syslog',
  title: 'Syslog server',
  route: '/manager/syslog',
  area: 'managerSettings',
  read: call('GET', SYSLOG, 'client'),
  replace: call('PUT', SYSLOG, 'guide'),
  root: 'syslogServerConfig',
  schema: z.object({ serverInfo: formatted(serverProblem, { label: 'Server and port' }) }),
});

export const removeManagerSyslog = defineAction({
  name: 'manager-syslog-remove',
  title: 'Stop sending to syslog',
  route: '/manager/syslog',
  method: 'DELETE',
  area: 'managerSettings',
  run: call('DELETE', SYSLOG, 'inferred'),
  schema: z.object({}),
  warnings: () => ['System events and the audit log are then kept only on the manager.'],
  verify: async (read) => (await read(managerSyslog)).serverInfo === '',
});
