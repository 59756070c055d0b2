import { once } from 'node:events';
import { connect, createServer } from 'node:net';

import { sql } from 'kysely';

/**
 * A loopback relay in front of a test database. `freeze` holds every byte, and every hang-up, until `resume`. `stop`
 * cuts all connections and resets new ones. `loseAnswerTo` lets the next statement that matches reach the database,
 * and cuts its connection when the answer comes.
 */
export async function postgresRelay(databaseUrl) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port || 5432) };
  const sockets = new Set();
  const held = [];
  let state = 'open';
  let doomed;

  const pass = (action) => (state === 'frozen' ? held.push(action) : action());
  const server = createServer({ noDelay: true }, (near) => {
    if (state === 'stopped') return void near.on('error', () => {}).resetAndDestroy();
    const far = connect({ ...target, noDelay: true });
    let losing = false;

    near.on('data', (bytes) => {
      if (doomed?.(bytes.toString('latin1'), near)) [losing, doomed] = [true, undefined];
      pass(() => far.write(bytes));
    });
    far.on('data', (bytes) => (losing ? near.destroy() : pass(() => near.write(bytes))));
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(socket);
      socket.on('error', () => {}).on('close', () => sockets.delete(socket) && pass(() => other.end()));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url.host = `127.0.0.1:${server.address().port}`;

  const stop = () => {
    state = 'stopped';
    held.length = 0;
    for (const socket of sockets) socket.destroy();
  };
  return {
    url: url.href,
    stop,
    freeze: () => void (state = 'frozen'),
    resume() {
      state = 'open';
      for (const action of held.splice(0)) action();
    },
    /** With `after`, only on a connection that has sent a statement which matches that. */
    loseAnswerTo(statement, after = /^/) {
      const primed = new WeakSet();
      doomed = (text, socket) => {
        if (after.test(text)) primed.add(socket);
        return primed.has(socket) && statement.test(text);
      };
    },
    async close() {
      stop();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

/** Makes SQLite itself fail every write of a stack with SQLITE_FULL, until the function that this gives is called. */
export async function fillDisk(stack) {
  const { db } = stack.console.services;
  const run = (text) => sql.raw(text).execute(db);
  const triggers = (await db.introspection.getTables()).flatMap(({ name }) =>
    ['insert', 'update', 'delete'].map((verb) => [`full_${verb}_${name}`, `before ${verb} on main.${name}`]),
  );

  // A limit on the database's own pages would let through whatever fits into a page that it has.
  await run('create temp table if not exists ballast (bytes)');
  await run('pragma temp.max_page_count = 100');
  for (const [name, event] of triggers)
    await run(
      `create temp trigger if not exists ${name} ${event} begin insert into ballast values (randomblob(1e6)); end`,
    );

  return async () => {
    for (const [name] of triggers) await run(`drop trigger if exists temp.${name}`);
  };
}
