import { certificateName, type Certificate } from '@parapet/model/resources/certificates/certificates';
import type { Configuration, Features } from '@parapet/model/resources/edges/configuration-schema';
import { describeAddressGroup, isInUse, vnicName } from '@parapet/model/resources/edges/vnic';
import { siteName } from '@parapet/model/resources/ipsec/ipsec-schema';
import { portOf } from '@parapet/model/resources/load-balancer/load-balancer-schema';
import { describeNatRule } from '@parapet/model/resources/nat/nat-schema';

import { linkTo, type Entry } from './entry.ts';
import { firewallRuleEntry } from './rule-entries.ts';

/** An entry that its addresses describe. */
function holding(addresses: readonly (string | undefined)[], entry: Omit<Entry, 'detail' | 'addresses'>): Entry {
  return { ...entry, addresses, detail: [addresses.filter(Boolean).join(', ')] };
}

function interfaceEntries(path: string, { vnics }: Configuration): Entry[] {
  return vnics.filter(isInUse).map((vnic) =>
    holding(
      vnic.addressGroups.flatMap((group) => [describeAddressGroup(group), ...group.secondaryAddresses]),
      {
        kind: 'interface',
        title: vnicName(vnic),
        link: linkTo(`${path}/interfaces`, { slot: String(vnic.index) }),
        words: [
          vnic.portgroupId,
          vnic.portgroupName,
          ...vnic.macAddress.map(({ value }) => value),
          ...vnic.addressGroups.map(({ primaryAddress }) => primaryAddress),
        ],
      },
    ),
  );
}

function networkEntries(path: string, { nat, staticRouting, dns, dhcp, syslog }: Features): Entry[] {
  const [routing, leases] = [`${path}/routing`, `${path}/dhcp`];
  const gateway = staticRouting?.defaultRoute?.gatewayAddress;
  const servers = [
    holding([gateway], { kind: 'route', title: 'Default route', link: linkTo(routing) }),
    holding(dns?.dnsServers ?? [], { kind: 'dns', title: 'Upstream servers', link: linkTo(`${path}/dns`) }),
    holding(syslog?.serverAddresses ?? [], { kind: 'syslog', title: 'Servers', link: linkTo(`${path}/settings`) }),
  ];

  return [
    ...(nat?.natRules ?? []).map((rule): Entry => ({
      kind: 'nat-rule',
      id: rule.ruleId,
      title: rule.description || `Rule ${rule.ruleId}`,
      detail: [rule.enabled ? '' : 'Disabled: ', describeNatRule(rule)],
      link: linkTo(`${path}/nat`, { show: rule.ruleId }),
      words: [rule.ruleTag],
      addresses: [rule.originalAddress, rule.translatedAddress],
      ports: [{ protocol: rule.protocol, values: [rule.originalPort, rule.translatedPort] }],
    })),
    ...(staticRouting?.staticRoutes ?? []).map(({ network, nextHop }): Entry => ({
      kind: 'route',
      title: network,
      detail: [`Next hop ${nextHop}`],
      // A route has no id, so its table is filtered down to it.
      link: linkTo(routing, { q: network }),
      addresses: [network, nextHop],
    })),
    ...servers.filter(({ addresses }) => addresses?.some(Boolean)),
    ...(dhcp?.ipPools ?? []).map(({ poolId, ipRange, domainName }): Entry => ({
      kind: 'dhcp-pool',
      id: poolId,
      title: ipRange,
      detail: [domainName ?? ''],
      link: linkTo(leases, { pool: poolId }),
      words: [domainName],
      addresses: [ipRange],
    })),
    ...(dhcp?.staticBindings ?? []).map(({ bindingId: id, hostname, ipAddress, vmId }) =>
      holding([ipAddress], {
        kind: 'dhcp-binding',
        id,
        title: hostname || ipAddress,
        link: linkTo(leases, { binding: id }),
        words: [vmId],
      }),
    ),
  ];
}

