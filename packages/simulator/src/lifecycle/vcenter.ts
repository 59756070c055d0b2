/** The simulator has no vCenter. Any id of the right kind exists, and has the name that an edge knows it by. */
import type { Estate } from '../estate.ts';
import { such, type Rule } from '../grammar.ts';
import { invalid } from '../refusal.ts';
import { findWire } from '../virtual-wires/fabric-seed.ts';
import { all, textAt } from '../xml.ts';

export function idOf(...prefixes: string[]): Rule {
  return such((id) => prefixes.some((prefix) => id.startsWith(prefix) && /^\d+$/.test(id.slice(prefix.length))));
}

/** `kind` is what the elements of the id and the name begin with, as in `datastoreId` and `datastoreName`. */
export function nameOf(estate: Estate, kind: string, id: string): string {
  const isWire = id.startsWith('virtualwire-');
  const wire = isWire ? findWire(estate, id) : undefined;
  if (wire) return wire.name;

  const path = kind === 'portgroup' ? 'vnics/vnic' : 'appliances/appliance';
  for (const { config } of estate.edges.values()) {
    const user = all(config, path).find((item) => textAt(item, `${kind}Id`) === id && textAt(item, `${kind}Name`));
    if (user) return textAt(user, `${kind}Name`) ?? id;
  }
  // A loaded edge comes without its wires, so only one that nothing knows is refused.
  if (isWire) throw invalid(`There is no virtual wire ${id}.`);
  return id;
}
