import {
  changeRequestSchema,
  changeResultSchema,
  journalEntrySchema,
  previewSchema,
  type ChangeRequest,
  type ChangeResult,
  type Preview,
} from '@parapet/model/api';
import * as z from 'zod';

import { addressOf } from '../accounts/authenticate.ts';
import { envelope, envelopeOf, MANAGER_ROOT, managerPath, type AccountCall, type ApiRoute } from '../http/api-route.ts';
import { parseInput } from '../http/problem.ts';
import { viewerOf } from '../journal/journal-routes.ts';

export const writeQuery = z.object({
  dryRun: z.enum(['true', 'false']).optional(),
  reason: changeRequestSchema.shape.reason,
  rollbackSeconds: z.coerce.number().int().min(1).max(3600).optional(),
});

/** Runs a change as the request asks: as a dry run, tracked (`Prefer: respond-async`), or to its end. */
export async function runChange(
  { manager, account, request, response }: AccountCall,
  change: ChangeRequest,
): Promise<Preview | ChangeResult> {
  const { dryRun, ...options } = parseInput(writeQuery, request.query);
  const author = { account, address: addressOf(request) };
  if (dryRun === 'true') return manager.writes.preview(author, { ...options, ...change });

  const result = await manager.writes.apply(
    author,
    { ...options, ...change },
    /\brespond-async\b/.test(request.get('prefer') ?? ''),
  );
  if (result.outcome === 'pending') response.status(202).location(`${managerPath(manager)}/changes/${result.changeId}`);
  return result;
}

export const changeRoutes: ApiRoute[] = [
  {
    method: 'POST',
    path: `${MANAGER_ROOT}/changes`,
    summary: 'Make several writes as one reviewed change',
    access: 'account',
    accountCheck: 'usual',
    query: writeQuery.shape,
    body: changeRequestSchema,
    reply: z.union([changeResultSchema, previewSchema]),
    handle: async (call) => runChange(call, parseInput(changeRequestSchema, call.request.body)),
  },
  {
    method: 'GET',
    path: `${MANAGER_ROOT}/changes/{changeId}`,
    summary: 'One change. If its outcome is unknown, a read tries to settle it first',
    access: 'account',
    reply: envelopeOf(journalEntrySchema),
    handle: async ({ manager, account, request }) =>
      envelope(
        await manager.writes.describe(account, String(request.params.changeId), await viewerOf(manager, account)),
      ),
  },
];
