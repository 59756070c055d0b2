import { statePart, type Estate } from '../estate.ts';
import { page } from '../http/paging.ts';
import { ok, route, type Route } from '../http/route.ts';
import { notFound, Refusal } from '../refusal.ts';
import { node, type Content } from '../xml.ts';

const JOBS = '/api/2.0/services/taskservice/job';
const JOB_MS = 200;
const HOUR = 3_600_000;

interface Job {
  id: string;
  name: string;
  status: 'EXECUTING' | 'COMPLETED' | 'FAILED';
  message?: string | undefined;
  startedAt: number;
  endedAt?: number;
}

const PAST_JOBS: [hoursAgo: number, name: string, failure?: string][] = [
  [71, 'Prepare cluster for VXLAN'],
  [49, 'Synchronise inventory with vCenter'],
  [26, 'Expand network scope', 'The host fra-esx-08.example.com is not responding.'],
  [25, 'Synchronise inventory with vCenter'],
  [1, 'Synchronise inventory with vCenter'],
];

const jobsOf = statePart((estate: Estate): Job[] =>
  PAST_JOBS.map(([hoursAgo, name, message], index) => {
    const startedAt = Date.now() - hoursAgo * HOUR;
    const status = message ? 'FAILED' : 'COMPLETED';
    return { id: estate.nextId('jobdata'), name, status, message, startedAt, endedAt: startedAt + 9000 * (index + 2) };
  }),
);

/** Accepts work that is done a moment later, and gives its job's id. A `Refusal` from the work fails the job. */
export function startJob(estate: Estate, name: string, work: () => void): string {
  const jobs = jobsOf(estate);
  const job: Job = { id: estate.nextId('jobdata'), name, status: 'EXECUTING', startedAt: Date.now() };
  jobs.push(job);

  setTimeout(() => {
    job.endedAt = Date.now();
    try {
      work();
      job.status = 'COMPLETED';
    } catch (error) {
      job.status = 'FAILED';
      job.message = error instanceof Refusal ? error.message : `Simulator fault: ${String(error)}`;
    }
  }, JOB_MS).unref();
  return job.id;
}

function jobInstance({ id, name, status, message, startedAt, endedAt }: Job): Content {
  return {
    id,
    name,
    status,
    startTimeMillis: startedAt,
    endTimeMillis: endedAt,
    taskInstances: { taskInstance: { name, taskStatus: status, statusMessage: message } },
  };
}

export const jobRoutes: Route[] = [
  route(`GET ${JOBS}`, 'read', (request) => {
    const jobs = jobsOf(request.estate);
    const sorted = request.query.get('sortOrderAscending') === 'false' ? jobs.toReversed() : jobs;
    const { items } = page(request, sorted, { start: 'startIndex', size: 'pageSize', defaultSize: 10 });
    return ok(node('jobInstances', { jobInstance: items.map(jobInstance) }));
  }),

  route(`GET ${JOBS}/{jobId}`, 'read', ({ estate, params: { jobId = '' } }) => {
    const job = jobsOf(estate).find(({ id }) => id === jobId);
    if (!job) throw notFound(jobId);
    return ok(node('jobInstances', { jobInstance: jobInstance(job) }));
  }),
];
