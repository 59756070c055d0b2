import { call, defineDocument } from '../../resource.ts';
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
    const { vnics, enableFips, autoConfiguration } = await read(edge, { edgeId });
    return { vnics, enableFips, autoRules: autoConfiguration.enabled };
  },
  check: checkIpsec,
  warnings: ({ before, after }, context) => (before && after ? ipsecWarnings(before, after, context) : []),
});
