import { ProcessLocks, type Locks } from './locks.ts';

/** What the consoles that share a database have to agree on. A console alone on SQLite agrees with itself. */
export interface Cluster {
  /** This process, among the others. */
  readonly instance: string;
  readonly locks: Locks;
  isAlive(instance: string): Promise<boolean>;
  /**
   * Calls `work` whenever this process becomes the only one with the duty `name`. The signal is aborted when it loses
   * that duty or shuts down.
   */
  lead(name: string, work: (leading: AbortSignal) => void): void;
  /** Tells the other processes, if it can. A message is JSON of at most a few kilobytes. */
  publish(topic: string, message: unknown): void;
  /** Hears what the others publish. `undefined` means that messages may have been missed. */
  subscribe<Message>(topic: string, listener: (message: Message | undefined) => void): void;
  close(): Promise<void>;
}

export function soloCluster(stopping: AbortSignal): Cluster {
  const instance = crypto.randomUUID();
  return {
    instance,
    locks: new ProcessLocks(),
    isAlive: async (other) => other === instance,
    lead: (_name, work) => work(stopping),
    publish() {},
    subscribe() {},
    async close() {},
  };
}
