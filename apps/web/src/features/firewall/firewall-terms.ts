import { describeAddressGroup, isInUse } from '@parapet/model/resources/edges/vnic';
import { interfaceGroups, type FirewallContext } from '@parapet/model/resources/firewall/firewall';
import {
  describeInlineService,
  type FirewallRule,
  type RuleEndpoint,
} from '@parapet/model/resources/firewall/firewall-schema';

import { literalTerm, objectTerms, termFinder, type Term } from '~/components/rules/terms.tsx';

const GROUP_DETAILS: Record<string, string> = {
  external: 'Traffic on any uplink interface',
  internal: 'Traffic on any internal interface',
  vse: 'Traffic to or from the edge itself',
};

/** The names that one edge's rules are read and written in. */
export interface FirewallTerms {
  endpointOptions: Term[];
  serviceOptions: Term[];
  find(id: string): Term;
  ofEndpoint(endpoint: RuleEndpoint): Term[];
  ofService(rule: FirewallRule): Term[];
}

export function firewallTerms({ objects, vnics }: FirewallContext): FirewallTerms {
  const { addresses, services } = objectTerms(objects);
  const vnicOf = (id: string): (typeof vnics)[number] | undefined =>
    vnics.find(({ index }) => id === `vnic-index-${index}`);

  const interfaces = [...interfaceGroups(vnics)].map(([id, name]): Term => {
    const subnets = vnicOf(id)?.addressGroups.map(describeAddressGroup).join(', ');
    return {
      id,
      name,
      kind: 'interface',
      detail: GROUP_DETAILS[id] ?? `Traffic on this interface${subnets ? ` (${subnets})` : ''}`,
    };
  });
  const usable = interfaces.filter(({ id }) => {
    const vnic = vnicOf(id);
    return !vnic || isInUse(vnic);
  });
  const find = termFinder([...addresses, ...services, ...interfaces]);

  return {
    endpointOptions: [...addresses, ...usable],
    serviceOptions: services,
    find,
    ofEndpoint: ({ groupingObjectId, vnicGroupId, ipAddress }) => [
      ...[...groupingObjectId, ...vnicGroupId].map(find),
      ...ipAddress.map(literalTerm),
    ],
    ofService: ({ application }) => [
      ...application.applicationId.map(find),
      ...application.service.map(describeInlineService).map(literalTerm),
    ],
  };
}
