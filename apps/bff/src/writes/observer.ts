import type { ChangeRequest, ChangeResult } from '@parapet/model/api';

import type { NewEntry } from '../journal/journal.ts';
import type { WriteContext } from './plan.ts';
import type { Ending, PlannedStep } from './send-steps.ts';

export interface PlannedChange {
  context: WriteContext;
  request: ChangeRequest;
  steps: PlannedStep[];
}

export interface JournalledChange extends PlannedChange {
  changeId: string;
  entry: NewEntry;
}

/** Work that hangs on the write path, such as history. `before`, `ended` and `after` run while the change holds its locks. */
export interface WriteObserver {
  /** May refuse a change, in a dry run too. */
  admit?(change: PlannedChange): Promise<void>;
  /** Adds to a step's warnings, in a dry run too. */
  warn?(change: PlannedChange, step: PlannedStep): Promise<string[]>;
  /** If it fails, the change is not sent. */
  before?(change: JournalledChange): Promise<void>;
  /** Stores what has to be in place before the outcome is. It is repeated while storage is away. */
  ended?(change: JournalledChange, ending: Ending, at: number): Promise<void>;
  /** May add to the change's result. Its failure is logged, and changes nothing. */
  after?(change: JournalledChange, ending: Ending): Promise<Pick<ChangeResult, 'undoable'> | void>;
}
