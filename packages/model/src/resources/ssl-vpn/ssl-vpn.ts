/** The whole configuration, and the switch for the service. Pages write through the narrower calls in `parts.ts`. */
import * as z from 'zod';

import { call, defineAction, defineDocument, type Params, type Reader } from '../../resource.ts';
import type { Names } from '../../schema/difference.ts';
import { field } from '../../schema/fields.ts';
import { errorsUnder, type Problems } from '../../schema/problems.ts';
import type { FieldError } from '../../schema/validate.ts';
import { certificateName, edgeCertificates, type Certificate } from '../certificates/certificates.ts';
import { edge, EDGE, type Edge } from '../edges/edge.ts';
import { authenticationWarnings, checkAuthentication, userProblems } from './authentication-rules.ts';
import { poolProblems, privateNetworkProblems, serverProblems, serverWarnings } from './network-rules.ts';
import { setUpSteps } from './set-up.ts';
import { sslVpnSchema, type SslVpn } from './ssl-vpn-schema.ts';

export const SSL_VPN_ROUTE = '/edges/{edgeId}/ssl-vpn';
export const SSL_VPN_CONFIG = `${EDGE}/sslvpn/config`;

const STOP_WARNING = 'Everyone who is connected is cut off, and nobody can connect until SSL VPN is on again.';

export interface EdgeContext {
  edge: Edge;
  certificates: Certificate[];
}

export async function edgeContext(read: Reader, { edgeId }: Params): Promise<EdgeContext> {
  // The trust store's calls are not evidenced for 5.x, and SSL VPN works without them.
  const [found, certificates] = await Promise.all([
    read(edge, { edgeId }),
    read(edgeCertificates, { edgeId }).catch(() => []),
  ]);
  return { edge: found, certificates };
}

export function certificateNames({ certificates }: EdgeContext): Names {
  return (id) => certificates.filter(({ objectId }) => objectId === id).map(certificateName)[0];
}

function obstacleToStart(config: SslVpn, { enableFips }: Edge): string | undefined {
  if (enableFips) return 'SSL VPN cannot run while the edge is in FIPS mode.';
  return config.serverSettings ? undefined : 'Choose the server’s address before turning SSL VPN on.';
}

function startWarnings(config: SslVpn, { autoConfiguration }: Edge): string[] {
  const missing = setUpSteps(config).filter(({ done, id }) => !done && id !== 'service');
  return [
    missing.length > 0 && `The set-up is not complete. ${missing.map(({ title }) => `${title}.`).join(' ')}`,
    !autoConfiguration.enabled && 'This edge makes no firewall rules by itself. Add one that lets clients reach it.',
  ].filter((warning) => warning !== false);
}

export function nameProblems<Item>(key: keyof Item & string, item: Item, others: Item[]): Problems {
  return { [key]: others.some((other) => other[key] === item[key]) ? 'This name is in use.' : undefined };
}

function checkItems<Item>(
  path: string,
  items: Item[],
  problems: (item: Item, earlier: Item[]) => Problems,
): FieldError[] {
  return items.flatMap((item, index) => errorsUnder(`${path}.${index}`, problems(item, items.slice(0, index))));
}

function checkWhole(config: SslVpn, context: EdgeContext): FieldError[] {
  const { serverSettings, authenticationConfiguration: authentication } = config;
  return [
    ...errorsUnder('', { enabled: config.enabled ? obstacleToStart(config, context.edge) : undefined }),
    ...errorsUnder('serverSettings', serverSettings ? serverProblems(serverSettings, context.edge.vnics) : {}),
    ...checkItems('privateNetworks', config.privateNetworks, privateNetworkProblems),
    ...checkItems('ipAddressPools', config.ipAddressPools, poolProblems),
    ...checkItems('users', config.users, (user, others) => userProblems(user, others, authentication)),
    ...checkItems('webResources', config.webResources, (item, others) => nameProblems('name', item, others)),
    ...checkItems('clientInstallPackages', config.clientInstallPackages, (item, others) =>
      nameProblems('profileName', item, others),
    ),
    ...checkAuthentication(authentication).map(({ path, message }) => ({
      path: `authenticationConfiguration.${path}`,
      message,
    })),
  ];
}

export const sslVpn = defineDocument<SslVpn, EdgeContext>({
  name: 'ssl-vpn',
  title: 'SSL VPN',
  route: SSL_VPN_ROUTE,
  area: 'vpn',
  read: call('GET', SSL_VPN_CONFIG, 'nsx'),
  replace: call('PUT', SSL_VPN_CONFIG, 'guide'),
  root: 'sslvpnConfig',
  schema: sslVpnSchema,
  context: edgeContext,
  names: certificateNames,
  check: checkWhole,
  warnings({ before, after }, context) {
    if (!before || !after) return [];
    return [
      ...(before.enabled && !after.enabled ? [STOP_WARNING] : []),
      ...(after.enabled && !before.enabled ? startWarnings(after, context.edge) : []),
      ...(after.serverSettings
        ? serverWarnings(before.serverSettings, after.serverSettings, context.certificates)
        : []),
      ...authenticationWarnings(before.authenticationConfiguration, after.authenticationConfiguration),
    ];
  },
});

export interface ConfigContext {
  config: SslVpn;
  edge: Edge;
}

export async function configContext(read: Reader, { edgeId }: Params): Promise<ConfigContext> {
  const [config, found] = await Promise.all([read(sslVpn, { edgeId }), read(edge, { edgeId })]);
  return { config, edge: found };
}

export const sslVpnService = defineAction<{ enabled?: boolean | undefined }, ConfigContext>({
  name: 'ssl-vpn-service',
  title: 'Switch SSL VPN',
  route: `${SSL_VPN_ROUTE}/service`,
  area: 'vpn',
  run: call('POST', `${SSL_VPN_CONFIG}?enableService={enabled}`, 'nsx'),
  // Without a default, so that an empty body stops nothing.
  schema: z.object({ enabled: field(z.boolean().optional(), { required: true }) }),
  context: configContext,
  current: ({ config }) => ({ enabled: config.enabled }),
  check: ({ enabled }, context) =>
    errorsUnder('', { enabled: enabled ? obstacleToStart(context.config, context.edge) : undefined }),
  warnings: ({ after }, context) => (after?.enabled ? startWarnings(context.config, context.edge) : [STOP_WARNING]),
  verify: async (read, { edgeId }, { enabled }) => (await read(sslVpn, { edgeId })).enabled === enabled,
});
