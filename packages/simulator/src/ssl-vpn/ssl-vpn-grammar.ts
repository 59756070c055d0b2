import { isAddress, isAddressSpan, isCidr, isPortOrRange } from '../addresses.ts';
import {
  anyText,
  between,
  boolean,
  group,
  ignored,
  many,
  oneOf,
  required,
  such,
  withDefault,
  type Grammar,
  type Rule,
} from '../grammar.ts';

const address = such(isAddress);
const port = between(1, 65_535);
const count = between(0, 2 ** 31);
const optionalText: Rule = { ...anyText, mayBeEmpty: true };
const off = withDefault(boolean, false);
const on = withDefault(boolean, true);

function container(children: Grammar): Rule {
  return { children, mayBeEmpty: true };
}

function colour(fallback: string): Rule {
  return withDefault(
    such((value) => /^[\da-f]{6}$/i.test(value)),
    fallback,
  );
}

export const serverGrammar: Grammar = {
  ip: required(address),
  port: withDefault(port, 443),
  certificateId: such((value) => /^certificate-\d+$/.test(value)),
  cipherList: group({ cipher: many(oneOf('AES128-SHA', 'AES256-SHA', 'DES-CBC3-SHA', 'RC4-MD5')) }),
};

export const clientGrammar: Grammar = {
  autoReconnect: off,
  upgradeNotification: off,
  fullTunnel: container({ excludeLocalSubnets: off, gatewayIp: address }),
};

export const layoutGrammar: Grammar = {
  portalTitle: withDefault(anyText, 'VMware'),
  companyName: withDefault(anyText, 'VMware'),
  logoExtention: ignored,
  logoUri: ignored,
  logoBackgroundColor: colour('FFFFFF'),
  titleColor: colour('996600'),
  topFrameColor: colour('000000'),
  menuBarColor: colour('999999'),
  rowAlternativeColor: colour('FFFFFF'),
  bodyColor: colour('FFFFFF'),
  rowColor: colour('F5F5F5'),
};

export const advancedGrammar: Grammar = {
  enableCompression: off,
  forceVirtualKeyboard: off,
  randomizeVirtualkeys: off,
  preventMultipleLogon: off,
  clientNotification: optionalText,
  enablePublicUrlAccess: off,
  enableLogging: boolean,
  timeout: group({ forcedTimeout: withDefault(count, 0), sessionIdleTimeout: withDefault(count, 10) }),
};

const anyServer: Grammar = {
  objectId: ignored,
  authServerType: ignored,
  order: ignored,
  isSecondaryAuthServer: ignored,
  terminateSessionOnAuthFails: boolean,
};

const directory: Grammar = {
  ip: required(address),
  port: withDefault(port, 389),
  timeOut: withDefault(count, 10),
  enableSsl: off,
  searchBase: required(anyText),
  bindDomainName: anyText,
  bindPassword: anyText,
  loginAttributeName: withDefault(anyText, 'sAMAccountName'),
  searchFilter: withDefault(anyText, 'objectClass=*'),
  enabled: on,
};

const SERVER_KINDS: Record<string, Grammar> = {
  Ad: directory,
  Ldap: directory,
  Radius: {
    ip: required(address),
    port: withDefault(port, 1812),
    timeOut: withDefault(count, 10),
    secret: anyText,
    nasIp: withDefault(address, '0.0.0.0'),
    retryCount: withDefault(count, 3),
  },
  Rsa: { timeOut: withDefault(count, 60), sourceIp: required(address) },
  Local: {
    enabled: on,
    passwordPolicy: container({
      minLength: withDefault(between(1, 63), 1),
      maxLength: withDefault(between(1, 63), 63),
      minAlphabets: count,
      minDigits: count,
      minSpecialChar: count,
      allowUserIdWithinPassword: off,
      passwordLifeTime: withDefault(count, 30),
      expiryNotification: withDefault(count, 25),
    }),
    accountLockoutPolicy: container({
      retryCount: withDefault(count, 3),
      retryDuration: withDefault(count, 2),
      lockoutDuration: withDefault(count, 2),
    }),
  },
};

const servers = container(
  Object.fromEntries(
    Object.entries(SERVER_KINDS).flatMap(([kind, grammar]) =>
      [`com.vmware.vshield.edge.sslvpn.dto.${kind}AuthServerDto`, `${kind.toLowerCase()}AuthServer`].map((tag) => [
        tag,
        many(container({ ...anyServer, ...grammar })),
      ]),
    ),
  ),
);

