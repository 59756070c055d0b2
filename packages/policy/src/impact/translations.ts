import { sameValue } from '@parapet/model/schema/values';

import type { Budget } from '../budget.ts';
import { NAT_KINDS, NatTable, type NatEntry } from '../compile/nat-table.ts';
import { describeAddresses, describeNumbers, natPacketAt, trafficOf, type Traffic } from '../describe.ts';
import type { Forwarding, Packet, RuleReference } from '../policy.ts';
import { firstUncovered } from '../space/region-index.ts';
import { narrowed } from './narrowed.ts';

/** Where NAT or the load balancer sends traffic. */
export interface TranslationTarget {
  /** `10.0.0.5`, or a range that is a pool. Absent when the address stays as it is, as for a virtual server. */
  address?: string | undefined;
  /** Absent when the port stays as it is. */
  port?: string | undefined;
  /** The NAT rule or the virtual server, as its `translates` says. `describeRule` names either. */
  rule: RuleReference;
}

/** Traffic whose destination (`dnat`) or source (`snat`) becomes another. The firewall may still deny it. */
export interface TranslationChange {
  kind: 'dnat' | 'snat';
  traffic: Traffic[];
  /** Earlier NAT rules that take part of `traffic` first. Without any, `traffic` is exact. */
  except: RuleReference[];
  /** Absent when it is not translated. */
  before: TranslationTarget | undefined;
  after: TranslationTarget | undefined;
  example: Packet;
}

function targetOf({ reference: rule, address, port }: NatEntry): TranslationTarget | undefined {
  return rule && { address: address?.map(describeAddresses).join(), port: port?.map(describeNumbers).join(), rule };
}

function changeOf(before: NatTable, after: NatTable, was: NatEntry, is: NatEntry): TranslationChange[] {
  const regions = after.disputed(was, is);
  const point = firstUncovered(regions, (at) => before.ahead(was, at) ?? after.ahead(is, at), after.budget);
  if (!point) return [];

  const parts = regions.map((region) =>
    narrowed(region, [...after.meeting(region, is.at), ...before.meeting(region, was.at)], after.budget),
  );
  const pieces = parts.flatMap((part) => part.pieces);
  // A rule that is in both tables is named as it stands in the new one.
  const left = parts.flatMap((part) => part.left.flatMap(({ reference }) => reference ?? []));
  const except = [...new Map(left.reverse().map((rule) => [rule.id, rule])).values()].reverse();
  return [
    {
      kind: after.kind,
      traffic: pieces.map((piece) => trafficOf(piece, after)),
      except,
      before: targetOf(was),
      after: targetOf(is),
      example: natPacketAt(point, pieces, after),
    },
  ];
}

/** Each pair of an old and a new rule between which packets pass and end up elsewhere. */
export function translationChanges(before: Forwarding, after: Forwarding, budget: Budget): TranslationChange[] {
  if (!before.nat || !after.nat || sameValue(before.nat, after.nat)) return [];

  return NAT_KINDS.flatMap((kind) => {
    const [old, next] = [new NatTable(kind, before, budget), new NatTable(kind, after, budget)];
    return next.entries.flatMap((is) => [...old.meeting(is.region)].flatMap((was) => changeOf(old, next, was, is)));
  });
}
