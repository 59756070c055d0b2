import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { deflate, inflate } from 'node:zlib';

import type { HistoryFilter, Version } from '@parapet/model/history';
import { hiddenAreas } from '@parapet/model/roles';
import { itemsOf } from '@parapet/model/schema/values';
import type { Kysely, SelectQueryBuilder } from 'kysely';

import type { Viewer } from '../journal/journal-query.ts';
import { ownPart } from '../reads/source.ts';
import type { Database } from '../storage/database.ts';
import { resourceNamed } from '../writes/plan-step.ts';
import type { Content } from './compare.ts';
import { edgeOfSubject, type Subject } from './subject.ts';

interface VersionRow {
  id: string;
  manager_id: string;
  resource: string;
  params: string;
  edge_id: string | null;
  area: string;
  /** In microseconds, so that versions of the same millisecond keep their order. */
  at: number;
  hash: string;
  source: Version['source'];
  change_id: string | null;
  user_name: string | null;
  previous_id: string | null;
  summary: string | null;
  /** Deflated JSON, in base64. */
  content: string;
}

type Tables = { versions: VersionRow; edge_marks: { manager_id: string; edge_id: string; mark: string } };
type Header = Omit<VersionRow, 'content'>;

const HEADER = [
  'id',
  'manager_id',
  'resource',
  'params',
  'edge_id',
  'area',
  'at',
  'hash',
  'source',
  'change_id',
  'user_name',
  'previous_id',
  'summary',
] as const;

export type Origin = Pick<Version, 'source' | 'changeId' | 'user'>;

function toVersion(row: Header): Version {
  const { title, area } = resourceNamed(row.resource);
  return {
    id: row.id,
    at: new Date(row.at / 1000).toISOString(),
    resource: row.resource,
    title,
    area,
    params: JSON.parse(row.params),
    edgeId: row.edge_id ?? undefined,
    source: row.source,
    changeId: row.change_id ?? undefined,
    user: row.user_name ?? undefined,
    previousId: row.previous_id ?? undefined,
    summary: row.summary ?? undefined,
  };
}

/** The versions of one manager's configurations. */
export class VersionStore {
  readonly #db: Kysely<Tables>;
  readonly #managerId: string;
  #lastAt = 0;

  constructor(db: Database, managerId: string) {
    this.#db = db.withTables<Tables>();
    this.#managerId = managerId;
  }

  latest({ resource, params }: Subject): Promise<Pick<VersionRow, 'id' | 'hash' | 'at'> | undefined> {
    return this.#headers()
      .where('resource', '=', resource.name)
      .where('params', '=', JSON.stringify(params))
      .limit(1)
      .executeTakeFirst();
  }

  async add(
    subject: Subject,
    content: Content,
    fields: Origin & { hash: string; summary: string | undefined; previous: { id: string; at: number } | undefined },
  ): Promise<void> {
    const packed = await promisify(deflate)(JSON.stringify(content));
    // Another replica's clock may be ahead of this one's.
    this.#lastAt = Math.max(Date.now() * 1000, this.#lastAt + 1, (fields.previous?.at ?? 0) + 1);

    await this.#db
      .insertInto('versions')
      .values({
        id: randomUUID(),
        manager_id: this.#managerId,
        resource: subject.resource.name,
        params: JSON.stringify(subject.params),
        edge_id: edgeOfSubject(subject) ?? null,
        area: subject.resource.area,
        at: this.#lastAt,
        hash: fields.hash,
        source: fields.source,
        change_id: fields.changeId ?? null,
        user_name: fields.user ?? null,
        previous_id: fields.previous?.id ?? null,
        summary: fields.summary ?? null,
        content: packed.toString('base64'),
      })
      .execute();
  }

  async rehash(id: string, hash: string): Promise<void> {
    await this.#db.updateTable('versions').set({ hash }).where('id', '=', id).execute();
  }

