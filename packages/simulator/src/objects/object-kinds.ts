import { isIPv6 } from 'node:net';

import { isAddressForm, isPort, isPortOrRange } from '../addresses.ts';
import { anyText, group, many, oneOf, required, such, type Grammar } from '../grammar.ts';
import { invalid } from '../refusal.ts';
import type { Switches } from '../switches.ts';
import { all, textAt, type Node } from '../xml.ts';

export interface ObjectKind {
  /** Its segment in paths, and the start of its ids. */
  segment: string;
  tag: string;
  typeName: string;
  /** What it has besides the common fields. */
  grammar: Grammar;
  check?(body: Node, switches: Switches): void;
  /** The kinds that it can have as members. */
  memberKinds?: string[];
  /** It can also hold virtual machines, clusters and the like. */
  holdsInventory?: boolean;
}

export function isMac(text: string): boolean {
  return /^([\dA-Fa-f]{2}:){5}[\dA-Fa-f]{2}$/.test(text);
}

function isIpv6Form(entry: string): boolean {
  return isIPv6(entry.trim().replace(/\/\d{1,3}$/, ''));
}

const PROTOCOLS = [
  'TCP UDP ICMP IGMP FTP ORACLE_TNS MS_RPC_TCP MS_RPC_UDP SUN_RPC_TCP SUN_RPC_UDP',
  'NBNS_BROADCAST NBDG_BROADCAST L2_OTHERS L3_OTHERS',
].flatMap((line) => line.split(' '));

function checkPorts(body: Node): void {
  for (const element of all(body, 'element')) {
    const protocol = textAt(element, 'applicationProtocol');
    const value = textAt(element, 'value');
    if (value === undefined) continue;

    const valid =
      protocol === 'TCP' || protocol === 'UDP'
        ? value.split(',').every((entry) => isPortOrRange(entry.trim()))
        : protocol === 'ICMP'
          ? /^[a-z]+(-[a-z]+)*$/.test(value)
          : isPort(value);
    if (!valid) throw invalid(`Invalid value '${value}' for protocol ${protocol}.`);
  }
}

export const objectKinds: readonly ObjectKind[] = [
  {
    segment: 'ipset',
    tag: 'ipset',
    typeName: 'IPSet',
    grammar: {
      value: such((value) => value.split(',').every((entry) => isAddressForm(entry.trim()) || isIpv6Form(entry))),
    },
    check(body, { ipv6InSets }) {
      const entry = textAt(body, 'value')?.split(',').find(isIpv6Form);
      if (entry && !ipv6InSets) throw invalid(`Invalid value '${entry}' for value.`);
    },
  },
  {
    segment: 'application',
    tag: 'application',
    typeName: 'Application',
    grammar: { element: required(many(group({ applicationProtocol: required(oneOf(...PROTOCOLS)), value: anyText }))) },
    check: checkPorts,
  },
  {
    segment: 'applicationgroup',
    tag: 'applicationGroup',
    typeName: 'ApplicationGroup',
    grammar: {},
    memberKinds: ['application', 'applicationgroup'],
  },
  {
    segment: 'macset',
    tag: 'macset',
    typeName: 'MACSet',
    grammar: { value: such((value) => value.split(',').every((entry) => isMac(entry.trim()))) },
  },
  {
    segment: 'securitygroup',
    tag: 'securitygroup',
    typeName: 'SecurityGroup',
    grammar: {},
    memberKinds: ['ipset', 'macset', 'securitygroup'],
    holdsInventory: true,
  },
];
