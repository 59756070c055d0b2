import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

import type { Answers, Requests, TaskName } from '@parapet/policy/tasks';
import { Semaphore } from 'async-mutex';

const HEAP_MEGABYTES = 1024;

/** An idle worker ends, which gives back the memory of the largest policy that it has seen. */
const IDLE_MILLISECONDS = 30_000;

function startWorker(): Worker {
  const entry = import.meta.url.endsWith('.ts') ? 'source-worker.js' : 'policy-worker.js';
  return new Worker(new URL(entry, import.meta.url), {
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
    execArgv: [],
  });
}

export interface RunOptions {
  /** Lets tasks that someone is waiting for go first. */
  background?: boolean;
  /** Drops the task, whether it is waiting or running. */
  signal?: AbortSignal | undefined;
}

/** Runs analyses, traces and impacts in one worker thread, one at a time. It keeps no process alive while idle. */
export class PolicyRunner {
  private readonly turn = new Semaphore(1);
  private readonly stopping = new AbortController();
  private worker: Worker | undefined;
  private idle: NodeJS.Timeout | undefined;

  run<Name extends TaskName>(name: Name, request: Requests[Name], options: RunOptions = {}): Promise<Answers[Name]> {
    const work = async (): Promise<Answers[Name]> => {
      this.stopping.signal.throwIfAborted();
      options.signal?.throwIfAborted();
      clearTimeout(this.idle);
      const worker = (this.worker ??= startWorker());
      const running = new AbortController();
      const drop = (): void => running.abort();
      const signals = [this.stopping.signal, options.signal];
      for (const signal of signals) signal?.addEventListener('abort', drop);

      try {
        worker.ref();
        worker.postMessage({ name, request });
        const [answer] = await once(worker, 'message', { signal: running.signal });
        worker.unref();
        this.idle = setTimeout(() => void this.endWorker(), IDLE_MILLISECONDS).unref();
        return answer;
      } catch (error) {
        await this.endWorker();
        if (!(error instanceof Error && 'code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY')) throw error;
        const message = `This policy is too complex to analyse: it needs more than ${HEAP_MEGABYTES} MB of memory.`;
        return { status: 'too-complex', message };
      } finally {
        for (const signal of signals) signal?.removeEventListener('abort', drop);
      }
    };
    return this.turn.runExclusive(work, 1, options.background ? 0 : 1);
  }

  /** Rejects every task that is waiting or running, and all later ones. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await this.turn.runExclusive(() => this.endWorker());
  }

  private async endWorker(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    clearTimeout(this.idle);
    await worker?.terminate();
  }
}
