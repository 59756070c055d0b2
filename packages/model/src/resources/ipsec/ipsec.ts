import { call, defineDocument } from '../../resource.ts';
import { certificateName, edgeCertificates } from '../certificates/certificates.ts';
import { edgeRevocationLists } from '../certificates/revocation-lists.ts';
import { edge, EDGE } from '../edges/edge.ts';
import { checkIpsec, ipsecWarnings, type IpsecContext } from './ipsec-rules.ts';
import { ipsecSchema, type Ipsec } from './ipsec-schema.ts';

export const edgeIpsec = defineDocument<Ipsec, IpsecContext>({
  name: 'edge-ipsec',
  title: 'IPsec VPN',
  route: '/edges/{edgeId}/ipsec',
  area: 'vpn',
  read: call('GET', `${EDGE}/ipsec/config`, 'nsx'),
  replace: call('PUT', `${EDGE}/ipsec/config`, 'guide'),
  root: 'ipsec',
  schema: ipsecSchema,

  async context(read, { edgeId }) {
    // Sites with keys must stay editable on a manager whose trust store cannot be read.
    const [{ vnics, enableFips, autoConfiguration }, certificates, revocationLists] = await Promise.all([
      read(edge, { edgeId }),
      read(edgeCertificates, { edgeId }).catch(() => undefined),
      read(edgeRevocationLists, { edgeId }).catch(() => undefined),
    ]);
    return { vnics, enableFips, autoRules: autoConfiguration.enabled, certificates, revocationLists };
  },
  names:
    ({ certificates, revocationLists }) =>
    (id) => {
      const certificate = certificates?.find(({ objectId }) => objectId === id);
      return certificate
        ? certificateName(certificate)
        : revocationLists?.find(({ objectId }) => objectId === id)?.name;
    },
  check: checkIpsec,
  warnings: ({ before, after }, context) => (before && after ? ipsecWarnings(before, after, context) : []),
});
