/** What is legal in an IPsec configuration, or already stored, but deserves a warning. */
import { overlaps, parseNetwork } from '../../network/addresses.ts';
import { subnetOf, vnicName, type Vnic } from '../edges/vnic.ts';
import { siteName, type Ipsec, type IpsecSite } from './ipsec-schema.ts';

const SHORT_KEY_LENGTH = 16;

export interface IpsecSurroundings {
  vnics: readonly Vnic[];
  enableFips: boolean;
}

export interface IpsecFinding {
  /** The site's place in the list. */
  index: number;
  kind: 'overlap' | 'weak' | 'fips';
  message: string;
}

/** The first subnet of each list that overlap each other. */
export function firstOverlap(left: readonly string[], right: readonly string[]): [string, string] | undefined {
  const others = right.map((subnet) => ({ subnet, range: parseNetwork(subnet) }));

  for (const subnet of left) {
    const range = parseNetwork(subnet);
    const other = range && others.find((candidate) => candidate.range && overlaps(range, candidate.range));
    if (other) return [subnet, other.subnet];
  }
  return undefined;
}

function overlapMessages(site: IpsecSite, sites: readonly IpsecSite[], vnics: readonly Vnic[]): string[] {
  const withSites = sites.flatMap((other) => {
    const [own, theirs] = (other !== site && other.enabled && firstOverlap(site.peerSubnets, other.peerSubnets)) || [];
    return own ? [`${own} overlaps ${theirs} of “${siteName(other)}”, so traffic may take the wrong tunnel.`] : [];
  });

  const withInterfaces = vnics.flatMap((vnic) => {
    const attached = vnic.addressGroups.flatMap((group) => subnetOf(group) ?? []);
    const subnet = site.peerSubnets.find((text) => {
      const range = parseNetwork(text);
      return range && attached.some((other) => overlaps(range, other));
    });
    return subnet ? [`${subnet} overlaps the network on this edge's interface “${vnicName(vnic)}”.`] : [];
  });
  return [...withSites, ...withInterfaces];
}

function weaknessMessages({ encryptionAlgorithm, dhGroup, enablePfs, psk }: IpsecSite): string[] {
  return [
    encryptionAlgorithm === '3des' && '3DES is weak. Use AES-256 if the peer has it.',
    dhGroup === 'dh2' && 'Diffie-Hellman group 2 is weak. Group 5 is the strongest that this edge offers.',
    !enablePfs && 'Without perfect forward secrecy, one broken exchange exposes all later traffic keys.',
    psk.value !== undefined &&
      psk.value.length < SHORT_KEY_LENGTH &&
      `A key of fewer than ${SHORT_KEY_LENGTH} characters can be guessed.`,
  ].filter((message) => message !== false);
}

export function ipsecFindings({ sites }: Pick<Ipsec, 'sites'>, edge: IpsecSurroundings): IpsecFinding[] {
  return sites.flatMap((site, index) => {
    const of = (kind: IpsecFinding['kind'], messages: string[]): IpsecFinding[] =>
      messages.map((message) => ({ index, kind, message }));
    const conflictsWithFips = edge.enableFips && site.authenticationMode === 'psk';

    return [
      ...of('fips', conflictsWithFips ? ['This edge is in FIPS mode, which forbids pre-shared keys.'] : []),
      ...of('overlap', site.enabled ? overlapMessages(site, sites, edge.vnics) : []),
      ...of('weak', weaknessMessages(site)),
    ];
  });
}
