/** NAT rules that earlier ones hide, and DNAT rules that take the traffic of a virtual server. */
import type { Budget } from '../budget.ts';
import { NAT_KINDS, NatTable, type NatEntry } from '../compile/nat-table.ts';
import { natPacketAt, trafficOf } from '../describe.ts';
import { describeRules, finding, inWords, MAX_RESPONSIBLE, type Finding, type FindingKind } from '../findings.ts';
import type { Forwarding, RuleReference } from '../policy.ts';
import { firstUncovered } from '../space/region-index.ts';
import { encloses, overlapOf, overlaps, type Point, type Region } from '../space/region.ts';

/** Another entry, and a packet over which it and the rule under study meet. */
interface Rival {
  entry: NatEntry;
  point: Point;
}

class NatStudy {
  constructor(
    private readonly table: NatTable,
    private readonly entry: NatEntry,
    private readonly rule: RuleReference,
  ) {}

  /** A packet of the regions that gets as far as `target`. */
  private reaching(regions: Region[], target: NatEntry): Point | undefined {
    return firstUncovered(regions, (point) => this.table.ahead(target, point), this.table.budget);
  }

  /** The earlier rules that are the first match of a contested packet, up to one more than can be listed. */
  private inTheWay(contested: (earlier: NatEntry) => Region[]): Rival[] {
    const rivals: Rival[] = [];
    for (const entry of this.table.meeting(this.entry.region, this.entry.at)) {
      const point = this.reaching(contested(entry), entry);
      if (point && rivals.push({ entry, point }) > MAX_RESPONSIBLE) break;
    }
    return rivals;
  }

  private report(kind: FindingKind, rivals: Rival[], say: (rules: string) => string): Finding[] {
    const [first] = rivals;
    if (!first) return [];
    const responsible = rivals.slice(0, MAX_RESPONSIBLE).flatMap(({ entry }) => entry.reference ?? []);
    const details = {
      responsible,
      ...(rivals.length > MAX_RESPONSIBLE && { moreResponsible: true }),
      example: natPacketAt(first.point, [this.entry.region, first.entry.region], this.table),
    };
    return [finding(kind, this.rule, say(describeRules(responsible)), details)];
  }

  private hidden(): Finding[] {
    const { region } = this.entry;
    const rivals = this.inTheWay((earlier) => [overlapOf(region, earlier.region)]);
    const alone = ({ entry }: Rival): number => Number(encloses(entry.region, region));
    return this.report(
      'hidden-nat',
      rivals.sort((left, right) => alone(right) - alone(left)),
      (rules) => `It translates nothing: all its traffic is taken first by ${rules}.`,
    );
  }

  /** A rule that lies wholly within a later one is an exception to it, which is how exceptions are written. */
  private partlyHidden(): Finding[] {
    const { table, entry } = this;
    const rivals = this.inTheWay((earlier) =>
      encloses(entry.region, earlier.region) ? [] : table.disputed(entry, earlier),
    );
    const say = (rules: string): string =>
      `It misses part of its traffic, which is translated otherwise by ${rules} first.`;
    return this.report('partly-hidden-nat', rivals, say);
  }

  private clashes(servers: NatEntry[]): Finding[] {
    const { table, entry } = this;
    table.budget.spend(servers.length);
    const rivals = servers
      .filter((server) => overlaps(server.region, entry.region))
      .flatMap((server) => {
        const point = this.reaching(table.disputed(entry, server), entry);
        return point ? [{ entry: server, point }] : [];
      });
    const sockets = rivals.map((rival) => {
      const { service, destination } = trafficOf(overlapOf(entry.region, rival.entry.region), table);
      return `${service} on ${destination}`;
    });
    const say = (names: string): string =>
      `It takes ${inWords(sockets)}, which is also the address and port of ${names}. Only one can get that traffic.`;
    return this.report('virtual-server-clash', rivals, say);
  }

  findings(servers: NatEntry[]): Finding[] {
    const reached = this.reaching([this.entry.region], this.entry);
    return reached ? [...this.clashes(servers), ...this.partlyHidden()] : this.hidden();
  }
}

/** In the order of the rules. Generated ones hide others, but get no findings. */
export function natFindings(policy: Forwarding, budget: Budget): Finding[] {
  if (!policy.nat?.length) return [];

  const found = NAT_KINDS.flatMap((kind) => {
    const table = new NatTable(kind, policy, budget);
    const servers = table.entries.filter(({ reference }) => reference?.translates === 'virtual-server');
    return table.entries.flatMap((entry) => {
      const { reference } = entry;
      const judged = reference?.translates === kind && !reference.generated;
      return judged ? new NatStudy(table, entry, reference).findings(servers) : [];
    });
  });
  return found.sort((left, right) => (left.position ?? 0) - (right.position ?? 0));
}
