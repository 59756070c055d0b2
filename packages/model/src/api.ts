/** The parts of Parapet's JSON API that no resource declares. */
import * as z from 'zod';

import { AREAS, type Area } from './roles.ts';
import { differenceSchema } from './schema/difference-schema.ts';

export const API_ROOT = '/api/v1';

/** Browsers send it with every request. Other sites cannot, which stops request forgery. */
export const CLIENT_HEADER = 'X-Parapet-Client';
/** Its value on a request that no person caused, which does not keep a sign-in alive. */
export const CLIENT_IDLE = 'idle';

export interface Envelope<Data> {
  data: Data;
  fetchedAt: string;
  stale: boolean;
}

const fieldErrorSchema = z.object({ path: z.string(), message: z.string() });

export const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.number(),
  detail: z.string(),
  /** The last part of `type`, to switch on. */
  code: z.string(),
  errors: z.array(fieldErrorSchema).optional(),
  /** The manager's own codes and words. */
  causes: z.array(z.object({ code: z.string().optional(), message: z.string() })).optional(),
  managerStatus: z.number().optional(),
  /** For a change: the step that failed, from 0, and the journal entry. */
  step: z.number().optional(),
  changeId: z.string().optional(),
});

export const managerSchema = z.object({ id: z.string(), name: z.string() });

export const consoleSchema = z.object({
  version: z.string(),
  managers: z.array(managerSchema),
  /** Present when the console runs on its simulator. */
  demoAccounts: z.array(z.object({ user: z.string(), password: z.string(), role: z.string() })).optional(),
});

export const signInSchema = z.strictObject({ user: z.string().min(1).max(255), password: z.string().min(1).max(1024) });

export const sessionSchema = z.object({
  user: z.string(),
  role: z.string(),
  /** The account's scope is known to be everything. */
  global: z.boolean(),
  /** Where the role came from, if the manager would not tell the account itself. */
  roleFrom: z.enum(['service-account', 'setting', 'nowhere']).optional(),
  /** The console was started with `--read-only`. */
  readOnly: z.boolean(),
});

export const stepSchema = z.strictObject({
  resource: z.string().max(100),
  operation: z.enum(['replace', 'add', 'edit', 'remove', 'run']),
  params: z.record(z.string(), z.string()).default({}),
  data: z.unknown().optional(),
  ifMatch: z.string().max(200).optional(),
  /** A placeholder, `new:...`, by which later steps refer to the item that this one adds. */
  as: z.string().startsWith('new:').max(300).optional(),
});

export const MAX_STEPS = 500;

export const changeRequestSchema = z.strictObject({
  reason: z.string().max(1000).optional(),
  /** Roll the change back after this long, unless someone confirms it. */
  rollbackSeconds: z.int().min(1).max(3600).optional(),
  steps: z.array(stepSchema).min(1).max(MAX_STEPS),
});

const stepPreviewSchema = z.object({
  resource: z.string(),
  operation: stepSchema.shape.operation,
  params: z.record(z.string(), z.string()),
  title: z.string(),
  differences: z.array(differenceSchema),
  warnings: z.array(z.string()),
  /** Secrets that the write would erase, which have to be typed again. */
  secretsNeeded: z.array(z.object({ path: z.string(), label: z.string() })),
  /** For an action that sets something: the input that would set it back. */
  previous: z.unknown().optional(),
});

export const previewSchema = z.object({
  /** False when nothing would be sent. */
  changed: z.boolean(),
  slow: z.boolean(),
  /** Those of all steps together. */
  differences: z.array(differenceSchema),
  steps: z.array(stepPreviewSchema),
});

export const areaSchema = z.enum(Object.keys(AREAS).filter((name): name is Area => name in AREAS));

export const OUTCOMES = ['pending', 'applied', 'not-applied', 'partial', 'unknown', 'refused'] as const;

export const journalEntrySchema = z.object({
  id: z.string(),
  number: z.number(),
  at: z.string(),
  finishedAt: z.string().optional(),
  managerId: z.string(),
  user: z.string(),
  role: z.string(),
  address: z.string(),
  kind: z.string(),
  area: areaSchema.optional(),
  edgeId: z.string().optional(),
  edgeName: z.string().optional(),
  title: z.string(),
  reason: z.string().optional(),
  outcome: z.enum(OUTCOMES),
  detail: z.string().optional(),
  steps: z.array(stepPreviewSchema),
});

export const changeResultSchema = z.object({
  /** The journal entry. Missing when there was nothing to send. */
  changeId: z.string().optional(),
  outcome: z.enum(['applied', 'unchanged', 'pending']),
  /** Where the manager stored something other than what was sent. */
  notes: z.array(z.string()),
  /** For each step: the id of what it created, and what the manager answered to an action. */
  steps: z.array(z.object({ id: z.string().optional(), result: z.unknown().optional() })),
  /** For an applied change: whether `changes/{changeId}/undo` can take all of it back. */
  undoable: z.boolean().optional(),
});

export type Problem = z.output<typeof problemSchema>;
export type ConsoleInfo = z.output<typeof consoleSchema>;
export type Session = z.output<typeof sessionSchema>;
export type Step = z.output<typeof stepSchema>;
export type ChangeRequest = z.output<typeof changeRequestSchema>;
export type StepPreview = z.output<typeof stepPreviewSchema>;
export type Preview = z.output<typeof previewSchema>;
export type Outcome = (typeof OUTCOMES)[number];
export type JournalEntry = z.output<typeof journalEntrySchema>;
export type ChangeResult = z.output<typeof changeResultSchema>;

/** Sent to browsers, as the event `changed`, when what was read from these scopes is out of date. */
export interface ChangedEvent {
  scopes: string[];
}

/** Announced when nobody can say what has changed. */
export const EVERY_SCOPE = '*';

/** Announced when an account has changed, so that every open sign-in is checked again. */
export const SESSIONS_SCOPE = 'sessions';

/** The scope of the journal, which changes with every entry. */
export const JOURNAL_SCOPE = 'journal';

/** An ETag is `"<configuration>.<body>"`. Only the first part decides whether a write conflicts. */
export function configurationTag(etag: string): string {
  return etag.replace(/^W\//, '').replaceAll('"', '').split('.')[0] ?? '';
}
