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
      .addColumn('at', 'bigint', (column) => column.notNull())
      .addColumn('finished_at', 'bigint')
      .addColumn('manager_id', 'text', (column) => column.notNull())
      .addColumn('user_name', 'text', (column) => column.notNull())
      .addColumn('role', 'text', (column) => column.notNull())
      .addColumn('address', 'text', (column) => column.notNull())
      .addColumn('kind', 'text', (column) => column.notNull())
      .addColumn('area', 'text', (column) => column.notNull())
      .addColumn('edge_id', 'text')
      .addColumn('title', 'text', (column) => column.notNull())
      .addColumn('reason', 'text')
      .addColumn('outcome', 'text', (column) => column.notNull())
      .addColumn('detail', 'text')
      .addColumn('steps', 'text', (column) => column.notNull())
      .addColumn('probe', 'text')
      .execute();
    await db.schema.createIndex('journal_by_time').on('journal').columns(['manager_id', 'at']).execute();
    await db.schema.createIndex('journal_by_outcome').on('journal').columns(['manager_id', 'outcome', 'at']).execute();
  },
};
