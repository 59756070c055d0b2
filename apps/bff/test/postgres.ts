import { randomUUID } from 'node:crypto';

import pg from 'pg';

/** A server in which tests may make databases. `npm test` starts one where it can. */
const SERVER = process.env.PARAPET_TEST_POSTGRES;

export const hasPostgres = Boolean(SERVER);
export const NO_POSTGRES = 'skipped: there is no PostgreSQL (set PARAPET_TEST_POSTGRES to its URL)';

/** The storage tests run twice, and this is the second time. */
export const onPostgres = process.env.PARAPET_TEST_ENGINE === 'postgres';

export async function query(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(text).finally(() => client.end());
}

export async function newDatabase() {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await query(SERVER, `create database ${name}`);
  return new URL(`/${name}`, SERVER).href;
}

export async function engineSettings(settings) {
  return onPostgres && !settings.database ? { database: await newDatabase() } : {};
}
