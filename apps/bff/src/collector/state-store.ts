import { edgeStateSchema, fleetStateSchema, type EdgeState, type FleetState } from '@parapet/model/monitoring';
import type { Kysely } from 'kysely';
import * as z from 'zod';

import { takeTurns, type Database } from '../storage/database.ts';
import { inOrder } from './fleet-draft.ts';

/** The part that holds all but the edges. Every other part is named after its edge. */
const HEAD = '';
const ROWS_AT_ONCE = 200;

type Tables = { fleet_state: { manager_id: string; part: string; revision: number; body: string } };

const headSchema = fleetStateSchema.omit({ edges: true }).extend({
  /** Changes when the whole state has been written anew, which is also how edges are removed. */
  epoch: z.string(),
  /** Stands for `health.at` wherever that is 0, so that a read of the list does not rewrite every edge. */
  listedAt: z.number(),
});

function newestHealth(edges: readonly EdgeState[]): number {
  return edges.reduce((newest, { health }) => Math.max(newest, health?.at ?? 0), 0);
}

/** The last state of one manager, for the other replicas and for the next start. Only what changed is written and read. */
export class StateStore {
  readonly #db: Kysely<Tables>;
  readonly #managerId: string;
  #written: { epoch: string; parts: Map<string, { edge: EdgeState; body: string }> } | undefined;
  #read = { epoch: '', revision: 0, listedAt: 0, parts: new Map<string, { stored: EdgeState; edge: EdgeState }>() };

  constructor(db: Database, managerId: string) {
    this.#db = db.withTables<Tables>();
    this.#managerId = managerId;
  }

  async save({ edges, ...head }: FleetState): Promise<void> {
    const listedAt = head.collector.healthFrom === 'list' ? newestHealth(edges) : 0;
    const bodyOf = (edge: EdgeState): string =>
      JSON.stringify(edge.health?.at === listedAt ? { ...edge, health: { ...edge.health, at: 0 } } : edge);

    // After a failure nobody knows what is stored, so all of it is written again.
    const last = this.#written;
    this.#written = undefined;
    const parts = new Map(
      edges.map((edge) => {
        const known = last?.parts.get(edge.id);
        return [edge.id, known?.edge === edge ? known : { edge, body: bodyOf(edge) }];
      }),
    );

    const epoch = await this.#db.transaction().execute(async (transaction) => {
      await takeTurns(transaction, `fleet state ${this.#managerId}`);
      const held = await transaction
        .selectFrom('fleet_state')
        .select(['revision', 'body'])
        .where('manager_id', '=', this.#managerId)
        .where('part', '=', HEAD)
        .executeTakeFirst();

      const intact = last && held?.body.includes(last.epoch) && [...last.parts.keys()].every((id) => parts.has(id));
      const base = intact ? last : undefined;
      if (!base) await transaction.deleteFrom('fleet_state').where('manager_id', '=', this.#managerId).execute();

      const current = base?.epoch ?? crypto.randomUUID();
      const common = { manager_id: this.#managerId, revision: (held?.revision ?? 0) + 1 };
      const rows = [...parts]
        .filter(([id, { body }]) => base?.parts.get(id)?.body !== body)
        .map(([part, { body }]) => ({ ...common, part, body }));
      rows.push({ ...common, part: HEAD, body: JSON.stringify({ ...head, epoch: current, listedAt }) });

      for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) {
        await transaction
          .insertInto('fleet_state')
          .values(rows.slice(start, start + ROWS_AT_ONCE))
          .onConflict((conflict) =>
            conflict
              .columns(['manager_id', 'part'])
              .doUpdateSet(({ ref }) => ({ revision: ref('excluded.revision'), body: ref('excluded.body') })),
          )
          .execute();
      }
      return current;
    });
    this.#written = { epoch, parts };
  }

  /** Nothing, when the state has not changed since the last load, or is of a shape that this version does not know. */
  async load(): Promise<FleetState | undefined> {
    const rows = await this.#db
      .selectFrom('fleet_state')
      .select(['part', 'revision', 'body'])
      .where('manager_id', '=', this.#managerId)
      .where('revision', '>', this.#read.revision)
      .execute();
    const headRow = rows.find(({ part }) => part === HEAD);
    const stored = headRow && headSchema.safeParse(JSON.parse(headRow.body)).data;
    if (!stored) return undefined;

    // A new epoch has rewritten every row, so all of them are among these.
    const { epoch, listedAt, ...head } = stored;
    const parts =
      epoch === this.#read.epoch ? this.#read.parts : new Map<string, { stored: EdgeState; edge: EdgeState }>();
    const dated = (edge: EdgeState): EdgeState =>
      edge.health?.at === 0 ? { ...edge, health: { ...edge.health, at: listedAt } } : edge;

    if (listedAt !== this.#read.listedAt) for (const part of parts.values()) part.edge = dated(part.stored);
    for (const { part, body } of rows) {
      const edge = part === HEAD ? undefined : edgeStateSchema.safeParse(JSON.parse(body)).data;
      if (edge) parts.set(part, { stored: edge, edge: dated(edge) });
    }
    this.#read = { epoch, revision: headRow.revision, listedAt, parts };
    return { ...head, edges: inOrder([...parts.values()].map(({ edge }) => edge)) };
  }
}
