/** The entry of the worker thread, and a bundle of its own. */
import { parentPort } from 'node:worker_threads';

import { runTask, type Task } from '@parapet/policy/tasks';

parentPort?.on('message', (task: Task) => parentPort?.postMessage(runTask(task)));
