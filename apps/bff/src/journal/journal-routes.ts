import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

import { API_ROOT, journalEntrySchema } from '@parapet/model/api';
import { auditFilterSchema, chainStatusSchema } from '@parapet/model/audit';
import { edgeList } from '@parapet/model/resources/edges/edge-list';
import * as z from 'zod';

import type { Account } from '../accounts/account.ts';
import { envelope, envelopeOf, type ApiRoute } from '../http/api-route.ts';
import { parseInput, ProblemError } from '../http/problem.ts';
import type { Manager } from '../services.ts';
import { auditCsv, auditJson } from './audit-export.ts';
import type { Viewer } from './journal-query.ts';

const AUDIT = `${API_ROOT}/audit`;

const exportSchema = auditFilterSchema
  .omit({ limit: true, before: true })
  .extend({ format: z.enum(['csv', 'json']).default('csv') });

/** The account with the edges that it may know of. */
export async function viewerOf(manager: Manager, account: Account): Promise<Viewer> {
  if (account.global) return account;
  const edges = await manager.reads
    .reader(account)(edgeList)
    .catch(() => []);
  return { ...account, edgeIds: edges.map(({ id }) => id) };
}

export const journalRoutes: ApiRoute[] = [
  {
    method: 'GET',
    path: AUDIT,
    summary: 'The audit trail, newest first. While there is a `next`, pass it as `before` for more',
    access: 'account',
    query: auditFilterSchema.shape,
    reply: envelopeOf(z.array(journalEntrySchema)).extend({ next: z.string().optional() }),
    async handle({ services, manager, account, request }) {
      const { entries, next } = await services.journal.page(
        await viewerOf(manager, account),
        parseInput(auditFilterSchema, request.query),
      );
      return { ...envelope(entries), next };
    },
  },
  {
    method: 'GET',
    path: `${AUDIT}/export`,
    summary: 'Every entry that matches, as CSV or JSON, with the head of the chain',
    access: 'account',
    query: exportSchema.shape,
    replyType: 'text/csv',
    async handle({ services: { journal }, manager, account, request, response }) {
      const { format, ...filter } = parseInput(exportSchema, request.query);
      const lines = (format === 'csv' ? auditCsv : auditJson)(
        journal.pages(await viewerOf(manager, account), filter),
        await journal.head(),
      );

      response.attachment(`audit-trail.${format}`);
      await pipeline(Readable.from(lines, { highWaterMark: 1 }), response).catch((error: NodeJS.ErrnoException) => {
        if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
      });
    },
  },
  {
    method: 'GET',
    path: `${AUDIT}/chain`,
    summary: 'Whether any entry of the audit trail was altered or removed',
    access: 'account',
    reply: envelopeOf(chainStatusSchema),
    async handle({ services: { journal }, account }) {
      if (!account.global)
        throw new ProblemError(
          'forbidden',
          'The chain covers every entry, so checking it needs an account with global scope.',
        );
      return envelope(await journal.verify());
    },
  },
];
