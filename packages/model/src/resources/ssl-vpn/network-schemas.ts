/** Where clients connect, which addresses they get and what they can reach. */
import * as z from 'zod';

import { ipAddress, ipNetwork, ipSpan, portRangeOrEmpty, subnetMask } from '../../network/fields.ts';
import { choice, field, flag, formatted, integer, list, owned, text } from '../../schema/fields.ts';
import { hiddenCharacters } from '../../typed/cautions.ts';
import { INVISIBLE } from '../../typed/characters.ts';

const CIPHERS = {
  'AES256-SHA': 'AES 256 with SHA-1',
  'AES128-SHA': 'AES 128 with SHA-1',
  'DES-CBC3-SHA': 'Triple DES with SHA-1 (weak)',
  'RC4-MD5': 'RC4 with MD5 (broken)',
};

/** How the manager writes "every port". */
export const ALL_PORTS = '0-0';

export const serverSettingsSchema = z.object({
  ip: ipAddress({ label: 'Address', help: 'The uplink address that clients connect to.' }),
  port: integer(1, 65_535, { absent: 443 }),
  certificateId: text({ label: 'Certificate', reference: true }).optional(),
  cipherList: list(choice(CIPHERS), { item: 'cipher' }, { label: 'Ciphers' }),
});

export type ServerSettings = z.output<typeof serverSettingsSchema>;

export const privateNetworkList = list(
  z.object({
    objectId: owned(),
    description: text().optional(),
    network: ipNetwork(),
    sendOverTunnel: field(
      z
        .object({
          ports: portRangeOrEmpty({
            help: `A port or a range. Empty or ${ALL_PORTS} means every port.`,
            defaulted: true,
          }).optional(),
          optimize: flag(true, {
            label: 'Optimise TCP',
            help: 'Faster, but servers then see the address of the edge instead of the client’s.',
          }),
        })
        .optional(),
      { label: 'Send through the tunnel', help: 'When off, clients reach this network directly.', keepEmpty: true },
    ),
    enabled: flag(true),
  }),
  { item: 'privateNetwork', key: 'objectId', noun: 'private network', title: ({ network }) => network },
);

export type PrivateNetwork = z.output<typeof privateNetworkList>[number];

export const ipPoolList = list(
  z.object({
    objectId: owned(),
    description: text().optional(),
    ipRange: ipSpan({ label: 'Range', help: 'Each connected client gets one of these addresses.' }),
    netmask: subnetMask(),
    gateway: ipAddress({ help: 'The edge takes this address. It lies in the subnet, outside the range.' }),
    primaryDns: ipAddress().optional(),
    secondaryDns: ipAddress().optional(),
    dnsSuffix: text({ mono: true, caution: hiddenCharacters }).optional(),
    winsServer: ipAddress({ label: 'WINS server' }).optional(),
    enabled: flag(true),
  }),
  { item: 'ipAddressPool', key: 'objectId', noun: 'IP pool', title: ({ ipRange }) => ipRange },
);

export type IpPool = z.output<typeof ipPoolList>[number];

function webAddressProblem(value: string): string | undefined {
  if (value.includes(' ') || INVISIBLE.test(value)) return 'A web address has no spaces. Write one as %20.';
  return value.length <= 2048 && /^https?:\/\/\S+$/i.test(value) && URL.canParse(value)
    ? undefined
    : 'Enter a web address of at most 2048 characters that starts with http:// or https://.';
}

export const webResourceList = list(
  z.object({
    objectId: owned(),
    name: text({ help: 'The link that users see on the portal.' }),
    url: formatted(webAddressProblem),
    method: field(
      z
        .object({
          name: choice({ GET: 'GET', POST: 'POST' }, { attribute: true, label: 'Method' }),
          data: text({ label: 'Query or form data', mono: true }, 2048).optional(),
        })
        .optional(),
      { label: 'Send data when it is opened' },
    ),
    description: text().optional(),
    enabled: flag(true),
  }),
  { item: 'webResource', key: 'objectId', noun: 'web resource' },
);

export type WebResource = z.output<typeof webResourceList>[number];
