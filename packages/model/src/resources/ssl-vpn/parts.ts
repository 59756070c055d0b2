/** The narrow calls. Each writes one part, so it cannot erase a secret that belongs to another. */
import {
  call,
  defineCollection,
  defineDocument,
  type CollectionResource,
  type DocumentResource,
  type Evidence,
} from '../../resource.ts';
import { errorsUnder, type Problems } from '../../schema/problems.ts';
import type { FieldError } from '../../schema/validate.ts';
import { allServers, authenticationWarnings, checkAuthentication, userProblems } from './authentication-rules.ts';
import { authenticationSchema, userList } from './authentication-schemas.ts';
import {
  advancedSchema,
  clientConfigurationSchema,
  installPackageList,
  layoutSchema,
  scriptList,
} from './client-schemas.ts';
import {
  poolProblems,
  poolWarnings,
  privateNetworkProblems,
  privateNetworkWarnings,
  serverProblems,
  serverWarnings,
} from './network-rules.ts';
import { ipPoolList, privateNetworkList, serverSettingsSchema, webResourceList } from './network-schemas.ts';
import {
  certificateNames,
  configContext,
  edgeContext,
  nameProblems,
  SSL_VPN_CONFIG,
  SSL_VPN_ROUTE,
} from './ssl-vpn.ts';

const CLIENT = 'client/networkextension';

type Address = Pick<DocumentResource, 'name' | 'title' | 'route' | 'area' | 'read'>;

function addressOf(name: string, title: string, path: string, evidence: Evidence): Address {
  const read = call('GET', `${SSL_VPN_CONFIG}/${path}`, evidence);
  return { name: `ssl-vpn-${name}`, title, route: `${SSL_VPN_ROUTE}/${name}`, area: 'vpn', read };
}

function documentAt(name: string, title: string, path: string): Address & Pick<DocumentResource, 'replace'> {
  return { ...addressOf(name, title, path, 'nsx'), replace: call('PUT', `${SSL_VPN_CONFIG}/${path}`, 'nsx') };
}

/** A PUT of a whole list deletes what it leaves out, so items are only ever written by their id. */
function collectionAt(
  name: string,
  title: string,
  path: string,
  evidence: Evidence,
): Address & Pick<CollectionResource, 'add' | 'edit' | 'remove'> {
  const list = `${SSL_VPN_CONFIG}/${path}`;
  return {
    ...addressOf(name, title, path, evidence),
    add: call('POST', list, evidence),
    edit: call('PUT', `${list}/{id}`, 'nsx'),
    remove: call('DELETE', `${list}/{id}`, 'nsx'),
  };
}

function checkAmong<Item extends { objectId?: string | undefined }>(
  item: Item,
  held: Item[],
  problems: (item: Item, others: Item[]) => Problems,
): FieldError[] {
  const others = held.filter(({ objectId }) => objectId !== item.objectId);
  return errorsUnder('', problems(item, others));
}

export const sslVpnServer = defineDocument({
  ...documentAt('server', 'SSL VPN server', 'server'),
  root: 'serverSettings',
  schema: serverSettingsSchema,
  context: edgeContext,
  names: certificateNames,
  check: (settings, { edge }) => errorsUnder('', serverProblems(settings, edge.vnics)),
  warnings: ({ before, after }, { certificates }) => (after ? serverWarnings(before, after, certificates) : []),
});

export const sslVpnNetworks = defineCollection({
  ...collectionAt('private-networks', 'Private networks', `${CLIENT}/privatenetworks`, 'guide'),
  root: 'privateNetworks',
  schema: privateNetworkList,
  context: configContext,
  check: (network, { config }) => checkAmong(network, config.privateNetworks, privateNetworkProblems),
  warnings: ({ before, after }) => privateNetworkWarnings(before, after),
});

export const sslVpnPools = defineCollection({
  ...collectionAt('ip-pools', 'IP pools', `${CLIENT}/ippools`, 'nsx'),
  root: 'ipAddressPools',
  schema: ipPoolList,
  context: configContext,
  check: (pool, { config }) => checkAmong(pool, config.ipAddressPools, poolProblems),
  warnings({ before, after }, { config, edge }) {
    const others = config.ipAddressPools.some(({ objectId, enabled }) => enabled && objectId !== before?.objectId);
    const last = before?.enabled && !after?.enabled && !others;
    return [
      ...(last ? ['No other pool is on, so no client will get an address.'] : []),
      ...(after ? poolWarnings(after, edge.vnics) : []),
    ];
  },
});

export const sslVpnUsers = defineCollection({
  ...collectionAt('users', 'Local users', 'auth/localserver/users', 'guide'),
  root: ['users', 'usersInfo'],
  schema: userList,
  context: configContext,
  check: (user, { config }) =>
    checkAmong(user, config.users, (_, others) => userProblems(user, others, config.authenticationConfiguration)),
  warnings: ({ after }, { config }) =>
    after && !allServers(config.authenticationConfiguration).some(({ type }) => type === 'local')
      ? ['This user cannot sign in until “Local users” is among the authentication servers.']
      : [],
});

export const sslVpnWebResources = defineCollection({
  ...collectionAt('web-resources', 'Web resources', 'webresources', 'guide'),
  root: 'webResources',
  schema: webResourceList,
  context: configContext,
  check: (item, { config }) => checkAmong(item, config.webResources, (_, others) => nameProblems('name', item, others)),
});

export const sslVpnPackages = defineCollection({
  ...collectionAt('install-packages', 'Install packages', `${CLIENT}/installpackages`, 'guide'),
  root: 'clientInstallPackages',
  schema: installPackageList,
  context: configContext,
  check: (item, { config }) =>
    checkAmong(item, config.clientInstallPackages, (_, others) => nameProblems('profileName', item, others)),
  warnings: ({ after }) =>
    after?.enforceServerSecurityCertValidation === false
      ? ['Clients that skip the certificate check will give their passwords to any server that poses as this one.']
      : [],
});

export const sslVpnScripts = defineCollection({
  ...collectionAt('scripts', 'Logon scripts', 'script', 'nsx'),
  // The guide gives the list the name of its items, which may be a misprint.
  root: ['logonLogoffScript', 'logonLogoffScripts', 'scripts', 'list'],
  schema: scriptList,
  warnings: ({ after }) => (after?.enabled ? ['This script runs on the computer of everyone who connects.'] : []),
});

export const sslVpnClient = defineDocument({
  ...documentAt('client', 'SSL VPN client settings', `${CLIENT}/clientconfig`),
  root: 'clientConfiguration',
  schema: clientConfigurationSchema,
  warnings: ({ before, after }) =>
    after?.fullTunnel && !before?.fullTunnel
      ? ['Clients’ internet traffic will go through this edge too, and needs firewall and NAT rules to get out.']
      : [],
});

export const sslVpnAuthentication = defineDocument({
  ...documentAt('authentication', 'SSL VPN authentication', 'auth/settings'),
  root: ['authenticationConfig', 'authenticationConfiguration'],
  schema: authenticationSchema,
  check: checkAuthentication,
  warnings: ({ before, after }) => (before && after ? authenticationWarnings(before, after) : []),
});

export const sslVpnPortal = defineDocument({
  ...documentAt('portal', 'SSL VPN portal', 'layout'),
  root: ['layout', 'layoutConfiguration'],
  schema: layoutSchema,
});

export const sslVpnAdvanced = defineDocument({
  ...documentAt('advanced', 'SSL VPN advanced settings', 'advancedconfig'),
  root: 'advancedConfig',
  schema: advancedSchema,
});
