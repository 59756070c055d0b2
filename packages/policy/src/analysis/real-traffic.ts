import type { CompiledPolicy } from '../compile/compile.ts';
import { carve, mappingOf } from '../compile/translation.ts';
import type { PolicyInterface } from '../policy.ts';
import { includes, span, subtract, unite, type Ranges } from '../space/ranges.ts';
import { EDGE_ITSELF, EVERYTHING, isEmpty, overlapOf, overlaps, regionOf, zoneOf } from '../space/region.ts';
import type { Region } from '../space/region.ts';
import { PUBLIC } from './exposure.ts';

const INTERFACES = span(0, EDGE_ITSELF - 1);

function addressesOf(interfaces: PolicyInterface[]): Ranges {
  return unite(interfaces.flatMap(({ addresses }) => addresses.flatMap((address) => span(address))));
}

/** Any private network may be routed behind an internal interface, but a public one only if it is the interface's own. */
function arrivingOn(known: PolicyInterface, own: Ranges): Region {
  const foreign = known.uplink ? [] : subtract(PUBLIC, unite(known.subnets));
  return regionOf({ ingress: span(zoneOf(known)), source: subtract(EVERYTHING.source, unite([...foreign, ...own])) });
}

/**
 * Generated rules name interfaces where people's rules name addresses. Unless the two are tied together, every deny
 * would seem to meet a rule such as “anything to the edge itself”.
 */
export class RealTraffic {
  private readonly arrivals: Region[];
  private readonly own: Ranges;
  private readonly gateways: Ranges;
  private readonly forwarded: Region[];

  constructor(private readonly compiled: CompiledPolicy) {
    const { interfaces, nat = [] } = compiled.policy;
    this.own = addressesOf(interfaces ?? []);
    this.gateways = addressesOf(interfaces?.filter(({ uplink }) => !uplink) ?? []);
    this.arrivals = interfaces?.map((known) => arrivingOn(known, this.own)) ?? [regionOf({ ingress: INTERFACES })];
    this.forwarded = nat
      .filter(({ action }) => action === 'dnat')
      .map(mappingOf)
      .flatMap(({ readable, address, region }) => (readable && address ? [region] : []));
  }

  /** A deny for a network is aimed at its machines, and not at the DNS or DHCP that the edge offers on its gateway. */
  contested(deny: Region, generated: Region): Region {
    const shared = overlapOf(overlapOf(deny, generated), this.compiled.possible);
    const anywhere = ({ destination }: Region): boolean => includes(destination, EVERYTHING.destination);
    const incidental = anywhere(generated) && !anywhere(deny) && !includes(this.own, deny.destination);
    return incidental ? { ...shared, destination: subtract(shared.destination, this.gateways) } : shared;
  }

  /** What can really arrive of a region. What the edge itself sends is left out: no priority moves the rule for that. */
  partsOf(region: Region): Region[] {
    const { own, gateways, arrivals } = this;
    const { budget } = this.compiled;
    // The outside addresses come first, as they make the likelier example.
    const inward = [subtract(own, gateways), gateways].map((destination) =>
      overlapOf(region, regionOf({ egress: span(EDGE_ITSELF), destination })),
    );
    const onward = overlapOf(region, regionOf({ egress: INTERFACES }));

    budget.spend(this.forwarded.length);
    const forwarded = this.forwarded.filter((taken) => overlaps(taken, region));
    const parts = [
      ...forwarded.reduce((left, taken) => carve(left, taken, budget), inward),
      { ...onward, destination: subtract(onward.destination, own) },
      ...forwarded.map((taken) => overlapOf(onward, taken)),
    ];
    budget.spend(parts.length * arrivals.length);
    return parts.flatMap((part) => arrivals.map((way) => overlapOf(part, way))).filter((part) => !isEmpty(part));
  }
}
