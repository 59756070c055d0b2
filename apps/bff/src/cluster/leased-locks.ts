/**
 * An advisory lock ends with its connection, and a call to the manager does not. So before each call the holder also
 * stores a lease, which outlasts a restart of PostgreSQL and keeps the others out until the call's deadline.
 */
import { setTimeout as sleep } from 'node:timers/promises';

import { ProblemError } from '../http/problem.ts';
import { busy, ProcessLocks, type Held, type Locks } from './locks.ts';
import type { Session } from './session.ts';

const POLL_MS = 40;
/** For the time between the lease and the start of the call. */
const MARGIN_MS = 1000;

/** The database's clock, as those of replicas differ. */
const NOW = '(extract(epoch from clock_timestamp()) * 1000)::bigint';

const OTHERS_LEASE = `select instance, ends_at > ${NOW} as running,
  exists (select 1 from journal where outcome in ('pending', 'unknown') and instance = leases.instance) as unsettled,
  ends_at from leases where name = $1 and instance <> $2`;
const REVOKE = 'delete from leases where name = $1 and instance = $2 and ends_at = $3 returning name';
const GRANT = `insert into leases (name, instance, ends_at) select unnest($1::text[]), $2, ${NOW} + $3
  on conflict (name) do update set ends_at = excluded.ends_at where leases.instance = $2 returning name`;
const RENEW = `update leases set ends_at = ${NOW} + $3 where name = any($1) and instance = $2 returning name`;

interface Member {
  readonly instance: string;
  /** The connection, restored first if it was lost. */
  session(): Promise<Session>;
  isAlive(instance: string): Promise<boolean>;
}

interface Hold {
  names: string[];
  leased: boolean;
}

function lost(): ProblemError {
  return new ProblemError(
    'unavailable',
    "Parapet's database was out for a moment and the lock was lost, so the call to the manager was not sent.",
  );
}

export class LeasedLocks implements Locks {
  readonly #member: Member;
  /** Callers in this process share one connection and one name, so they queue here first. */
  readonly #local = new ProcessLocks();
  readonly #holds = new Set<Hold>();
  #session: Session | undefined;

  constructor(member: Member) {
    this.#member = member;
  }

  async acquire(names: readonly string[], waitMs: number): Promise<Held> {
    const local = await this.#local.acquire(names, waitMs);
    const hold: Hold = { names: [...new Set(names)].toSorted(), leased: false };
    const release = (): void => {
      if (!this.#holds.delete(hold)) return;
      this.#free(hold);
      local.release();
    };
    this.#holds.add(hold);

    try {
      const session = await this.#member.session();
      const deadline = performance.now() + waitMs;
      for (const name of hold.names) {
        while (!(await this.#take(session, name))) {
          if (performance.now() > deadline) throw busy();
          await sleep(POLL_MS * (0.5 + Math.random()));
        }
      }
      return { release, keep: (forMs) => this.#keep(hold, session, forMs) };
    } catch (error) {
      release();
      throw error;
    }
  }

  /** On a new connection: ends the leases that were released meanwhile, and locks again what is still leased. */
  async resume(session: Session): Promise<void> {
    this.#session = session;
    const leased = [...this.#holds].filter((hold) => hold.leased);
    const kept = leased.flatMap(({ names }) => names);
    await session.ask('delete from leases where instance = $1 and name <> all($2)', this.#member.instance, kept);
    for (const hold of leased) await this.#lockAgain(hold, session);
  }

  async #take(session: Session, name: string): Promise<boolean> {
    if (!(await session.tryLock(`write ${name}`))) return false;
    const [lease] = await session.ask(OTHERS_LEASE, name, this.#member.instance);
    if (!lease) return true;

    // A call outlives a replica that dies. Once a read has settled its change, there is nothing left to wait for.
    const over = !lease.running || (!lease.unsettled && !(await this.#member.isAlive(String(lease.instance))));
    if (over && (await session.ask(REVOKE, name, lease.instance, lease.ends_at)).length > 0) return true;

    // The holder needs it back to go on.
    await session.unlock(`write ${name}`);
    await sleep(5 * POLL_MS);
    return false;
  }

  /**
   * Whoever takes a scope deletes the lease on it. So a lease that can be renewed shows that nobody has written since,
   * and before the first lease only an unbroken connection does.
   */
  async #keep(hold: Hold, first: Session, forMs: number): Promise<void> {
    const session = await this.#member.session();
    const renewing = hold.leased;
    if (session !== first && !(renewing && (await this.#lockAgain(hold, session)))) throw lost();
    if (!this.#holds.has(hold)) throw lost();

    // From here on it may be stored, even if the answer is lost.
    hold.leased = true;
    const { instance } = this.#member;
    const rows = await session.ask(renewing ? RENEW : GRANT, hold.names, instance, Math.ceil(forMs) + MARGIN_MS);
    if (rows.length < hold.names.length) throw lost();
  }

  /** A replica that knows no leases goes by the advisory lock alone. One that waits has it only for moments. */
  async #lockAgain(hold: Hold, session: Session): Promise<boolean> {
    for (const name of hold.names) {
      for (let tries = 1; !(await session.tryLock(`write ${name}`)); tries++) {
        if (tries === 10) return false;
        await sleep(POLL_MS);
      }
      if (this.#holds.has(hold)) continue;
      if (![...this.#holds].some(({ names }) => names.includes(name))) await session.unlock(`write ${name}`);
      return false;
    }
    return true;
  }

  /** All is queued at once, ahead of the next holder's statements. If it fails, `resume` does the rest. */
  #free({ names, leased }: Hold): void {
    const session = this.#session;
    if (!session) return;
    void Promise.allSettled([
      leased && session.ask('delete from leases where name = any($1) and instance = $2', names, this.#member.instance),
      ...names.map((name) => session.unlock(`write ${name}`)),
    ]);
  }
}
