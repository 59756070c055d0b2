import { contains, parseAddress, parseRange } from '../../network/addresses.ts';
import { call, defineDocument } from '../../resource.ts';
import { errorsUnder, type Problems } from '../../schema/problems.ts';
import type { FieldError } from '../../schema/validate.ts';
import { edge, EDGE } from '../edges/edge.ts';
import { unusedVnicProblem, vnicAt, vnicNames, type VnicContext } from '../edges/vnic-reference.ts';
import { ownAddresses, vnicName, type Vnic } from '../edges/vnic.ts';
import { isGenerated } from '../firewall/firewall-schema.ts';
import { natSchema, PORT_PROTOCOLS, type Nat, type NatRule } from './nat-schema.ts';

export interface NatContext extends VnicContext {
  firewallEnabled: boolean;
}

function ruleProblems(rule: NatRule, vnics: readonly Vnic[]): Problems {
  const snat = rule.action === 'snat';
  const portProblem = (port: string): string | undefined => {
    if (port === 'any') return undefined;
    if (snat) return 'SNAT takes no ports.';
    return PORT_PROTOCOLS.includes(rule.protocol) ? undefined : 'Ports need a protocol that has them, such as TCP.';
  };
  const icmpProblem = (): string | undefined => {
    if (!snat && rule.protocol === 'icmp') return rule.icmpType ? undefined : 'Choose an ICMP type.';
    return (rule.icmpType ?? 'any') === 'any' ? undefined : 'An ICMP type goes only with DNAT of ICMP.';
  };

  return {
    vnic: unusedVnicProblem(vnics, rule.vnic),
    protocol: snat && rule.protocol !== 'any' ? 'SNAT takes no protocol.' : undefined,
    originalPort: portProblem(rule.originalPort),
    translatedPort: portProblem(rule.translatedPort),
    icmpType: icmpProblem(),
  };
}

export function checkNat({ natRules }: Nat, { vnics }: VnicContext): FieldError[] {
  const uses = new Map<number | undefined, number>();
  for (const { ruleTag } of natRules) uses.set(ruleTag, (uses.get(ruleTag) ?? 0) + 1);

  return natRules.flatMap((rule, index) => {
    if (isGenerated(rule)) return [];
    const shared = rule.ruleTag !== undefined && uses.get(rule.ruleTag) !== 1;
    const problems = { ...ruleProblems(rule, vnics), ruleTag: shared ? 'Another rule has this tag.' : undefined };
    return errorsUnder(`natRules.${index}`, problems);
  });
}

/** The edge answers ARP only for its own addresses, so NAT on any other depends on the network around it. */
function foreignAddresses({ natRules }: Nat, vnics: readonly Vnic[]): Set<string> {
  return new Set(
    natRules.flatMap((rule) => {
      const outside = rule.action === 'dnat' ? rule.originalAddress : rule.translatedAddress;
      const range = parseRange(outside);
      const vnic = vnicAt(vnics, rule.vnic);
      if (!rule.enabled || isGenerated(rule) || !range || !vnic) return [];

      const owned = ownAddresses([vnic]).some((text) => {
        const address = parseAddress(text);
        return address !== undefined && contains(range, { first: address, last: address });
      });
      return owned ? [] : [`${outside} is not an address of ${vnicName(vnic)}.`];
    }),
  );
}

function natWarnings(before: Nat, after: Nat, { vnics, firewallEnabled }: NatContext): string[] {
  const warnings: string[] = [];
  if (before.enabled && !after.enabled) warnings.push('With NAT off, none of its rules translates anything.');
  if (!before.enabled && !after.enabled) warnings.push('NAT stays off, so these rules have no effect yet.');
  if (!firewallEnabled) warnings.push('NAT runs inside the firewall, which is off on this edge now.');

  const known = foreignAddresses(before, vnics);
  const foreign = [...foreignAddresses(after, vnics)].filter((sentence) => !known.has(sentence));
  if (foreign.length > 0) {
    const more = foreign.length > 3 ? ` The same goes for ${foreign.length - 3} more.` : '';
    warnings.push(
      `${foreign.slice(0, 3).join(' ')}${more} Traffic arrives only if it is added to the interface or routed to this edge.`,
    );
  }
  return warnings;
}

export const edgeNat = defineDocument<Nat, NatContext>({
  name: 'edge-nat',
  title: 'NAT',
  route: '/edges/{edgeId}/nat',
  area: 'nat',
  read: call('GET', `${EDGE}/nat/config`, 'guide'),
  replace: call('PUT', `${EDGE}/nat/config`, 'guide'),
  root: 'nat',
  schema: natSchema,

  async context(read, { edgeId }) {
    const { vnics, features } = await read(edge, { edgeId });
    return { vnics, firewallEnabled: features.firewall?.enabled !== false };
  },
  names: vnicNames,
  check: checkNat,
  warnings: ({ before, after }, context) => (before && after ? natWarnings(before, after, context) : []),
});
