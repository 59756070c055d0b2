import { seesDatacenter } from '../accounts/access.ts';
import { isAddress } from '../addresses.ts';
import { partnerActivationsOn } from '../endpoint/endpoint-store.ts';
import { boolean, conform, group, oneOf, required, such, type Grammar } from '../grammar.ts';
import { bodyOf, ok, route, type Request, type Response, type Route } from '../http/route.ts';
import { forbidden, invalid, notFound, Refusal } from '../refusal.ts';
import { node, one, textAt, type Content, type Node } from '../xml.ts';
import { currentHost, hostsOf, SERVICE_NAMES, type Host, type Service } from './host-store.ts';

const HOST = '/api/1.0/vshield/{hostId}';
const address = required(such(isAddress));

const CONFIGURATION: Grammar = {
  VszInstallParams: group({
    DatastoreId: required(such((id) => id.startsWith('datastore-'))),
    ManagementPortSwitchId: required(such((id) => /^(network|dvportgroup)-\d+$/.test(id))),
    MgmtInterface: required(group({ IpAddress: address, NetworkMask: address, DefaultGw: address })),
  }),
  EpsecInstallParams: boolean,
  InstallAction: required(oneOf('install', 'upgrade')),
};

const INSTALL_STEPS = ['Copying files', 'Installing host modules', 'Starting services'];
const UNINSTALL_STEPS = ['Entering maintenance mode', 'Removing host modules', 'Rebooting'];

function hostOf({ estate, account, params: { hostId = '' } }: Request): Host {
  const host = currentHost(estate, hostId);
  if (!host) throw notFound(hostId);
  if (!seesDatacenter(account, host.datacenterId)) throw forbidden();
  return host;
}

function idleHostOf(request: Request): Host {
  const host = hostOf(request);
  if (host.work) throw new Refusal(409, 101, `Another operation is in progress on ${host.id}.`);
  return host;
}

/** The services in the path, which are joined by `-`. */
function namedServices({ params: { services } }: Request): Service[] | undefined {
  return services?.split('-').map((name) => {
    const service = SERVICE_NAMES.find((known) => known === name);
    if (!service) throw invalid(`There is no service ${name}.`);
    return service;
  });
}

function statusOf(request: Request): Content {
  const { work, failure, installed } = hostOf(request);
  if (work) {
    const part = (Date.now() - work.startedAt) / hostsOf(request.estate).workMs;
    return { ProgressState: work.state, ProgressSubState: work.steps[Math.floor(part * work.steps.length)] };
  }
  return {
    ProgressState: failure && 'FAILED',
    ProgressSubState: failure,
    InstalledServices: {
      VszInstalled: installed.has('vsz'),
      EpsecInstalled: installed.has('epsec'),
      VsdsInstalled: installed.has('vsds'),
    },
  };
}

/** Gives the appliance's management address. */
function checkAppliance({ estate }: Request, host: Host, settings: Node | undefined): string | undefined {
  if (!settings) throw invalid('Element VszInstallParams is required to install vShield App.');
  const { byId, datastores } = hostsOf(estate);
  const datastore = textAt(settings, 'DatastoreId') ?? '';
  if (!datastores.has(datastore)) throw invalid(`The host cannot reach the datastore ${datastore}.`);

  const wanted = textAt(settings, 'MgmtInterface/IpAddress');
  if ([...byId.values()].some((other) => other !== host && other.appAddress === wanted))
    throw invalid(`The address ${wanted} is in use by another appliance.`);
  return wanted;
}

function install(request: Request): Response {
  const host = idleHostOf(request);
  const body = bodyOf(request, 'VshieldConfiguration');
  conform(body, CONFIGURATION);

  const settings = one(body, 'VszInstallParams');
  const asked = { vsz: settings !== undefined, epsec: textAt(body, 'EpsecInstallParams') === 'true', vsds: false };
  const services = namedServices(request) ?? SERVICE_NAMES.filter((service) => asked[service]);
  if (services.length === 0) throw invalid('The request names no service.');

  const upgrade = textAt(body, 'InstallAction') === 'upgrade';
  const wrong = services.find((service) => host.installed.has(service) !== upgrade);
  if (wrong) throw invalid(`The service ${wrong} is ${upgrade ? 'not' : 'already'} installed on ${host.id}.`);
  if (services.includes('vsds') && !host.installed.has('epsec'))
    throw invalid('vShield Data Security needs vShield Endpoint on the host.');
  if (services.includes('vsz')) host.appAddress = checkAppliance(request, host, settings);

  const finish = (): void => services.forEach((service) => host.installed.add(service));
  host.work = { state: upgrade ? 'UPGRADING' : 'INSTALLING', steps: INSTALL_STEPS, startedAt: Date.now(), finish };
  return ok();
}

function uninstall(request: Request): Response {
  const host = idleHostOf(request);
  const services = namedServices(request) ?? [...host.installed];
  if (services.length === 0 || services.some((service) => !host.installed.has(service)))
    throw invalid(`The service is not installed on ${host.id}.`);

  const dataSecurityStays = host.installed.has('vsds') && !services.includes('vsds');
  if (services.includes('epsec') && (dataSecurityStays || partnerActivationsOn(request.estate, host).length > 0))
    throw invalid(`Security VMs are still registered on ${host.id}.`);

  const finish = (): void => {
    for (const service of services) host.installed.delete(service);
    if (services.includes('vsz')) host.appAddress = undefined;
  };
  host.work = { state: 'UNINSTALLING', steps: UNINSTALL_STEPS, startedAt: Date.now(), finish };
  return ok();
}

export const hostRoutes: Route[] = [
  route(`GET ${HOST}`, 'read', (request) => ok(node('VshieldConfiguration', { InstallStatus: statusOf(request) }))),
  route(`POST ${HOST}`, 'operations', install),
  route(`POST ${HOST}/{services}`, 'operations', install),
  route(`DELETE ${HOST}`, 'operations', uninstall),
  route(`DELETE ${HOST}/{services}`, 'operations', uninstall),
];
