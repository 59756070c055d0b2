import type { Migration } from 'kysely';

export const access: Migration = {
  async up(db) {
    await db.schema
      .createTable('refused_credentials')
      .addColumn('manager_id', 'text', (column) => column.notNull())
      .addColumn('credential_hash', 'text', (column) => column.notNull())
      .addColumn('user_hash', 'text', (column) => column.notNull())
      .addColumn('retry_at', 'bigint', (column) => column.notNull())
      .addPrimaryKeyConstraint('refused_credentials_key', ['manager_id', 'credential_hash'])
      .execute();

    await db.schema.alterTable('display_links').addColumn('expires_at', 'bigint').execute();
  },
};
