import { firewallRuleSchema, firewallSchema } from '@parapet/model/resources/firewall/firewall-schema';
import { vnicSchema } from '@parapet/model/resources/edges/vnic';
import { natRuleSchema } from '@parapet/model/resources/nat/nat-schema';
import { blank } from '@parapet/model/schema/complete';

import { edgePolicy } from '../src/adapters/edge-policy.ts';

export const NO_OBJECTS = { ipSets: [], services: [], serviceGroups: [], complete: true };

function idsOf(text, kind) {
  return text === 'any'
    ? []
    : text.split('+').map((word) => (/^\d|^(tcp|udp|icmp)/.test(word) ? `new:${kind}:${word}` : word));
}

function endpoint(text) {
  const ids = idsOf(text.replace(/^!/, ''), 'address');
  const isGroup = (id) => /^(vnic-|vse|internal|external)/.test(id);
  return {
    groupingObjectId: ids.filter((id) => !isGroup(id)),
    vnicGroupId: ids.filter(isGroup),
    exclude: text.startsWith('!'),
  };
}

/** `accept 10.0.0.0/24+internal !ipset-1 tcp/80`, with addresses and services typed as in a draft. */
export function rule(line, more = {}) {
  const [action, source, destination, service] = line.split(' ');
  const application = { applicationId: idsOf(service, 'service') };
  const fields = { action, source: endpoint(source), destination: endpoint(destination), application };
  return { ...blank(firewallRuleSchema, fields), ...more };
}

/** Rules are numbered from 1, unless they have an id. */
export function policyOf(rules, { action = 'deny', enabled = true, logged = false, ...parts } = {}) {
  const firewallRules = rules
    .map((item) => (typeof item === 'string' ? rule(item) : item))
    .map((item, at) => ({ ...item, id: item.id ?? String(at + 1) }));
  const firewall = {
    ...blank(firewallSchema, { enabled, defaultPolicy: { action, loggingEnabled: logged } }),
    firewallRules,
  };
  return edgePolicy({ firewall, objects: NO_OBJECTS, ...parts });
}

export function vnic(index, name, type, primaryAddress, subnetMask = '255.255.255.0') {
  return blank(vnicSchema, { index, name, type, isConnected: true, addressGroups: [{ primaryAddress, subnetMask }] });
}

export function natOf(...rules) {
  return {
    enabled: true,
    natRules: rules.map((fields, at) => ({
      ...blank(natRuleSchema, fields),
      ruleId: `nat-${at + 1}`,
      ruleType: fields.ruleType,
    })),
  };
}

/** A load balancer with a virtual server for each `[address, ...ports]`, named `vs-1` and so on. */
export function balancerOf(...servers) {
  const virtualServer = servers.map(([ipAddress, ...ports], at) => ({
    name: `vs-${at + 1}`,
    ipAddress,
    enabled: true,
    applicationProfile: ports.map((port) => ({ protocol: 'TCP', port })),
  }));
  return { enabled: true, virtualServer };
}

export const ANOMALIES = ['shadowed', 'redundant', 'removable'];

/** `4 shadowed by 1 2` for each finding of these kinds. */
export function summarise({ findings }, kinds = [...ANOMALIES, 'undetermined']) {
  return findings
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ ruleId, objectId, kind, responsible }) =>
      [ruleId ?? objectId, kind, ...(responsible.length > 0 ? ['by'] : []), ...responsible.map(({ id }) => id)].join(
        ' ',
      ),
    );
}