  /** Nothing, once retention has removed it. Versions of format 4 also hold what their scope inherited, which is set apart. */
  async content(id: string): Promise<Content | undefined> {
    const row = await this.#db
      .selectFrom('versions')
      .select(['resource', 'params', 'content'])
      .where('id', '=', id)
      .executeTakeFirst();
    if (!row) return undefined;

    const stored: Content = JSON.parse((await promisify(inflate)(Buffer.from(row.content, 'base64'))).toString());
    const data = ownPart(resourceNamed(row.resource), JSON.parse(row.params), stored.data);
    const own = new Set(itemsOf(data));
    return { ...stored, data, inherited: itemsOf(stored.data).filter((item) => !own.has(item)) };
  }

  async find(viewer: Viewer, id: string): Promise<Version | undefined> {
    const row = await this.#visibleTo(viewer).where('id', '=', id).executeTakeFirst();
    return row && toVersion(row);
  }

  /** Newest first. */
  async ofChange(viewer: Viewer, changeId: string): Promise<Version[]> {
    return (await this.#visibleTo(viewer).where('change_id', '=', changeId).execute()).map(toVersion);
  }

  /** The newest versions of these resources that are on this edge or on none. */
  async recent(resources: string[], edgeId: string | undefined, limit: number): Promise<Version[]> {
    const query = this.#headers()
      .where('resource', 'in', resources)
      .where((row) => row.or([row('edge_id', 'is', null), row('edge_id', '=', edgeId ?? '')]));
    return (await query.limit(limit).execute()).map(toVersion);
  }

  async list(
    viewer: Viewer,
    { edgeId, resource, source, changesOnly, before, limit }: HistoryFilter,
  ): Promise<{ versions: Version[]; next: string | undefined }> {
    let query = this.#visibleTo(viewer);
    if (edgeId) query = query.where('edge_id', '=', edgeId);
    if (resource) query = query.where('resource', '=', resource);
    if (source) query = query.where('source', '=', source);
    if (changesOnly === 'true') query = query.where('source', '!=', 'baseline');
    if (before !== undefined) query = query.where('at', '<', before);

    const rows = await query.limit(limit + 1).execute();
    return {
      versions: rows.slice(0, limit).map(toVersion),
      next: rows.length > limit ? String(rows[limit - 1]?.at) : undefined,
    };
  }

  /** Removes versions that were replaced more than `days` ago. How things were at any time since then stays known. */
  async prune(days: number): Promise<void> {
    const replaced = this.#db
      .selectFrom('versions')
      .select('previous_id')
      .where('manager_id', '=', this.#managerId)
      .where('at', '<', Math.floor((Date.now() - days * 86_400_000) * 1000));
    await this.#db.deleteFrom('versions').where('id', 'in', replaced).execute();
  }

  /** A digest of a whole edge as its parts were last swept. */
  async mark(edgeId: string): Promise<string | undefined> {
    const query = this.#db
      .selectFrom('edge_marks')
      .select('mark')
      .where('manager_id', '=', this.#managerId)
      .where('edge_id', '=', edgeId);
    return (await query.executeTakeFirst())?.mark;
  }

  async setMark(edgeId: string, mark: string): Promise<void> {
    await this.#db
      .insertInto('edge_marks')
      .values({ manager_id: this.#managerId, edge_id: edgeId, mark })
      .onConflict((conflict) => conflict.columns(['manager_id', 'edge_id']).doUpdateSet({ mark }))
      .execute();
  }

  #headers(): SelectQueryBuilder<Tables, 'versions', Header> {
    return this.#db
      .selectFrom('versions')
      .select(HEADER)
      .where('manager_id', '=', this.#managerId)
      .orderBy('at', 'desc');
  }

  /** An account whose scope is not known to be global sees only the versions of its own edges. */
  #visibleTo({ role, global, edgeIds = [] }: Viewer): SelectQueryBuilder<Tables, 'versions', Header> {
    const query = this.#headers().where('area', 'not in', ['', ...hiddenAreas(role)]);
    return global ? query : query.where('edge_id', 'in', ['', ...edgeIds]);
  }
}
