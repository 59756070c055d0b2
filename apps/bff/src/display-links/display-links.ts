import { randomBytes, randomUUID } from 'node:crypto';

import type { DisplayLink, NewDisplayLink } from '@parapet/model/resources/display-links/display-link';
import type { Kysely } from 'kysely';

import type { Account } from '../accounts/account.ts';
import { ProblemError } from '../http/problem.ts';
import type { Services } from '../services.ts';
import type { Keys } from '../storage/keys.ts';
import { ignoreOutage } from '../storage/outage.ts';

const SEEN_EVERY_MS = 60_000;
const REMEDY = 'Ask an admin for a new one.';

interface LinkRow {
  id: string;
  token_hash: string;
  manager_id: string;
  name: string;
  show_addresses: number;
  created_by: string;
  created_at: number;
  seen_at: number | null;
  expires_at: number | null;
}

function toLink(row: LinkRow): DisplayLink {
  return {
    id: row.id,
    name: row.name,
    showAddresses: row.show_addresses === 1,
    createdBy: row.created_by,
    createdAt: new Date(row.created_at).toISOString(),
    expiresAt: row.expires_at === null ? undefined : new Date(row.expires_at).toISOString(),
    lastSeenAt: row.seen_at === null ? undefined : new Date(row.seen_at).toISOString(),
  };
}

/** The database holds a keyed hash of each token, so a copy of it opens no wall. */
export class DisplayLinks {
  readonly #db: Kysely<{ display_links: LinkRow }>;
  readonly #keys: Keys;

  constructor({ db, keys }: Pick<Services, 'db' | 'keys'>) {
    this.#db = db.withTables<{ display_links: LinkRow }>();
    this.#keys = keys;
  }

  async list(managerId: string): Promise<DisplayLink[]> {
    const rows = await this.#db
      .selectFrom('display_links')
      .selectAll()
      .where('manager_id', '=', managerId)
      .orderBy('created_at', 'desc')
      .execute();
    return rows.map(toLink);
  }

  async create(
    account: Account,
    { name, showAddresses, expiresAt }: NewDisplayLink,
  ): Promise<DisplayLink & { token: string }> {
    const token = randomBytes(32).toString('base64url');
    const row: LinkRow = {
      id: randomUUID(),
      token_hash: this.#hash(token),
      manager_id: account.managerId,
      name,
      show_addresses: Number(showAddresses),
      created_by: account.user,
      created_at: Date.now(),
      seen_at: null,
      expires_at: expiresAt === undefined ? null : Date.parse(expiresAt),
    };
    await this.#db.insertInto('display_links').values(row).execute();
    return { ...toLink(row), token };
  }

  /** The link that a token opens, which then counts as seen, or else why it opens none. */
  async use(managerId: string, token: string): Promise<DisplayLink | ProblemError> {
    const row = await this.#db
      .selectFrom('display_links')
      .selectAll()
      .where('token_hash', '=', this.#hash(token))
      .where('manager_id', '=', managerId)
      .executeTakeFirst();
    if (!row)
      return new ProblemError('link-revoked', `This display link has been revoked, or was never valid. ${REMEDY}`);

    const now = Date.now();
    if (row.expires_at !== null && row.expires_at <= now) {
      const when = new Date(row.expires_at).toISOString().slice(0, 16).replace('T', ' at ');
      return new ProblemError('link-expired', `It was valid until ${when} UTC. ${REMEDY}`);
    }
    if (now - (row.seen_at ?? 0) > SEEN_EVERY_MS)
      await this.#db
        .updateTable('display_links')
        .set({ seen_at: now })
        .where('id', '=', row.id)
        .execute()
        .catch(ignoreOutage);
    return toLink(row);
  }

  async revoke(id: string): Promise<void> {
    await this.#db.deleteFrom('display_links').where('id', '=', id).execute();
  }

  #hash(token: string): string {
    return this.#keys.hash('display link', token);
  }
}
