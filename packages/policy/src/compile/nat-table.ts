/** The DNAT or the SNAT rules of an edge, in the order in which a packet meets them. */
import type { Budget } from '../budget.ts';
import type { Forwarding, Listener, RuleReference } from '../policy.ts';
import { includes, intersect, sizeOf, span, unite, type Ranges } from '../space/ranges.ts';
import { RegionIndex } from '../space/region-index.ts';
import { encloses, isEmpty, overlapOf, regionOf, TCP, without, type Point, type Region } from '../space/region.ts';
import { possiblePackets } from './compile.ts';
import { mappingOf, parseAddresses, type Mapping } from './translation.ts';

export const NAT_KINDS = ['dnat', 'snat'] as const;
export type NatKind = (typeof NAT_KINDS)[number];

/** Where packets of a region are sent. The last entry of a table has no reference, and leaves them as they are. */
export interface NatEntry extends Pick<Mapping, 'region' | 'address' | 'port'> {
  reference?: RuleReference | undefined;
  /** Its place in the table. */
  at: number;
}

function listenerEntry({ id, name, address, ports }: Listener): Omit<NatEntry, 'at'> {
  return {
    reference: { id, name, action: 'unknown', translates: 'virtual-server' },
    region: regionOf({
      protocol: span(TCP),
      destination: parseAddresses(address) ?? [],
      port: unite(ports.flatMap((port) => span(port))),
    }),
  };
}

/** Of these values, those that two targets treat alike. An absent target leaves a value as it is. */
function treatedAlike(values: Ranges, one: Ranges | undefined, other: Ranges | undefined): Ranges {
  if (one && other) return includes(one, other) && includes(other, one) ? values : [];
  const target = one ?? other;
  if (!target) return values;
  return sizeOf(target) === 1 ? intersect(values, target) : [];
}

export class NatTable {
  readonly possible: Region;
  /** Virtual servers follow the DNAT rules: they get what arrives for them untranslated. */
  readonly entries: NatEntry[];
  private readonly index: RegionIndex<NatEntry>;

  constructor(
    readonly kind: NatKind,
    readonly policy: Forwarding,
    readonly budget: Budget,
  ) {
    this.possible = possiblePackets(policy);
    const ofRules = (policy.nat ?? [])
      .filter(({ action }) => action === kind)
      .map(mappingOf)
      // What a rule with an unreadable value matches is not known, so it hides nothing and is not judged.
      .filter(({ readable }) => readable)
      .map(({ rule: { id, name, position, generated }, region, address, port }): Omit<NatEntry, 'at'> => ({
        reference: { id, name, action: 'unknown', translates: kind, ...(generated ? { generated } : { position }) },
        region,
        address,
        port,
      }));
    const ofServers = kind === 'dnat' ? (policy.virtualServers ?? []).map(listenerEntry) : [];

    this.entries = [...ofRules, ...ofServers, { region: this.possible }]
      .map((entry) => ({ ...entry, region: overlapOf(entry.region, this.possible) }))
      .filter(({ region }) => !isEmpty(region))
      .map((entry, at) => ({ ...entry, at }));
    this.index = new RegionIndex(this.entries, budget);
  }

  /** The entry that takes a packet before `entry` can. */
  ahead(entry: NatEntry, point: Point): NatEntry | undefined {
    return this.index.firstAt(point, entry.at, () => true);
  }

  /** The entries that share a packet with the region, up to the first that takes all of it. */
  *meeting(region: Region, end = this.entries.length): Generator<NatEntry> {
    for (const entry of this.index.meeting(region, 0, end, () => true)) {
      yield entry;
      if (encloses(entry.region, region)) return;
    }
  }

  /** The packets that both entries match and send to different places. */
  disputed(one: NatEntry, other: NatEntry): Region[] {
    const shared = overlapOf(one.region, other.region);
    if (isEmpty(shared)) return [];
    const side = this.kind === 'dnat' ? 'destination' : 'source';
    const alike = { ...shared, port: treatedAlike(shared.port, one.port, other.port) };
    alike[side] = treatedAlike(shared[side], one.address, other.address);
    return without(shared, alike);
  }
}
