import {
  isCurrent,
  trendPointSchema,
  type FleetState,
  type Trend,
  type TrendPoint,
  type TrendRange,
} from '@parapet/model/monitoring';
import { sql, type Kysely } from 'kysely';

import type { Database } from '../storage/database.ts';
import { totalsOf } from './totals.ts';

/** Each range has steps of its own, and keeps that many of them. */
const TIERS: Readonly<Record<TrendRange, { seconds: number; steps: number }>> = {
  hour: { seconds: 60, steps: 60 },
  day: { seconds: 600, steps: 144 },
  week: { seconds: 3600, steps: 168 },
  month: { seconds: 14_400, steps: 186 },
};

/** Pairs of tenant and datacenter. The edges of any more count only towards their datacenter and the whole. */
export const MAX_GROUPS = 500;
const ROWS_AT_ONCE = 200;

const MEASURES = trendPointSchema.omit({ at: true }).keyof().options;
type Sums = Partial<Omit<TrendPoint, 'at'>>;

const columnOf = (measure: string): string => measure.replaceAll(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

type Tables = { trends: Record<string, string | number> };

interface Group {
  tenant: string;
  datacenterId: string;
  sums: Sums;
}

function groupsOf({ edges, collector, blockedFlows }: FleetState, now: number): Group[] {
  const groups = new Map<string, Group>();
  const add = (wanted: string, datacenterId: string, sums: Sums): void => {
    const fits = groups.size < MAX_GROUPS || groups.has(JSON.stringify([wanted, datacenterId]));
    const tenant = fits ? wanted : '';
    const key = JSON.stringify([tenant, datacenterId]);
    const group = groups.get(key) ?? { tenant, datacenterId, sums: {} };
    groups.set(key, group);
    for (const measure of MEASURES) group.sums[measure] = (group.sums[measure] ?? 0) + (sums[measure] ?? 0);
  };

  for (const edge of edges) {
    const status = isCurrent(collector, 'health', edge.health, now) && edge.health?.status;
    const health = { edges: 1, red: Number(status === 'red'), yellow: Number(status === 'yellow') };
    add(edge.tenant ?? '', edge.datacenterId ?? '', { ...health, ...totalsOf(edge, collector, now) });
  }
  if (isCurrent(collector, 'blockedFlows', blockedFlows, now))
    for (const { id, blocked } of blockedFlows?.datacenters ?? []) add('', id, { blockedFlows: blocked });
  return [...groups.values()];
}

/** Sums by tenant and datacenter. A sample is added to a step of every range, so nothing has to be thinned later. */
export class TrendStore {
  readonly #db: Kysely<Tables>;
  readonly #managerId: string;

  constructor(db: Database, managerId: string) {
    this.#db = db.withTables<Tables>();
    this.#managerId = managerId;
  }

  async record(state: FleetState, now: number): Promise<void> {
    const groups = groupsOf(state, now);
    const added = Object.fromEntries(
      ['samples', ...MEASURES.map(columnOf)].map((name) => [
        name,
        sql<number>`${sql.ref(`trends.${name}`)} + ${sql.ref(`excluded.${name}`)}`,
      ]),
    );

    await this.#db.transaction().execute(async (transaction) => {
      for (const { seconds: step, steps } of Object.values(TIERS)) {
        const at = now - (now % (step * 1000));
        const rows = groups.map(({ tenant, datacenterId, sums }) => ({
          manager_id: this.#managerId,
          step,
          at,
          tenant,
          datacenter_id: datacenterId,
          samples: 1,
          ...Object.fromEntries(MEASURES.map((measure) => [columnOf(measure), Math.round(sums[measure] ?? 0)])),
        }));

        for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) {
          await transaction
            .insertInto('trends')
            .values(rows.slice(start, start + ROWS_AT_ONCE))
            .onConflict((conflict) =>
              conflict.columns(['manager_id', 'step', 'at', 'tenant', 'datacenter_id']).doUpdateSet(added),
            )
            .execute();
        }
        await transaction
          .deleteFrom('trends')
          .where('manager_id', '=', this.#managerId)
          .where('step', '=', step)
          .where('at', '<=', at - steps * step * 1000)
          .execute();
      }
    });
  }

  async read(range: TrendRange, of: { tenant?: string; datacenterIds?: string[] }, now: number): Promise<Trend> {
    const { seconds, steps } = TIERS[range];
    const averages = MEASURES.map((measure) => sql`sum(${sql.ref(columnOf(measure))} * 1.0 / samples)`.as(measure));

    let query = this.#db
      .selectFrom('trends')
      .select(['at', ...averages])
      .where('manager_id', '=', this.#managerId)
      .where('step', '=', seconds)
      .where('at', '>', now - steps * seconds * 1000);
    if (of.tenant) query = query.where('tenant', '=', of.tenant);
    if (of.datacenterIds) query = query.where('datacenter_id', 'in', of.datacenterIds);

    const points = trendPointSchema.array().parse(await query.groupBy('at').orderBy('at').execute());
    for (const point of points) for (const measure of MEASURES) point[measure] = Math.round(point[measure] * 10) / 10;
    return { stepSeconds: seconds, points };
  }
}
