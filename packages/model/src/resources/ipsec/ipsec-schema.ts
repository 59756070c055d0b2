import * as z from 'zod';

import { ipAddress, ipAddressOrAny, ipNetwork } from '../../network/fields.ts';
import { choice, field, flag, handle, integer, list, secret, text, version } from '../../schema/fields.ts';
import { fieldsOf, itemsOf } from '../../schema/values.ts';
import { hiddenCharactersOrQuotes as caution } from '../../typed/cautions.ts';
import { serviceLoggingSchema } from '../dns/service-logging.ts';

export const MAX_SITES = 10;
export const MAX_TUNNELS = 64;

type Labels = Readonly<Record<string, string>>;

export const ENCRYPTION_ALGORITHMS: Labels = { aes256: 'AES-256', aes: 'AES-128', '3des': '3DES' };
export const DH_GROUPS: Labels = { dh5: 'Group 5 (1536 bits)', dh2: 'Group 2 (1024 bits)' };
export const AUTHENTICATION_MODES: Labels = { psk: 'Pre-shared key', 'x.509': 'Certificate' };

const keyText = z
  .string()
  .max(128, 'Use at most 128 characters.')
  .refine((key) => !/^\*+$/.test(key), 'A key of asterisks alone cannot be told from a masked one.');

interface Authenticating {
  authenticationMode?: unknown;
  peerIp?: unknown;
}

export function usesOwnKey(site: Authenticating): boolean {
  return site.authenticationMode === 'psk' && site.peerIp !== 'any';
}

/** The daemon picks a key by the peer's address, so peers with no fixed address share one. */
export function usesGlobalKey(site: Authenticating): boolean {
  return site.authenticationMode === 'psk' && site.peerIp === 'any';
}

export const ipsecSiteSchema = z.object({
  handle: handle(),
  enabled: flag(true),
  name: text().optional(),
  description: text().optional(),
  localId: text({ label: 'Local ID', caution, help: 'How this edge names itself to the peer.' }),
  localIp: ipAddress({ label: 'Local address' }),
  peerId: text({
    label: 'Peer ID',
    caution,
    help: 'How the peer names itself: usually its address, or the subject of its certificate.',
  }),
  peerIp: ipAddressOrAny({ label: 'Peer address', help: 'Use “any” for a peer whose address changes.' }),
  encryptionAlgorithm: choice(ENCRYPTION_ALGORITHMS, { label: 'Encryption', absent: 'aes256' }),
  mtu: integer(68, 9000, { label: 'MTU', help: 'By default, that of the interface.' }).optional(),
  enablePfs: flag(true, { label: 'Perfect forward secrecy' }),
  dhGroup: choice(DH_GROUPS, { label: 'Diffie-Hellman group', absent: 'dh2' }),
  localSubnets: list(ipNetwork(), { item: 'subnet' }, { required: true }),
  peerSubnets: list(ipNetwork(), { item: 'subnet' }, { required: true }),
  authenticationMode: choice(AUTHENTICATION_MODES, { label: 'Authentication', absent: 'psk' }),
  psk: secret(
    { label: 'Pre-shared key', caution, secret: { boundTo: ['localIp', 'peerIp', 'peerId'], hiddenWhen: usesOwnKey } },
    keyText,
  ),
});

export type IpsecSite = z.output<typeof ipsecSiteSchema>;

export function siteName(site: Pick<IpsecSite, 'name' | 'peerId'>): string {
  return site.name || site.peerId;
}

export const ipsecSchema = z.object({
  version: version(),
  enabled: flag(true),
  logging: serviceLoggingSchema,
  global: z.object({
    psk: secret(
      {
        label: 'Global pre-shared key',
        caution,
        help: 'Shared by every site whose peer address is “any”.',
        secret: { hiddenWhen: (_, root) => itemsOf(root.sites).map(fieldsOf).some(usesGlobalKey) },
      },
      keyText,
    ),
    serviceCertificate: text({ label: 'Certificate of this edge', reference: true }).optional(),
    caCertificates: list(text({ reference: true }), { item: 'caCertificate' }, { label: 'Trusted authorities' }),
    crlCertificates: list(text({ reference: true }), { item: 'crlCertificate' }, { label: 'Revocation lists' }),
  }),
  sites: field(list(ipsecSiteSchema, { item: 'site', key: 'handle', ordered: true, noun: 'site', title: siteName }), {
    help: `At most ${MAX_SITES} sites, with ${MAX_TUNNELS} pairs of subnets among them.`,
  }),
});

export type Ipsec = z.output<typeof ipsecSchema>;
