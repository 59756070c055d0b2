import * as z from 'zod';

import { call, defineReport, type Params, type Reader, type WorkState } from '../../resource.ts';
import { list } from '../../schema/fields.ts';

const JOBS = '/api/2.0/services/taskservice/job';
export const LISTED_JOBS = 100;

const jobSchema = z.object({
  id: z.string(),
  name: z.string().optional(),
  status: z.string(),
  startTimeMillis: z.number().optional(),
  endTimeMillis: z.number().optional(),
  taskInstances: list(
    z.object({ name: z.string(), taskStatus: z.string().optional(), statusMessage: z.string().optional() }),
    { item: 'taskInstance' },
  ),
});

export type Job = z.output<typeof jobSchema>;

const jobReply = {
  area: 'managerSettings',
  scopes: () => ['jobs'],
  cacheSeconds: 2,
  root: 'jobInstances',
  schema: list(jobSchema, { item: 'jobInstance' }),
} as const;

export const managerJobs = defineReport({
  name: 'manager-jobs',
  title: 'Jobs',
  route: '/manager/jobs',
  read: call('GET', `${JOBS}?startIndex=0&pageSize=${LISTED_JOBS}&sortBy=startTime&sortOrderAscending=false`, 'nsx'),
  ...jobReply,
});

export const managerJob = defineReport({
  name: 'manager-job',
  title: 'Job',
  route: '/manager/jobs/{jobId}',
  read: call('GET', `${JOBS}/{jobId}`, 'nsx'),
  ...jobReply,
});

export function isRunning({ status }: Job): boolean {
  return status !== 'COMPLETED' && status !== 'FAILED';
}

export function messagesOf({ taskInstances }: Job): string {
  return taskInstances.flatMap(({ statusMessage }) => statusMessage ?? []).join(' ');
}

/** The `work` of an action that may answer with a job's id. Where no job can be read, `verify` alone decides. */
export async function followJob(read: Reader, _params: Params, jobId: string | undefined): Promise<WorkState> {
  const [job] = jobId === undefined ? [] : await read(managerJob, { jobId }).catch(() => []);
  if (job?.status !== 'FAILED') return { running: job !== undefined && isRunning(job) };
  return { running: false, failure: `The manager accepted it, and then its job failed. ${messagesOf(job)}`.trim() };
}
