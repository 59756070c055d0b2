import { flowPage } from '@parapet/model/resources/flows/flow';
import { flowQueryFields, flowQuerySchema, flowSummarySchema } from '@parapet/model/resources/flows/flow-summary';
import * as z from 'zod';

import { envelopeOf, MANAGER_ROOT, type Feature } from '../http/api-route.ts';
import { parseInput } from '../http/problem.ts';
import { idParam } from '../reads/parameters.ts';
import { checkMayRead } from '../reads/read-path.ts';
import { wantsFresh } from '../reads/send-snapshot.ts';
import { FlowJobs } from './flow-jobs.ts';

const progressField = { progress: z.enum(['true', 'false']).optional() };
const requestSchema = z.object({ contextId: idParam, ...progressField });

export const flowsFeature: Feature = {
  routes({ stopping }) {
    const jobs = new FlowJobs(stopping);

    return [
      {
        method: 'GET',
        path: `${MANAGER_ROOT}/flows/{contextId}`,
        summary: 'Flows of a range, summed up',
        tag: flowPage.area,
        access: 'account',
        query: { ...flowQueryFields, ...progressField },
        reply: envelopeOf(flowSummarySchema),
        async handle({ manager, account, request, response }) {
          checkMayRead(account, flowPage);
          const { contextId, progress } = parseInput(requestSchema, { ...request.query, ...request.params });
          const gone = new AbortController();
          response.once('close', () => gone.abort());

          return jobs.summarise({
            manager,
            account,
            contextId,
            query: parseInput(flowQuerySchema, request.query),
            progress: progress === 'true',
            fresh: wantsFresh(request),
            gone: gone.signal,
          });
        },
      },
    ];
  },
};
