import { API_ROOT, journalEntrySchema, OUTCOMES } from '@parapet/model/api';
import * as z from 'zod';

import { envelope, envelopeOf, type ApiRoute } from '../http/api-route.ts';
import { parseInput } from '../http/problem.ts';

const filterSchema = z.object({
  outcome: z.enum(OUTCOMES).optional(),
  kind: z.string().optional(),
  edgeId: z.string().optional(),
  limit: z.coerce.number().int().min(1).max(1000).default(100),
});

export const journalRoutes: ApiRoute[] = [
  {
    method: 'GET',
    path: `${API_ROOT}/audit`,
    summary: 'The journal of changes and sign-ins, newest first',
    access: 'account',
    query: filterSchema.shape,
    reply: envelopeOf(z.array(journalEntrySchema)),
    handle: async ({ services, account, request }) =>
      envelope(await services.journal.list(account, parseInput(filterSchema, request.query))),
  },
];
