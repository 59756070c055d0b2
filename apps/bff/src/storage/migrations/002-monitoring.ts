import type { Migration } from 'kysely';

const MEASURES = [
  'edges',
  'red',
  'yellow',
  'in_kbps',
  'out_kbps',
  'connections',
  'tunnels',
  'tunnels_up',
  'ssl_vpn_sessions',
  'members',
  'members_up',
  'blocked_flows',
];

export const monitoring: Migration = {
  async up(db) {
    await db.schema
      .createTable('fleet_state')
      .addColumn('manager_id', 'text', (column) => column.notNull())
      .addColumn('part', 'text', (column) => column.notNull())
      .addColumn('revision', 'bigint', (column) => column.notNull())
      .addColumn('body', 'text', (column) => column.notNull())
      .addPrimaryKeyConstraint('fleet_state_key', ['manager_id', 'part'])
      .execute();

    let trends = db.schema
      .createTable('trends')
      .addColumn('manager_id', 'text', (column) => column.notNull())
      .addColumn('step', 'bigint', (column) => column.notNull())
      .addColumn('at', 'bigint', (column) => column.notNull())
      .addColumn('tenant', 'text', (column) => column.notNull())
      .addColumn('datacenter_id', 'text', (column) => column.notNull())
      .addColumn('samples', 'bigint', (column) => column.notNull())
      .addPrimaryKeyConstraint('trends_key', ['manager_id', 'step', 'at', 'tenant', 'datacenter_id']);
    for (const measure of MEASURES) trends = trends.addColumn(measure, 'bigint', (column) => column.notNull());
    await trends.execute();

    await db.schema
      .createTable('alerts')
      .addColumn('id', 'text', (column) => column.primaryKey())
      .addColumn('manager_id', 'text', (column) => column.notNull())
      .addColumn('open_key', 'text')
      .addColumn('kind', 'text', (column) => column.notNull())
      .addColumn('severity', 'text', (column) => column.notNull())
      .addColumn('title', 'text', (column) => column.notNull())
      .addColumn('detail', 'text', (column) => column.notNull())
      .addColumn('edge_id', 'text')
      .addColumn('edge_name', 'text')
      .addColumn('raised_at', 'bigint', (column) => column.notNull())
      .addColumn('cleared_at', 'bigint')
      .addColumn('posted', 'text', (column) => column.notNull())
      .addUniqueConstraint('alerts_open_once', ['manager_id', 'open_key'])
      .execute();
    await db.schema.createIndex('alerts_by_clearing').on('alerts').columns(['manager_id', 'cleared_at']).execute();
  },
};
