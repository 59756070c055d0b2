import type { Envelope } from '@parapet/model/api';
import {
  foundSchema,
  MAX_QUERY_LENGTH,
  MAX_RESULTS,
  SEARCH_ROUTE,
  USES_ROUTE,
  type Found,
} from '@parapet/model/resources/search/search';
import * as z from 'zod';

import { envelopeOf, MANAGER_ROOT, type AccountCall, type Feature } from '../http/api-route.ts';
import { parseInput, ProblemError } from '../http/problem.ts';
import { idParam } from '../reads/parameters.ts';
import { Indexes } from './indexes.ts';
import { search, usesOf, type Searchable } from './query.ts';

const LIMIT_HELP = `Use a whole number from 1 to ${MAX_RESULTS}.`;
const limit = z.coerce.number(LIMIT_HELP).int(LIMIT_HELP).min(1, LIMIT_HELP).max(MAX_RESULTS, LIMIT_HELP).default(50);
const q = z.string('Give one text to search for.').max(MAX_QUERY_LENGTH, `Use at most ${MAX_QUERY_LENGTH} characters.`);

const searchInput = z.object({ q: q.default(''), limit });
const usesInput = z.object({ objectId: idParam, limit });

const common = { method: 'GET', tag: 'search', access: 'account', reply: envelopeOf(foundSchema) } as const;

export const searchFeature: Feature = {
  routes(services) {
    const indexes = new Map([...services.managers].map(([id, manager]) => [id, new Indexes(services, manager)]));

    const ask = async (
      { manager, account }: AccountCall,
      match: (searchable: Searchable) => Omit<Found, 'coverage'>,
    ): Promise<Envelope<Found>> => {
      const index = await indexes.get(manager.id)?.of(account);
      if (!index) throw new ProblemError('not-found', 'This console has no manager with that id.');
      const { fetchedAt, stale } = index.age();
      const data = { ...match(index.searchable(account.role)), coverage: index.coverage() };
      return { data, fetchedAt: new Date(fetchedAt).toISOString(), stale };
    };

    return [
      {
        ...common,
        path: MANAGER_ROOT + SEARCH_ROUTE,
        summary: 'Whatever has a name, id, address or port, as far as the fleet is indexed',
        query: searchInput.shape,
        async handle(call: AccountCall) {
          const input = parseInput(searchInput, call.request.query);
          return ask(call, (searchable) => search(searchable, input.q, input.limit));
        },
      },
      {
        ...common,
        path: MANAGER_ROOT + USES_ROUTE,
        summary: 'The rules and groups that use an object, as far as the fleet is indexed',
        query: { limit },
        async handle(call: AccountCall) {
          const input = parseInput(usesInput, { ...call.request.query, ...call.request.params });
          return ask(call, (searchable) => usesOf(searchable, input.objectId, input.limit));
        },
      },
    ];
  },
};
