import { currentTime } from '../../clock.ts';
import {
  contains,
  formatAddress,
  networkOf,
  overlaps,
  parseAddress,
  parseNetwork,
  parseSpan,
  prefixLengthOf,
} from '../../network/addresses.ts';
import type { Problems } from '../../schema/problems.ts';
import { certificateName, expiryOf, type Certificate } from '../certificates/certificates.ts';
import { ownAddresses, subnetOf, vnicName, type Vnic } from '../edges/vnic.ts';
import { ALL_PORTS, type IpPool, type PrivateNetwork, type ServerSettings } from './network-schemas.ts';

const WEAK_CIPHERS = ['DES-CBC3-SHA', 'RC4-MD5'];

export function uplinkAddresses(vnics: readonly Vnic[]): string[] {
  return ownAddresses(vnics.filter(({ type }) => type === 'uplink'));
}

export function weakCiphers({ cipherList }: ServerSettings): string[] {
  return cipherList.filter((cipher) => WEAK_CIPHERS.includes(cipher));
}

export function serverProblems({ ip }: ServerSettings, vnics: readonly Vnic[]): Problems {
  return { ip: uplinkAddresses(vnics).includes(ip) ? undefined : `${ip} is not an address of this edge’s uplinks.` };
}

export function serverWarnings(
  before: ServerSettings | undefined,
  after: ServerSettings,
  certificates: readonly Certificate[],
): string[] {
  const weak = weakCiphers(after);
  const certificate = certificates.find(({ objectId }) => objectId === after.certificateId);
  const moves = before !== undefined && before.ip !== '' && (before.ip !== after.ip || before.port !== after.port);

  return [
    moves && `Installed clients and install packages that point at ${before.ip}:${before.port} will no longer connect.`,
    weak.length > 0 && `Weak ciphers are offered: ${weak.join(', ')}.`,
    certificate !== undefined &&
      expiryOf(certificate, currentTime())?.state === 'expired' &&
      `The certificate ${certificateName(certificate)} has expired.`,
  ].filter((warning) => warning !== false);
}

export function privateNetworkProblems({ network }: PrivateNetwork, others: PrivateNetwork[]): Problems {
  const range = parseNetwork(network);
  const [base, length] = network.split('/');
  if (range && formatAddress(range.first) !== base)
    return { network: `That is an address within a network. The network is ${formatAddress(range.first)}/${length}.` };
  return { network: others.some((other) => other.network === network) ? 'This network is listed already.' : undefined };
}

export function poolProblems({ ipRange, netmask, gateway }: IpPool, others: IpPool[]): Problems {
  const [range, prefixLength, address] = [parseSpan(ipRange), prefixLengthOf(netmask), parseAddress(gateway)];
  if (!range || prefixLength === undefined) return {};

  const subnet = networkOf(range.first, prefixLength);
  const name = `${formatAddress(subnet.first)}/${prefixLength}`;
  const clash = others.find((other) => {
    const theirs = parseSpan(other.ipRange);
    return theirs && overlaps(range, theirs);
  });

  const problems: Problems = {};
  if (clash) problems.ipRange = `This overlaps the pool ${clash.ipRange}.`;
  if (!contains(subnet, range)) problems.ipRange = `With this netmask, the range has to end within ${name}.`;
  if (address === undefined) return problems;

  const own = { first: address, last: address };
  if (contains(range, own)) problems.gateway = 'A client could be given this address. Choose one outside the range.';
  if (!contains(subnet, own)) problems.gateway = `Choose an address in ${name}.`;
  return problems;
}

export function poolWarnings({ ipRange }: IpPool, vnics: readonly Vnic[]): string[] {
  const range = parseSpan(ipRange);
  return vnics
    .filter(({ addressGroups }) => addressGroups.map(subnetOf).some((net) => net && range && overlaps(range, net)))
    .map((vnic) => `The pool overlaps the subnet of ${vnicName(vnic)}, so replies may not find their way to clients.`);
}

export function privateNetworkWarnings(before?: PrivateNetwork, after?: PrivateNetwork): string[] {
  const [was = ALL_PORTS, is = ALL_PORTS] = [before, after].map((network) => network?.sendOverTunnel?.ports);
  return after?.sendOverTunnel && was !== ALL_PORTS && is === ALL_PORTS
    ? [`The tunnel will carry every port of ${after.network}, not only ${was}.`]
    : [];
}
