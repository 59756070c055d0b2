import ipaddr from 'ipaddr.js';

import { isAddress, isCidr } from '../addresses.ts';
import { hasCertificate, hasRevocationList } from '../certificates/trust-store.ts';
import type { EdgeFeature, OnEdge } from '../edges/edge-feature.ts';
import { loggingRule, NO_LOGGING, requireDistinct, requireOwnAddress } from '../edges/service-grammar.ts';
import { anyText, between, boolean, group, many, oneOf, required, such, withDefault } from '../grammar.ts';
import { invalid } from '../refusal.ts';
import { all, descendants, one, put, textAt, textsAt, type Content, type Node } from '../xml.ts';
import { seedIpsec } from './ipsec-seed.ts';

export const SITES = 'sites/site';

const MASK = '******';

const key = such((value) => value.length <= 128);
const subnets = required(group({ subnet: required(many(such(isCidr))) }));

const siteRule = group({
  enabled: withDefault(boolean, true),
  name: anyText,
  description: anyText,
  localId: required(anyText),
  localIp: required(such(isAddress)),
  peerId: required(anyText),
  peerIp: required(such((value) => value === 'any' || isAddress(value))),
  encryptionAlgorithm: withDefault(oneOf('aes256', 'aes', '3des'), 'aes256'),
  authenticationMode: required(oneOf('psk', 'x.509')),
  psk: key,
  enablePfs: withDefault(boolean, true),
  dhGroup: withDefault(oneOf('dh2', 'dh5'), 'dh2'),
  localSubnets: subnets,
  peerSubnets: subnets,
  mtu: between(68, 9000),
});

/** One tunnel for each. */
export function subnetPairs(site: Node): [local: string, peer: string][] {
  return textsAt(site, 'localSubnets/subnet').flatMap((local) =>
    textsAt(site, 'peerSubnets/subnet').map((peer): [string, string] => [local, peer]),
  );
}

function overlap([local, peer]: [string, string]): boolean {
  const [left, leftBits] = ipaddr.IPv4.parseCIDR(local);
  const [right, rightBits] = ipaddr.IPv4.parseCIDR(peer);
  return left.match(right, Math.min(leftBits, rightBits));
}

function checkSite(site: Node, body: Node, { edge }: OnEdge): void {
  const peerId = textAt(site, 'peerId') ?? '';
  requireOwnAddress(edge, textAt(site, 'localIp'));
  if (subnetPairs(site).some(overlap)) throw invalid(`Local and peer subnets of site ${peerId} overlap.`);

  if (textAt(site, 'authenticationMode') === 'x.509') {
    if (!one(body, 'global/serviceCertificate')) throw invalid('x.509 sites need a global serviceCertificate.');
    if (!peerId.includes('=')) throw invalid(`peerId ${peerId} is not a distinguished name.`);
    return;
  }
  if (textAt(edge.config, 'enableFips') === 'true') throw invalid('PSK authentication is not allowed in FIPS mode.');
  const roaming = textAt(site, 'peerIp') === 'any';
  if (!(roaming ? one(body, 'global/psk') : one(site, 'psk'))) {
    throw invalid(`Site ${peerId} needs ${roaming ? 'the global psk' : 'a psk'}.`);
  }
}

/** Saved XML comes without its certificates, so a reference that the edge already holds stands. */
function checkTrustObjects(body: Node, held: Node, on: OnEdge): void {
  const check = (path: string, exists: typeof hasCertificate): void => {
    const missing = textsAt(body, path).find((id) => !exists(on, id) && !textsAt(held, path).includes(id));
    if (missing) throw invalid(`${missing} is not on the scope of ${on.edge.id}.`);
  };
  check('global/serviceCertificate', hasCertificate);
  check('global/caCertificates/caCertificate', hasCertificate);
  check('global/crlCertificates/crlCertificate', hasRevocationList);
}

/** A site has no id, so its old key is found by its endpoints. A mask that matches nothing becomes the key. */
function restoreMaskedKeys(body: Node, held: Node): void {
  const endpoints = (site: Node): string => ['localIp', 'peerIp', 'peerId'].map((tag) => textAt(site, tag)).join(' ');
  const restore = (written: Node | undefined, old: Node | undefined): void => {
    if (written?.value === MASK && old) written.value = old.value;
  };

  restore(one(body, 'global/psk'), one(held, 'global/psk'));
  for (const site of all(body, SITES)) {
    const old = all(held, SITES).find((candidate) => endpoints(candidate) === endpoints(site));
    restore(one(site, 'psk'), one(old, 'psk'));
  }
}

function accept(body: Node, held: Node, on: OnEdge): void {
  const sites = all(body, SITES);
  if (sites.length > 10) throw invalid('An edge supports at most 10 IPsec sites.');
  if (sites.flatMap(subnetPairs).length > 64) throw invalid('An edge supports at most 64 IPsec tunnels.');
  if (sites.length === 0 && textAt(body, 'enabled') === 'true')
    throw invalid('IPsec cannot be enabled without a site.');

  requireDistinct(textsAt(body, `${SITES}/peerId`), 'peerId');
  for (const site of sites) checkSite(site, body, on);
  checkTrustObjects(body, held, on);
  if (on.estate.switches.secrets === 'masked-kept') restoreMaskedKeys(body, held);

  const global = one(body, 'global') ?? put(body, 'global', '');
  for (const tag of ['caCertificates', 'crlCertificates']) if (!one(global, tag)) put(global, tag, '');
  if (!one(body, 'logging')) put(body, 'logging', NO_LOGGING);
  if (sites.length === 0) put(body, 'sites', '');
}

function show(stored: Node, { estate }: OnEdge): Node {
  if (estate.switches.secrets === 'clear') return stored;

  const shown = structuredClone(stored);
  for (const element of descendants(shown)) if (element.tag === 'psk') element.value = MASK;
  return shown;
}

export function enabledSites(stored: Node): Node[] {
  return textAt(stored, 'enabled') === 'false'
    ? []
    : all(stored, SITES).filter((site) => textAt(site, 'enabled') !== 'false');
}

function generatedRules(stored: Node): Content[] {
  const sites = enabledSites(stored);
  if (sites.length === 0) return [];

  const addresses = (tag: string): string[] => [...new Set(sites.flatMap((site) => textsAt(site, tag)))];
  return [
    {
      name: 'ipsec',
      description: 'ipsec',
      source: addresses('peerIp').includes('any') ? undefined : { ipAddress: addresses('peerIp') },
      destination: { ipAddress: addresses('localIp') },
      application: { service: [{ protocol: 'udp', port: [500, 4500] }, { protocol: 'esp' }] },
    },
  ];
}

export const ipsecFeature: EdgeFeature = {
  tag: 'ipsec',
  path: 'ipsec/config',
  service: 'ipsec',
  hasServer: true,
  access: 'security',
  grammar: {
    enabled: withDefault(boolean, true),
    logging: loggingRule,
    global: group({
      psk: key,
      serviceCertificate: anyText,
      caCertificates: group({ caCertificate: many(anyText) }),
      crlCertificates: group({ crlCertificate: many(anyText) }),
    }),
    sites: group({ site: many(siteRule) }),
  },
  untouched: () => ({
    enabled: false,
    logging: NO_LOGGING,
    sites: '',
    global: { caCertificates: '', crlCertificates: '' },
  }),
  seed: seedIpsec,
  accept,
  show,
  generatedRules,
};

export const ipsecFeatures: EdgeFeature[] = [ipsecFeature];
