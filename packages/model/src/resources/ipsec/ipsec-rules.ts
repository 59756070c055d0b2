import { currentTime } from '../../clock.ts';
import type { FieldError } from '../../schema/validate.ts';
import { sameValue } from '../../schema/values.ts';
import { certificateName, expiryOf, type Certificate } from '../certificates/certificates.ts';
import type { RevocationList } from '../certificates/revocation-lists.ts';
import { ownAddresses } from '../edges/vnic.ts';
import { firstOverlap, ipsecFindings, type IpsecSurroundings } from './ipsec-findings.ts';
import {
  MAX_SITES,
  MAX_TUNNELS,
  siteName,
  usesGlobalKey,
  usesOwnKey,
  type Ipsec,
  type IpsecSite,
} from './ipsec-schema.ts';

export interface IpsecContext extends IpsecSurroundings {
  /** The edge writes the firewall rules that its services need. */
  autoRules: boolean;
  /** Missing when they could not be read. */
  certificates: Certificate[] | undefined;
  revocationLists: RevocationList[] | undefined;
}

function limitError({ sites }: Ipsec): FieldError | undefined {
  if (sites.length > MAX_SITES) return { path: 'sites', message: `An edge takes at most ${MAX_SITES} sites.` };

  const tunnels = sites.reduce((sum, site) => sum + site.localSubnets.length * site.peerSubnets.length, 0);
  if (tunnels <= MAX_TUNNELS) return undefined;
  return {
    path: 'sites',
    message: `Each pair of a local and a peer subnet is a tunnel. That makes ${tunnels}, and an edge takes ${MAX_TUNNELS}.`,
  };
}

function siteErrors(site: IpsecSite, { sites }: Ipsec, { vnics, enableFips }: IpsecContext): FieldError[] {
  const errors: FieldError[] = [];
  const refuse = (path: string, message: string): void => void errors.push({ path, message });

  if (site.localIp && !ownAddresses(vnics).includes(site.localIp)) {
    refuse('localIp', `${site.localIp} is not an address of this edge.`);
  }
  const twin = sites.find((other) => other !== site && other.peerId === site.peerId);
  if (twin) refuse('peerId', `The site “${siteName(twin)}” has this peer ID.`);

  const [peer, local] = firstOverlap(site.peerSubnets, site.localSubnets) ?? [];
  if (peer) refuse('peerSubnets', `${peer} overlaps the local subnet ${local}.`);

  if (site.authenticationMode === 'psk' && enableFips) {
    refuse('authenticationMode', 'This edge is in FIPS mode, which forbids pre-shared keys. Use a certificate.');
  }
  if (usesOwnKey(site) && !site.psk.isSet) refuse('psk', 'Enter or generate a key.');

  if (site.authenticationMode === 'x.509') {
    if (!/^\/?\s*[A-Za-z][\w.]*\s*=/.test(site.peerId)) {
      refuse('peerId', "Use the subject of the peer's certificate, such as CN=vpn.example.com, O=Example.");
    }
  }
  return errors;
}

function trustErrors({ global }: Ipsec, { certificates, revocationLists }: IpsecContext): FieldError[] {
  const strangers = (name: string, ids: string[], held?: { objectId?: string | undefined }[]): FieldError[] =>
    ids
      .filter((id) => held?.every(({ objectId }) => objectId !== id))
      .map((id) => ({ path: `global.${name}`, message: `This edge does not hold “${id}”.` }));

  return [
    ...strangers('serviceCertificate', global.serviceCertificate ? [global.serviceCertificate] : [], certificates),
    ...strangers('caCertificates', global.caCertificates, certificates),
    ...strangers('crlCertificates', global.crlCertificates, revocationLists),
  ];
}

export function checkIpsec(ipsec: Ipsec, context: IpsecContext): FieldError[] {
  const { enabled, sites, global } = ipsec;
  const tooMany = limitError(ipsec);
  if (tooMany) return [tooMany];

  const errors = sites.flatMap((site, index) =>
    siteErrors(site, ipsec, context).map(({ path, message }) => ({ path: `sites.${index}.${path}`, message })),
  );
  if (enabled && sites.length === 0) errors.push({ path: 'enabled', message: 'IPsec cannot be on without a site.' });

  const roaming = sites.find(usesGlobalKey);
  if (roaming && !global.psk.isSet) {
    errors.push({ path: 'global.psk', message: `“${siteName(roaming)}” takes any address, so it needs this key.` });
  }
  const certified = sites.find((site) => site.authenticationMode === 'x.509');
  if (certified && !global.serviceCertificate) {
    errors.push({ path: 'global.serviceCertificate', message: `“${siteName(certified)}” needs this certificate.` });
  }
  return [...errors, ...trustErrors(ipsec, context)];
}

function siteWarning(site: IpsecSite, now: IpsecSite | undefined): string | undefined {
  const name = `“${siteName(site)}”`;
  if (!now) return `Traffic to ${name} stops${site.psk.isSet ? ', and its key is erased' : ''}.`;
  if (site.psk.isSet && !now.psk.isSet) return `The key of ${name} is erased.`;
  if (site.enabled && !now.enabled) return `Traffic to ${name} stops.`;

  if (!site.enabled) return undefined;

  const negotiated = (of: IpsecSite): object => ({ ...of, name: '', description: '', enabled: true, mtu: 0, psk: 0 });
  if (!sameValue(negotiated(site), negotiated(now))) {
    return `The tunnels to ${name} are negotiated again, and stay down until the far end matches.`;
  }
  // A key may be typed only because the manager masks it, so it need not be a new one.
  return now.psk.value && `If the key of ${name} is a new one, its tunnels stay down until the far end has it too.`;
}

export function ipsecWarnings(before: Ipsec, after: Ipsec, context: IpsecContext): string[] {
  const warnings = before.sites.flatMap(
    (site) =>
      siteWarning(
        site,
        after.sites.find(({ handle }) => handle === site.handle),
      ) ?? [],
  );

  if (before.enabled && !after.enabled) warnings.push('With IPsec off, every tunnel of this edge goes down.');
  if (!after.enabled && after.sites.length > before.sites.length) {
    warnings.push('IPsec is off on this edge, so the new site stays down until it is turned on.');
  }
  if (after.enabled && !context.autoRules && (!before.enabled || after.sites.length > before.sites.length)) {
    warnings.push('This edge writes no firewall rules of its own. Allow UDP 500, UDP 4500 and ESP from each peer.');
  }

  const own = context.certificates?.find(({ objectId }) => objectId === after.global.serviceCertificate);
  if (own && expiryOf(own, currentTime())?.state === 'expired') {
    warnings.push(`The certificate “${certificateName(own)}” has expired, so peers will refuse it.`);
  }
  if (after.global.psk.value && before.sites.some(usesGlobalKey)) {
    warnings.push('If the global key is a new one, every site that takes any address stays down until it has it too.');
  }
  if (before.global.psk.isSet && !after.global.psk.isSet) warnings.push('The global key is erased.');

  const known = new Set(
    ipsecFindings(before, context).map(({ index, message }) => `${before.sites[index]?.handle} ${message}`),
  );
  for (const { index, message } of ipsecFindings(after, context)) {
    const site = after.sites[index];
    if (site && !known.has(`${site.handle} ${message}`)) warnings.push(`“${siteName(site)}”: ${message}`);
  }
  return warnings;
}
