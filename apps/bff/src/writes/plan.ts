/** What the write path asks of each kind of step, and what the planners of all kinds share. */
import type { Step, StepPreview } from '@parapet/model/api';
import { inputSchemaOf, routeParams, type Call, type Params, type Writable } from '@parapet/model/resource';
import { writeRefusal, type Area } from '@parapet/model/roles';
import { complete } from '@parapet/model/schema/complete';
import { describeError } from '@parapet/model/schema/describe-error';
import type { Names } from '@parapet/model/schema/difference';
import { readTyped } from '@parapet/model/schema/read-typed';
import { shapeOf } from '@parapet/model/schema/shape';
import { withPlaceholders } from '@parapet/model/schema/transform';
import { typeErrors, validate } from '@parapet/model/schema/validate';
import { fieldsOf } from '@parapet/model/schema/values';
import type { CallOptions, ManagerClient, Reply } from '@parapet/vshield/client/manager-client';

import type { Account } from '../accounts/account.ts';
import type { Held } from '../cluster/locks.ts';
import { invalidFields, ProblemError } from '../http/problem.ts';
import type { ReadPath } from '../reads/read-path.ts';
import type { ManagerSettings } from '../settings.ts';
import type { Keys } from '../storage/keys.ts';
import type { Probe } from './read-back.ts';

export interface WriteContext {
  account: Account;
  client: ManagerClient;
  reads: ReadPath;
  keys: Keys;
  settings: ManagerSettings;
  /** Aborted when Parapet begins to shut down. */
  stopping: AbortSignal;
  /** The items that earlier steps add, by placeholder. */
  added: Map<string, { name?: string | undefined; id?: string | undefined }>;
  /** The step puts back what the manager held, so it is not validated. */
  restoring?: boolean;
  /** The change's locks. A dry run has none. */
  held?: Held;
  /** What earlier writes of unknown outcome would leave, should they still land. */
  doubts?: Probe[];
}

export interface Target<Resource extends Writable = Writable> {
  step: Step;
  resource: Resource;
  params: Params;
}

export interface Sent {
  /** The id of what was created. */
  id?: string | undefined;
  result?: unknown;
}

export interface Plan {
  preview: Pick<StepPreview, 'differences' | 'warnings' | 'secretsNeeded' | 'previous'>;
  /** False when there is nothing to send. */
  changed: boolean;
  slow: boolean;
  /** Every secret that the step knows, to keep out of error messages. */
  secrets: string[];
  /** What it replaces and what with, for history. An action has neither. */
  data?: { before: unknown; intended: unknown; names: Names };
  /** What a read has to find for the step to count as applied. Nothing, if no read can tell. */
  probe(): Probe | undefined;
  /** Notes what it has done in `sent` as it goes, so that a step of several calls can be undone from halfway. */
  send(sent: Sent & { started?: boolean }): Promise<void>;
  /** The step that undoes this one, if there is one. Whoever sends it adds the version. */
  inverse(sent: Sent): Step | undefined;
}

export function checkMayWrite(account: Account, areas: readonly Area[], managerWide = false): void {
  const refusal = areas.map((area) => writeRefusal(account, area, managerWide)).find(Boolean);
  if (refusal) throw new ProblemError('forbidden', refusal);
}

/** The parameters of a call's address that the input has fields for. */
export function paramsFrom(call: Call, input: unknown): Params {
  const fields = fieldsOf(input);
  return Object.fromEntries(
    routeParams(call.path).flatMap((name) => (fields[name] === undefined ? [] : [[name, String(fields[name])]])),
  );
}

export async function sendWrite(
  { client, account, settings, held }: WriteContext,
  call: Call,
  params: Params,
  options: CallOptions = {},
): Promise<Reply> {
  await held?.keep(1000 * (call.slow ? settings.slowSeconds : settings.writeSeconds));
  return client.send(call, params, account, { ...options, write: true });
}

export function checkTypes({ step, resource }: Target): void {
  if (step.operation === 'remove' || (step.operation === 'run' && step.data === undefined)) return;
  const errors = typeErrors(shapeOf(inputSchemaOf(resource)), step.data ?? null);
  if (errors.length > 0) throw invalidFields(errors);
}

export interface Checked {
  /** The input made whole, or nothing for a removal. */
  after: unknown;
  ruleContext: unknown;
  names: Names;
  warnings: string[];
  /** `after` with the ids that earlier steps have created by now. */
  resolved(): unknown;
}

/** Completes a step's data from what is stored, and applies the declaration's rules to it. */
export async function checkInput(
  context: WriteContext,
  { step, resource, params }: Target,
  before: unknown,
): Promise<Checked> {
  const { account, reads, added } = context;
  const schema = inputSchemaOf(resource);
  const shape = shapeOf(schema);
  const given = step.operation === 'remove' ? undefined : complete(shape, step.data, before);
  const typed = context.restoring ? { data: given, warnings: [] } : readTyped(shape, given, before);
  const after = typed.data;

  withPlaceholders(shape, after, (id) => {
    if (!added.has(id)) throw new ProblemError('invalid', `No earlier step of this change adds “${id}”.`);
    return id;
  });

  const load = async (fresh: boolean): Promise<unknown> => resource.context?.(reads.reader(account, { fresh }), params);
  const errorsWith = (ruleContext: unknown): ReturnType<typeof validate> =>
    after === undefined || context.restoring
      ? []
      : validate(schema, after, before, (data) => resource.check?.(data, ruleContext, params) ?? []);

  let ruleContext = await load(false);
  let errors = errorsWith(ruleContext);
  if (errors.length > 0 && resource.context) {
    // What the input refers to may be newer than the cache.
    ruleContext = await load(true);
    errors = errorsWith(ruleContext);
  }
  if (errors.length > 0) throw invalidFields(errors);

  checkMayWrite(account, resource.areas?.({ before, after }) ?? []);
  const actor = { user: account.user, serviceUser: context.settings.serviceAccount?.user };
  const declaredNames = resource.names?.(ruleContext);

  return {
    after,
    ruleContext,
    names: (id, form) => added.get(id)?.name ?? declaredNames?.(id, form),
    warnings: [
      ...typed.warnings.map((warning) => describeError(shape, after, warning)),
      ...(resource.warnings?.({ before, after }, ruleContext, params, actor) ?? []),
    ],
    resolved: () => withPlaceholders(shape, after, (id) => added.get(id)?.id),
  };
}
