import { serverCertificateId } from '../certificates/trust-store.ts';
import type { OnEdge } from '../edges/edge-feature.ts';
import type { Blueprint } from '../estate.ts';
import { conform } from '../grammar.ts';
import { node, type Content, type Node } from '../xml.ts';
import { sslVpnGrammar } from './ssl-vpn-grammar.ts';

const LOCAL_USERS = [
  ['contractor-erp', 'ERP upgrade, until March'],
  ['helpdesk-oncall', 'For when the directory is down'],
  ['vendor-hvac', 'Building controls maintenance'],
  ['external-audit', 'Last year’s audit'],
];

/** With every default filled in, as the manager stores it. */
function filled(content: Content): Content {
  const document = node('sslvpnConfig', content);
  conform(document, sslVpnGrammar);
  return Object.fromEntries(document.nodes.map((child): [string, Node] => [child.tag, child]));
}

const UNTOUCHED = {
  enabled: false,
  logging: { enable: false },
  advancedConfig: { clientNotification: '', timeout: { forcedTimeout: 0 } },
  clientConfiguration: { autoReconnect: true },
  layoutConfiguration: { portalTitle: 'VMware' },
  authenticationConfiguration: {
    passwordAuthentication: { authenticationTimeout: 1, primaryAuthServers: '', secondaryAuthServer: '' },
  },
};

export function untouchedSslVpn(): Content {
  return filled(UNTOUCHED);
}

export function seedSslVpn({ purpose, number, publicAddresses, subnets }: Blueprint, on: OnEdge): Content | undefined {
  if (purpose !== 'remote') return undefined;

  const inside = subnets[0]?.prefix;
  const clients = `172.20.${number % 256}`;
  const tunnel = { ports: '0-0', optimize: true };
  // Ids count down from far above those that the estate hands out, so that seeding late renumbers nothing.
  let lastId = 100_000;
  const withIds = (prefix: string, items: Content[]): Content[] =>
    items.map((item) => ({ objectId: `${prefix}-${--lastId}`, ...item }));

  return filled({
    ...UNTOUCHED,
    enabled: true,
    logging: { enable: true, logLevel: 'notice' },
    serverSettings: {
      ip: publicAddresses[0],
      certificateId: number % 2 === 0 ? undefined : serverCertificateId(on),
      cipherList: { cipher: number % 2 === 0 ? ['AES128-SHA', 'DES-CBC3-SHA'] : ['AES256-SHA', 'AES128-SHA'] },
    },
    privateNetworks: {
      privateNetwork: withIds('privatenetwork', [
        { description: 'Intranet', network: `${inside}.0/24`, sendOverTunnel: tunnel },
        { description: 'Admin tools', network: '10.10.60.0/24', sendOverTunnel: { ports: '443', optimize: false } },
        { description: 'Old file servers', network: '10.8.0.0/22', sendOverTunnel: tunnel, enabled: false },
      ]),
    },
    ipAddressPools: {
      ipAddressPool: withIds('ippool', [
        {
          description: 'Staff laptops',
          ipRange: `${clients}.10-${clients}.200`,
          netmask: '255.255.255.0',
          gateway: `${clients}.1`,
          primaryDns: `${inside}.53`,
          dnsSuffix: 'corp.example.com',
        },
      ]),
    },
    users: {
      user: withIds(
        'user',
        LOCAL_USERS.map(([userId, description], index) => ({
          userId,
          password: `Seeded-vpn-${number}-${index}!`,
          description,
          disableUserAccount: index === 3,
          passwordNeverExpires: index === 2,
          allowChangePassword: index === 2 ? undefined : { changePasswordOnNextLogin: false },
        })),
      ),
    },
    webResources: {
      webResource: withIds('webresource', [
        { name: 'Intranet', url: 'https://intranet.corp.example.com/', description: 'News and policies' },
        { name: 'Timesheets', url: 'https://time.corp.example.com/', description: 'Due on Fridays' },
        { name: 'Service desk', url: 'https://help.corp.example.com/', description: 'Report a problem' },
      ]),
    },
    clientInstallPackages: {
      clientInstallPackage: withIds('clientinstallpackage', [
        { profileName: 'Staff', gatewayList: { gateway: { hostName: 'vpn.example.com' } }, createMacClient: true },
      ]),
    },
    layoutConfiguration: {
      portalTitle: 'Remote access',
      companyName: 'Example Ltd',
      titleColor: '1F4E79',
      topFrameColor: '1F4E79',
      menuBarColor: 'DCE6F1',
    },
    advancedConfig: { preventMultipleLogon: true, timeout: { forcedTimeout: 720, sessionIdleTimeout: 30 } },
    authenticationConfiguration: {
      passwordAuthentication: {
        primaryAuthServers: {
          adAuthServer: {
            objectId: 'authserver-99001',
            ip: `${inside}.10`,
            port: 636,
            enableSsl: true,
            searchBase: 'OU=Staff,DC=corp,DC=example,DC=com',
            bindDomainName: 'CN=svc-vpn,OU=Services,DC=corp,DC=example,DC=com',
            bindPassword: `Seeded-bind-${number}!`,
          },
          localAuthServer: {
            objectId: 'authserver-99002',
            passwordPolicy: { minLength: 12, minDigits: 1, passwordLifeTime: 90, expiryNotification: 14 },
            accountLockoutPolicy: { retryCount: 5 },
          },
        },
        secondaryAuthServer: {
          radiusAuthServer: {
            objectId: 'authserver-99003',
            ip: `${inside}.12`,
            secret: `Seeded-radius-${number}!`,
            terminateSessionOnAuthFails: true,
          },
        },
      },
    },
  });
}
