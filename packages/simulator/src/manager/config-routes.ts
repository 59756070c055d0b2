import { datacenterAt, stateOf } from '../app-firewall/contexts.ts';
import { isAddress, isPort } from '../addresses.ts';
import { statePart, type Estate } from '../estate.ts';
import { anyText, conform, group, ignored, required, such } from '../grammar.ts';
import { bodyOf, NO_CONTENT, ok, route, type Route } from '../http/route.ts';
import { invalid } from '../refusal.ts';
import { drop, node, one, put, textAt } from '../xml.ts';

const CONFIG = '/api/2.0/global/config';
const SYSLOG = '/api/2.0/services/syslog/config';
const NAMESPACE = 'vmware.vshield.edge.2.0';

const isHost = (value: string): boolean => /^[a-z\d][a-z\d.-]*$/i.test(value);

const VCENTER = {
  ipAddress: required(such(isHost)),
  userName: required(anyText),
  password: required(anyText),
  certificateThumbprint: anyText,
};

const SECTIONS = {
  ssoInfo: group({
    lookupServiceUrl: required(such((value) => value.startsWith('https://'))),
    ssoAdminUserName: required(anyText),
    ssoAdminPassword: required(anyText),
    certificateThumbprint: anyText,
    vsmSolutionName: ignored,
  }),
  vcInfo: group(VCENTER),
  dnsInfo: group({
    primaryDns: required(such(isAddress)),
    secondaryDns: such(isAddress),
    tertiaryDns: such(isAddress),
  }),
  timeInfo: group({ ntpServer: such(isHost), clock: such((value) => Date.parse(value) > 0), zone: anyText }),
};

export const settingsOf = statePart((_estate: Estate) => ({
  /** With its passwords. */
  config: node('vsmGlobalConfig', {
    '@xmlns': NAMESPACE,
    ssoInfo: {
      lookupServiceUrl: 'https://sso.example.com:7444/lookupservice/sdk',
      ssoAdminUserName: 'administrator@vsphere.local',
      ssoAdminPassword: 'Seeded-sso-1!',
      vsmSolutionName: 'VSM_SOLUTION_4f1c',
    },
    vcInfo: { ipAddress: 'vcenter.example.com', userName: 'svc-vshield@CORP', password: 'Seeded-vcenter-1!' },
    dnsInfo: { primaryDns: '10.0.0.53', secondaryDns: '10.0.1.53' },
    timeInfo: { ntpServer: 'ntp.example.com', zone: 'UTC' },
  }),
  clockAheadMs: 0,
  syslog: 'syslog.example.com:514',
}));

const VERSIONS = node('versions', {
  version: [
    { '@value': '2.0', module: { '@name': 'Services', '@baseUri': '/api/2.0/services', '@version': '2.0' } },
    { '@value': '2.1', module: { '@name': 'Flow', '@baseUri': '/api/2.1/app/flow', '@version': '2.1' } },
    { '@value': '3.0', module: { '@name': 'Edge', '@baseUri': '/api/3.0/edges', '@version': '3.0' } },
  ],
});

export const configRoutes: Route[] = [
  route('GET /api/versions', 'read', () => ok(VERSIONS)),

  route('GET /api/versions/app/{datacenterId}', 'read', (request) => {
    const id = datacenterAt(request);
    const version = stateOf(request.estate, id).status === 'regular' ? '2.0' : '1.0';
    const module = { '@version': version, '@baseUri': `/api/${version}/app`, '@id': id, '@name': 'app' };
    return ok(node('versions', { version: { '@version': version, module } }));
  }),

  route(`GET ${CONFIG}`, 'read', ({ estate }) => {
    const { config, clockAheadMs } = settingsOf(estate);
    const shown = structuredClone(config);
    for (const section of shown.nodes) drop(section, 'password', 'ssoAdminPassword');
    const time = one(shown, 'timeInfo');
    if (time) put(time, 'clock', new Date(Date.now() + clockAheadMs).toISOString());
    return ok(shown);
  }),

  route(`POST ${CONFIG}`, 'operations', (request) => {
    const settings = settingsOf(request.estate);
    const body = bodyOf(request, 'vsmGlobalConfig');
    if (body.attributes?.xmlns !== NAMESPACE) throw invalid(`The namespace must be ${NAMESPACE}.`);
    conform(body, SECTIONS, settings.config);

    const given = one(body, 'vcInfo')?.nodes.flatMap(({ tag }) => (tag in VCENTER ? [tag] : [])) ?? [];
    const order = Object.keys(VCENTER).filter((tag) => given.includes(tag));
    if (given.join() !== order.join()) throw invalid(`The order in vcInfo must be ${order.join(', ')}.`);

    const clock = textAt(body, 'timeInfo/clock');
    if (clock) settings.clockAheadMs = Date.parse(clock) - Date.now();
    for (const section of body.nodes) put(settings.config, section.tag, section);
    return ok();
  }),

  // A read in form only: it has the manager pack its logs.
  route('GET /api/2.0/global/techSupportLogs', 'operations', () =>
    ok(`/tech_support_logs/vsm/vshield_mgr_support_${new Date().toISOString().replaceAll(/\D/g, '').slice(0, 14)}.gz`),
  ),

  route(`GET ${SYSLOG}`, 'read', ({ estate }) =>
    ok(node('syslogServerConfig', { serverInfo: settingsOf(estate).syslog || undefined })),
  ),

  route(`PUT ${SYSLOG}`, 'operations', (request) => {
    const body = bodyOf(request, 'syslogServerConfig');
    const isServer = (value: string): boolean => {
      const [host = '', port = '', ...more] = value.split(':');
      return isHost(host) && isPort(port) && more.length === 0;
    };
    conform(body, { serverInfo: required(such(isServer)) });
    settingsOf(request.estate).syslog = textAt(body, 'serverInfo') ?? '';
    return ok();
  }),

  route(`DELETE ${SYSLOG}`, 'operations', ({ estate }) => {
    settingsOf(estate).syslog = '';
    return NO_CONTENT;
  }),
];
