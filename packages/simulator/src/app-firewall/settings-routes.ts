import { seesDatacenter } from '../accounts/access.ts';
import { isAddress } from '../addresses.ts';
import { statePart, type Estate } from '../estate.ts';
import { between, conform, group, many, oneOf, required, such, withDefault } from '../grammar.ts';
import { currentHost } from '../hosts/host-store.ts';
import { bodyOf, NO_CONTENT, ok, route, type Request, type Route } from '../http/route.ts';
import { machinesOf, type Machine } from '../objects/inventory.ts';
import { forbidden, invalid, notFound, Refusal } from '../refusal.ts';
import { all, node, textAt } from '../xml.ts';

const ROOT = 'VshieldAppConfiguration';
const FAIL_SAFE = '/api/2.1/app/failsafemode';
const EXCLUSIONS = '/api/2.1/app/excludelist';
const ZONES = '/api/1.0/zones';

export const appSettingsOf = statePart((estate: Estate) => ({
  failSafeMode: 'FAIL_CLOSE',
  excluded: new Set(machinesOf(estate).flatMap(({ id, role }) => (role === 'vcenter' ? [id] : []))),
  syslogServers: machinesOf(estate).length > 0 ? [node('syslogServer', { ipAddress: '10.0.0.65', port: 514 })] : [],
}));

/** A setting of the whole manager is not for an account that holds only a part of it. */
function settingsToChange({ estate, account }: Request): ReturnType<typeof appSettingsOf> {
  if (account.scope) throw forbidden();
  return appSettingsOf(estate);
}

function machineAt({ estate, account, params: { vmId = '' } }: Request): Machine {
  const machine = machinesOf(estate).find(({ id }) => id === vmId);
  if (!machine) throw notFound(vmId);
  if (!seesDatacenter(account, machine.datacenterId)) throw forbidden();
  return machine;
}

function hostAt({ estate, account, params: { hostId = '' } }: Request): string {
  const host = currentHost(estate, hostId);
  if (!host) throw notFound(hostId);
  if (!seesDatacenter(account, host.datacenterId)) throw forbidden();
  if (!host.installed.has('vsz')) throw invalid(`vShield App is not installed on ${host.name}.`);
  return hostId;
}

export const settingsRoutes: Route[] = [
  route(`GET ${FAIL_SAFE}`, 'read', ({ estate }) =>
    ok(node(ROOT, { failsafeConfiguration: { failsafemode: appSettingsOf(estate).failSafeMode } })),
  ),
  route(`PUT ${FAIL_SAFE}`, 'security', (request) => {
    const body = bodyOf(request, ROOT);
    conform(body, {
      failsafeConfiguration: required(group({ failsafemode: required(oneOf('FAIL_OPEN', 'FAIL_CLOSE')) })),
    });
    settingsToChange(request).failSafeMode = textAt(body, 'failsafeConfiguration/failsafemode') ?? '';
    return NO_CONTENT;
  }),

  route(`GET ${EXCLUSIONS}`, 'read', ({ estate, account }) => {
    const excludeMember = machinesOf(estate)
      .filter(({ id, datacenterId }) => appSettingsOf(estate).excluded.has(id) && seesDatacenter(account, datacenterId))
      .map(({ id, name }) => ({ member: { objectId: id, name } }));
    return ok(node(ROOT, { excludeListConfiguration: { excludeMember } }));
  }),
  route(`PUT ${EXCLUSIONS}/{vmId}`, 'security', (request) => {
    const { id, name } = machineAt(request);
    const { excluded } = appSettingsOf(request.estate);
    if (excluded.has(id)) throw new Refusal(400, 203, `${name} is already excluded.`);
    excluded.add(id);
    return ok();
  }),
  route(`DELETE ${EXCLUSIONS}/{vmId}`, 'security', (request) => {
    const { id, name } = machineAt(request);
    if (!appSettingsOf(request.estate).excluded.delete(id)) throw invalid(`${name} is not excluded.`);
    return ok();
  }),

  route(`GET ${ZONES}/syslogServers`, 'read', ({ estate }) =>
    ok(node('syslogServers', { syslogServer: appSettingsOf(estate).syslogServers })),
  ),
  route(`POST ${ZONES}/syslogServers`, 'operations', (request) => {
    const body = bodyOf(request, 'syslogServers');
    const server = group({ ipAddress: required(such(isAddress)), port: withDefault(between(1, 65_535), 514) });
    conform(body, { syslogServer: required(many(server)) });
    const servers = all(body, 'syslogServer');
    if (servers.length > 2) throw invalid('At most two syslog servers can be configured.');
    settingsToChange(request).syslogServers = servers;
    return NO_CONTENT;
  }),
  route(`DELETE ${ZONES}/syslogServers`, 'operations', (request) => {
    settingsToChange(request).syslogServers = [];
    return NO_CONTENT;
  }),

  route(`GET ${ZONES}/{hostId}/forceSync`, 'operations', (request) => {
    hostAt(request);
    return ok();
  }),
  route(`GET ${ZONES}/{hostId}/techSupportLogs`, 'operations', (request) =>
    ok(`/tech_support_logs/vsz/${hostAt(request)}/vshield_app_support_${Date.now()}.gz`),
  ),
];