export const authenticationGrammar: Grammar = {
  passwordAuthentication: required(
    group({
      authenticationTimeout: withDefault(count, 1),
      primaryAuthServers: servers,
      secondaryAuthServer: servers,
    }),
  ),
};

const described: Grammar = { objectId: anyText, description: optionalText };

export interface ListKind {
  /** Below `sslvpn/config`. */
  path: string;
  wrapper: string;
  item: string;
  idPrefix: string;
  /** No two items may agree in this child. */
  unique: string;
  grammar: Grammar;
}

export const LISTS: readonly ListKind[] = [
  {
    path: 'client/networkextension/privatenetworks',
    wrapper: 'privateNetworks',
    item: 'privateNetwork',
    idPrefix: 'privatenetwork',
    unique: 'network',
    grammar: {
      ...described,
      network: required(such(isCidr)),
      sendOverTunnel: container({ ports: withDefault(such(isPortOrRange), '0-0'), optimize: on }),
      enabled: on,
    },
  },
  {
    path: 'client/networkextension/ippools',
    wrapper: 'ipAddressPools',
    item: 'ipAddressPool',
    idPrefix: 'ippool',
    unique: 'ipRange',
    grammar: {
      ...described,
      ipRange: required(such(isAddressSpan)),
      netmask: required(address),
      gateway: required(address),
      primaryDns: address,
      secondaryDns: address,
      dnsSuffix: anyText,
      winsServer: address,
      enabled: on,
    },
  },
  {
    path: 'client/networkextension/installpackages',
    wrapper: 'clientInstallPackages',
    item: 'clientInstallPackage',
    idPrefix: 'clientinstallpackage',
    unique: 'profileName',
    grammar: {
      ...described,
      profileName: required(anyText),
      gatewayList: required(
        group({ gateway: many(group({ hostName: required(anyText), port: withDefault(port, 443) })) }),
      ),
      startClientOnLogon: off,
      hideSystrayIcon: off,
      rememberPassword: off,
      silentModeOperation: off,
      silentModeInstallation: off,
      hideNetworkAdaptor: off,
      createDesktopIcon: on,
      enforceServerSecurityCertValidation: on,
      createLinuxClient: off,
      createMacClient: off,
      enabled: on,
    },
  },
  {
    path: 'webresources',
    wrapper: 'webResources',
    item: 'webResource',
    idPrefix: 'webresource',
    unique: 'name',
    grammar: {
      ...described,
      name: required(anyText),
      url: required(anyText),
      method: group({ data: optionalText }),
      enabled: on,
    },
  },
  {
    path: 'auth/localserver/users',
    wrapper: 'users',
    item: 'user',
    idPrefix: 'user',
    unique: 'userId',
    grammar: {
      ...described,
      userId: required(anyText),
      password: anyText,
      firstName: optionalText,
      lastName: optionalText,
      disableUserAccount: off,
      passwordNeverExpires: off,
      allowChangePassword: container({ changePasswordOnNextLogin: off }),
    },
  },
];

export const SCRIPTS: ListKind = {
  path: 'script',
  wrapper: 'logonLogoffScript',
  item: 'logonLogoffScript',
  idPrefix: 'logonlogoffscript',
  unique: 'objectId',
  grammar: {
    ...described,
    scriptFileId: required(anyText),
    type: required(oneOf('BOTH', 'LOGON', 'LOGOFF')),
    enabled: on,
  },
};

export const sslVpnGrammar: Grammar = {
  enabled: on,
  logging: group({
    enable: off,
    logLevel: withDefault(
      such((value) => /^(emergency|alert|critical|error|warning|notice|info|debug)$/i.test(value)),
      'info',
    ),
  }),
  serverSettings: group(serverGrammar),
  ...Object.fromEntries(
    LISTS.map(({ wrapper, item, grammar }) => [wrapper, container({ [item]: many(group(grammar)) })]),
  ),
  clientConfiguration: group(clientGrammar),
  layoutConfiguration: group(layoutGrammar),
  advancedConfig: group(advancedGrammar),
  authenticationConfiguration: group(authenticationGrammar),
};
