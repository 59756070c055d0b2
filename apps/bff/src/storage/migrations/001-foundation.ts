import type { Migration } from 'kysely';

export const foundation: Migration = {
  async up(db) {
    await db.schema
      .createTable('sessions')
      .addColumn('token_hash', 'text', (column) => column.primaryKey())
      .addColumn('manager_id', 'text', (column) => column.notNull())
      .addColumn('user_name', 'text', (column) => column.notNull())
      .addColumn('sealed_account', 'text', (column) => column.notNull())
      .addColumn('created_at', 'bigint', (column) => column.notNull())
      .addColumn('active_at', 'bigint', (column) => column.notNull())
      .execute();

    await db.schema
      .createTable('journal')
      .addColumn('id', 'text', (column) => column.primaryKey())
      .addColumn('number', 'bigint', (column) => column.notNull())
      .addColumn('link', 'bigint', (column) => column.notNull())
      .addColumn('at', 'bigint', (column) => column.notNull())
      .addColumn('finished_at', 'bigint')
      .addColumn('manager_id', 'text', (column) => column.notNull())
      .addColumn('user_name', 'text', (column) => column.notNull())
      .addColumn('role', 'text', (column) => column.notNull())
      .addColumn('address', 'text', (column) => column.notNull())
      .addColumn('kind', 'text', (column) => column.notNull())
      .addColumn('area', 'text', (column) => column.notNull())
      .addColumn('edge_id', 'text')
      .addColumn('edge_name', 'text')
      .addColumn('title', 'text', (column) => column.notNull())
      .addColumn('reason', 'text')
      .addColumn('outcome', 'text', (column) => column.notNull())
      .addColumn('detail', 'text')
      .addColumn('steps', 'text', (column) => column.notNull())
      .addColumn('probe', 'text')
      .addColumn('instance', 'text')
      .execute();
    for (const filter of [[], ['edge_id'], ['user_name'], ['outcome'], ['kind']]) {
      const name = `journal_by_${filter[0] ?? 'time'}`;
      await db.schema
        .createIndex(name)
        .on('journal')
        .columns([...filter, 'manager_id', 'at', 'number'])
        .execute();
    }

    await db.schema
      .createTable('journal_links')
      .addColumn('link', 'bigint', (column) => column.primaryKey())
      .addColumn('entry_id', 'text', (column) => column.notNull())
      .addColumn('digest', 'text', (column) => column.notNull())
      .addColumn('hash', 'text', (column) => column.notNull())
      .execute();
  },
};
