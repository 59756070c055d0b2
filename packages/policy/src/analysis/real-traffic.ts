import type { CompiledPolicy } from '../compile/compile.ts';
import { carve, mappingOf } from '../compile/translation.ts';
import type { PolicyInterface } from '../policy.ts';
import { span, subtract, unite, type Ranges } from '../space/ranges.ts';
import { EDGE_ITSELF, EVERYTHING, isEmpty, overlapOf, overlaps, regionOf, zoneOf } from '../space/region.ts';
import type { Region } from '../space/region.ts';
import { PUBLIC } from './exposure.ts';

const INTERFACES = span(0, EDGE_ITSELF - 1);

/** Any private network may be routed behind an internal interface, but a public one only if it is the interface's own. */
function arrivingOn(known: PolicyInterface): Region {
  const foreign = known.uplink ? [] : subtract(PUBLIC, unite(known.subnets));
  return regionOf({ ingress: span(zoneOf(known)), source: subtract(EVERYTHING.source, foreign) });
}

/**
 * Generated rules name interfaces where people's rules name addresses. Unless the two are tied together, every deny
 * would seem to meet a rule such as “anything to the edge itself”.
 */
export class RealTraffic {
  private readonly arrivals: Region[];
  private readonly own: Ranges;
  private readonly forwarded: Region[];

  constructor(private readonly compiled: CompiledPolicy) {
    const { interfaces, nat = [] } = compiled.policy;
    this.arrivals = interfaces?.map(arrivingOn) ?? [regionOf({ ingress: INTERFACES })];
    this.own = unite((interfaces ?? []).flatMap(({ addresses }) => addresses.flatMap((address) => span(address))));
    this.forwarded = nat
      .filter(({ action }) => action === 'dnat')
      .map(mappingOf)
      .flatMap(({ readable, address, region }) => (readable && address ? [region] : []));
  }

  /** What can really arrive of a region. What the edge itself sends is left out: no priority moves the rule for that. */
  partsOf(region: Region): Region[] {
    const { own, arrivals } = this;
    const { budget } = this.compiled;
    const inward = overlapOf(region, regionOf({ egress: span(EDGE_ITSELF), destination: own }));
    const onward = overlapOf(region, regionOf({ egress: INTERFACES }));

    budget.spend(this.forwarded.length);
    const forwarded = this.forwarded.filter((taken) => overlaps(taken, region));
    const parts = [
      ...forwarded.reduce((left, taken) => carve(left, taken, budget), [inward]),
      { ...onward, destination: subtract(onward.destination, own) },
      ...forwarded.map((taken) => overlapOf(onward, taken)),
    ];
    budget.spend(parts.length * arrivals.length);
    return parts.flatMap((part) => arrivals.map((way) => overlapOf(part, way))).filter((part) => !isEmpty(part));
  }
}
