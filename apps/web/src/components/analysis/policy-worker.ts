/** The entry of the page's worker. */
import '~/app/no-eval.ts';

import { runTask, type Task } from '@parapet/policy/tasks';

self.addEventListener('message', ({ data }: MessageEvent<Task>) => self.postMessage(runTask(data)));
