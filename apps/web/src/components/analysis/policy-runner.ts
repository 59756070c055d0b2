import type { Answers, Requests, TaskName } from '@parapet/policy/tasks';

/** One finished worker is kept, so that the next edit does not wait for a new one to load. */
let spare: Worker | undefined;

/** Runs an analysis, a trace or an impact off the page's thread. Aborting ends the work at once. */
export function runPolicyTask<Name extends TaskName>(
  name: Name,
  request: Requests[Name],
  signal?: AbortSignal,
): Promise<Answers[Name]> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const worker = spare ?? new Worker(new URL('./policy-worker.ts', import.meta.url), { type: 'module' });
    spare = undefined;
    worker.postMessage({ name, request });

    const settled = new AbortController();
    const untilSettled = { signal: settled.signal };
    const fail = (reason: unknown): void => {
      settled.abort();
      worker.terminate();
      reject(reason);
    };
    const answer = ({ data }: MessageEvent<Answers[Name]>): void => {
      settled.abort();
      spare?.terminate();
      spare = worker;
      resolve(data);
    };

    worker.addEventListener('message', answer, untilSettled);
    worker.addEventListener(
      'error',
      ({ message }) => fail(new Error(message || 'The analysis could not be loaded. Reload the page.')),
      untilSettled,
    );
    signal?.addEventListener('abort', () => fail(signal.reason), untilSettled);
  });
}
