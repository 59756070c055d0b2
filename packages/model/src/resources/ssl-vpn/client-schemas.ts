/** The client program and the portal, as remote users meet them. */
import * as z from 'zod';

import { ipAddress } from '../../network/fields.ts';
import { choice, field, flag, formatted, integer, list, owned, text } from '../../schema/fields.ts';

const MAX_MINUTES = 525_600;

export const clientConfigurationSchema = z.object({
  autoReconnect: flag(false, { label: 'Reconnect automatically' }),
  fullTunnel: field(
    z
      .object({
        excludeLocalSubnets: flag(false, { help: 'Clients still reach printers and the like on their own network.' }),
        gatewayIp: ipAddress({ label: 'Default gateway' }).optional(),
      })
      .optional(),
    { help: 'Send all of a client’s traffic through the edge, not only that to private networks.', keepEmpty: true },
  ),
  upgradeNotification: flag(false, { label: 'Tell users of upgrades' }),
});

const gatewaySchema = z.object({
  hostName: formatted(
    (value) => (/^[a-z\d][a-z\d.-]{0,252}$/i.test(value) ? undefined : `“${value}” is not a host name or address.`),
    { label: 'Host name or address' },
  ),
  port: integer(1, 65_535, { absent: 443 }),
});

export function describeGateway({ hostName, port }: z.output<typeof gatewaySchema>): string {
  return `${hostName}:${port}`;
}

export const installPackageList = list(
  z.object({
    objectId: owned(),
    profileName: text({ label: 'Name' }),
    gatewayList: list(
      gatewaySchema,
      { item: 'gateway', noun: 'gateway', title: describeGateway },
      { label: 'Gateways', required: true, oneValue: {} },
    ),
    startClientOnLogon: flag(false, { label: 'Start at logon' }),
    hideSystrayIcon: flag(false, { label: 'Hide the tray icon' }),
    rememberPassword: flag(false, { label: 'Let users save their password' }),
    silentModeOperation: flag(false, { label: 'Run without pop-ups' }),
    silentModeInstallation: flag(false, { label: 'Install silently' }),
    hideNetworkAdaptor: flag(false, { label: 'Hide the network adapter' }),
    createDesktopIcon: flag(true, { label: 'Create a desktop icon' }),
    enforceServerSecurityCertValidation: flag(true, { label: 'Check the server’s certificate' }),
    createLinuxClient: flag(false, { label: 'Linux' }),
    createMacClient: flag(false, { label: 'Mac' }),
    description: text().optional(),
    enabled: flag(true),
  }),
  { item: 'clientInstallPackage', key: 'objectId', noun: 'install package', title: ({ profileName }) => profileName },
);

export type InstallPackage = z.output<typeof installPackageList>[number];

export function isColour(value: string): boolean {
  return /^[\da-f]{6}$/i.test(value);
}

function colour(label: string, absent: string): z.ZodString {
  return formatted((value) => (isColour(value) ? undefined : 'Enter six hex digits, such as 1F4E79.'), {
    label,
    absent,
  });
}

export const layoutSchema = z.object({
  portalTitle: text({ absent: 'VMware' }),
  companyName: text({ absent: 'VMware' }),
  // The manager spells it this way.
  logoExtention: owned({ volatile: true }),
  logoUri: owned({ volatile: true }),
  logoBackgroundColor: colour('Logo background', 'FFFFFF'),
  titleColor: colour('Title colour', '996600'),
  topFrameColor: colour('Top frame', '000000'),
  menuBarColor: colour('Menu bar', '999999'),
  rowAlternativeColor: colour('Alternate rows', 'FFFFFF'),
  bodyColor: colour('Page background', 'FFFFFF'),
  rowColor: colour('Rows', 'F5F5F5'),
});

export type PortalLayout = z.output<typeof layoutSchema>;

export const advancedSchema = z.object({
  enableCompression: flag(false, { label: 'Compress traffic' }),
  forceVirtualKeyboard: flag(false, { label: 'Require the on-screen keyboard' }),
  randomizeVirtualkeys: flag(false, { label: 'Shuffle the on-screen keys' }),
  preventMultipleLogon: flag(false, { label: 'One session for each user' }),
  clientNotification: text({ label: 'Message after sign-in' }, 1024).optional(),
  enablePublicUrlAccess: flag(false, {
    label: 'Allow any web address',
    help: 'Portal users may browse to sites that are not among the web resources.',
  }),
  enableLogging: flag(false, { label: 'Log traffic' }),
  timeout: z.object({
    forcedTimeout: integer(0, MAX_MINUTES, {
      label: 'Longest session',
      help: '0 means no limit.',
      unit: 'min',
      absent: 0,
    }),
    sessionIdleTimeout: integer(0, MAX_MINUTES, { label: 'Idle limit', unit: 'min', absent: 10 }),
  }),
});

export const SCRIPT_TYPES = { LOGON: 'At logon', LOGOFF: 'At logoff', BOTH: 'At logon and logoff' };

export const scriptList = list(
  z.object({
    objectId: owned(),
    scriptFileId: text({ label: 'File' }),
    type: choice(SCRIPT_TYPES, { label: 'Runs', absent: 'BOTH' }),
    description: text().optional(),
    enabled: flag(true),
  }),
  {
    item: 'logonLogoffScript',
    key: 'objectId',
    noun: 'script',
    title: ({ description, scriptFileId }) => description ?? scriptFileId,
  },
);

export type Script = z.output<typeof scriptList>[number];
