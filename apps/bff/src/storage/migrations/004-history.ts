import type { Migration } from 'kysely';

export const history: Migration = {
  async up(db) {
    await db.schema
      .createTable('versions')
      .addColumn('id', 'text', (column) => column.primaryKey())
      .addColumn('manager_id', 'text', (column) => column.notNull())
      .addColumn('resource', 'text', (column) => column.notNull())
      .addColumn('params', 'text', (column) => column.notNull())
      .addColumn('edge_id', 'text')
      .addColumn('area', 'text', (column) => column.notNull())
      .addColumn('at', 'bigint', (column) => column.notNull())
      .addColumn('hash', 'text', (column) => column.notNull())
      .addColumn('source', 'text', (column) => column.notNull())
      .addColumn('change_id', 'text')
      .addColumn('user_name', 'text')
      .addColumn('previous_id', 'text')
      .addColumn('summary', 'text')
      .addColumn('content', 'text', (column) => column.notNull())
      .execute();

    const indexes = {
      versions_by_subject: ['manager_id', 'resource', 'params', 'at'],
      versions_by_time: ['manager_id', 'at'],
      versions_by_edge: ['edge_id', 'at'],
      versions_by_change: ['change_id'],
    };
    for (const [name, columns] of Object.entries(indexes))
      await db.schema.createIndex(name).on('versions').columns(columns).execute();

    await db.schema
      .createTable('edge_marks')
      .addColumn('manager_id', 'text', (column) => column.notNull())
      .addColumn('edge_id', 'text', (column) => column.notNull())
      .addColumn('mark', 'text', (column) => column.notNull())
      .addPrimaryKeyConstraint('edge_marks_key', ['manager_id', 'edge_id'])
      .execute();

    await db.schema
      .createTable('rollbacks')
      .addColumn('change_id', 'text', (column) => column.primaryKey())
      .addColumn('manager_id', 'text', (column) => column.notNull())
      .addColumn('user_name', 'text', (column) => column.notNull())
      .addColumn('title', 'text', (column) => column.notNull())
      .addColumn('area', 'text', (column) => column.notNull())
      .addColumn('edge_id', 'text')
      .addColumn('due_at', 'bigint', (column) => column.notNull())
      .addColumn('state', 'text', (column) => column.notNull())
      .addColumn('detail', 'text')
      .addColumn('sealed', 'text', (column) => column.notNull())
      .execute();
  },
};
