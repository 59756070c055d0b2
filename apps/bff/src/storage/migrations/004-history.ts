import type { Migration } from 'kysely';

export const history: Migration = { async up() {} };