function vpnEntries(path: string, { ipsec, sslvpnConfig: vpn }: Features): Entry[] {
  const tab = (name: string, open?: Record<string, string | undefined>): Entry['link'] =>
    linkTo(`${path}/ssl-vpn`, { tab: name, ...open });

  return [
    ...(ipsec?.sites ?? []).map((site): Entry => ({
      kind: 'ipsec-site',
      title: siteName(site),
      detail: [`${site.localSubnets.join(', ')} ↔ ${site.peerSubnets.join(', ')}, peer ${site.peerIp}`],
      link: linkTo(`${path}/ipsec`, { site: site.peerId }),
      words: [site.description, site.localId, site.peerId],
      addresses: [site.localIp, site.peerIp, ...site.localSubnets, ...site.peerSubnets],
    })),
    ...(vpn?.serverSettings ? [vpn.serverSettings] : []).map(({ ip, port }): Entry => ({
      kind: 'ssl-vpn-server',
      title: `${ip}:${port}`,
      detail: [],
      link: tab('overview'),
      addresses: [ip],
      ports: [{ protocol: 'tcp', values: [port] }],
    })),
    ...(vpn?.privateNetworks ?? []).map(({ objectId: id, description, network, sendOverTunnel }) =>
      holding([network], {
        kind: 'ssl-vpn-network',
        id,
        title: description || network,
        link: tab('networks', { network: id }),
        ports: [{ protocol: undefined, values: [sendOverTunnel?.ports] }],
      }),
    ),
    ...(vpn?.ipAddressPools ?? []).map(({ objectId: id, description, ipRange, gateway }) =>
      holding([ipRange, gateway], {
        kind: 'ssl-vpn-pool',
        id,
        title: description || ipRange,
        link: tab('networks', { pool: id }),
      }),
    ),
    ...(vpn?.users ?? []).map(({ objectId, userId, firstName, lastName }): Entry => {
      const name = [firstName, lastName].filter(Boolean).join(' ');
      return {
        kind: 'ssl-vpn-user',
        id: objectId,
        title: userId,
        detail: [name],
        link: tab('users', { user: objectId }),
        words: [name],
      };
    }),
  ];
}

function loadBalancerEntries(path: string, { loadBalancer }: Features): Entry[] {
  const page = `${path}/load-balancer`;
  return [
    ...(loadBalancer?.virtualServer ?? []).map(({ id, name, description, ipAddress, applicationProfile }) =>
      holding([ipAddress], {
        kind: 'virtual-server',
        id,
        title: name,
        link: linkTo(page, { show: id }),
        words: [description],
        ports: [{ protocol: 'tcp', values: applicationProfile.map(portOf) }],
      }),
    ),
    ...(loadBalancer?.pool ?? []).map(({ id, name, description, member, servicePort }) => {
      const ownPorts = member.flatMap((one) => one.servicePort.map(({ port }) => port));
      return holding(
        member.map(({ ipAddress }) => ipAddress),
        {
          kind: 'load-balancer-pool',
          id,
          title: name,
          link: linkTo(page, { pool: id }),
          words: [description],
          ports: [{ protocol: 'tcp', values: [...servicePort.map(portOf), ...ownPorts] }],
        },
      );
    }),
  ];
}

export function edgeEntries(edgeId: string, whole: Configuration): Entry[] {
  const path = `edges/${edgeId}`;
  const { features } = whole;
  return [
    ...interfaceEntries(path, whole),
    ...networkEntries(path, features),
    ...vpnEntries(path, features),
    ...loadBalancerEntries(path, features),
    ...(features.firewall?.firewallRules ?? []).map((rule) => firewallRuleEntry(path, rule)),
  ];
}

export function certificateEntries(edgeId: string, certificates: Certificate[]): Entry[] {
  return certificates.map((certificate) => {
    const { objectId: id, subjectCn, issuerCn, x509Certificate } = certificate;
    return {
      kind: 'certificate',
      id,
      title: certificateName(certificate),
      detail: [issuerCn ? `Issued by ${issuerCn}` : ''],
      link: linkTo(`edges/${edgeId}/certificates`, { show: id }),
      words: [subjectCn, issuerCn, x509Certificate[0]?.serialNumber, x509Certificate[0]?.sha1Hash],
    };
  });
}
