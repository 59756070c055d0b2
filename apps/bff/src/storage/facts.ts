import type { Database } from './database.ts';

/** `key` is the fingerprint of the database's key. `probe` is written to learn whether anything can be. */
type Name = 'key' | 'probe';
type Tables = { storage_facts: { name: Name; value: string } };

export async function readFact(db: Database, name: Name): Promise<string | undefined> {
  const query = db.withTables<Tables>().selectFrom('storage_facts').select('value').where('name', '=', name);
  return (await query.executeTakeFirst())?.value;
}

export async function writeFact(db: Database, name: Name, value: string): Promise<void> {
  await db
    .withTables<Tables>()
    .insertInto('storage_facts')
    .values({ name, value })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
    .execute();
}
