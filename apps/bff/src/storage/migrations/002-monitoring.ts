import type { Migration } from 'kysely';

export const monitoring: Migration = { async up() {} };
