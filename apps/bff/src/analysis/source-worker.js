/** Starts the worker from source, in tests and development. A worker inherits no TypeScript loader. */
import { register } from 'tsx/esm/api';

register();
await import('./policy-worker.ts');
