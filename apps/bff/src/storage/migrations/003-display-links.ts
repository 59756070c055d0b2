import type { Migration } from 'kysely';

export const displayLinks: Migration = { async up() {} };
