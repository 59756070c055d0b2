/** What a safety timer keeps of a change, and how that becomes the change that reverses it. */
import { configurationTag, type Step } from '@parapet/model/api';
import { inputSchemaOf } from '@parapet/model/resource';
import { align, missingSecrets } from '@parapet/model/schema/align';
import { complete } from '@parapet/model/schema/complete';
import { difference } from '@parapet/model/schema/difference';
import { holds } from '@parapet/model/schema/holds';
import { holdsSecret, shapeOf } from '@parapet/model/schema/shape';
import { typedSecrets, withoutSecrets } from '@parapet/model/schema/transform';

import type { Account } from '../accounts/account.ts';
import { ProblemError, toProblem } from '../http/problem.ts';
import type { Found } from '../journal/journal.ts';
import { homeOf } from '../reads/source.ts';
import type { Manager } from '../services.ts';
import { targetOf } from '../writes/plan-step.ts';
import type { Trace } from '../writes/read-back.ts';
import type { PlannedStep } from '../writes/send-steps.ts';

export interface Reversible {
  step: Pick<Step, 'resource' | 'operation' | 'params'>;
  /** What it adds, in words. */
  subject?: string | undefined;
  before: unknown;
  intended: unknown;
  /** The version of what it left, and the id of what it added. The journal's traces come first. */
  leftEtag?: string | undefined;
  createdId?: string | undefined;
}

/** Refuses a step that nobody could reverse unattended. */
export function reversible({ target: { step, resource }, plan, title }: PlannedStep): Reversible {
  const refuse = (why: string): never => {
    throw new ProblemError('invalid', `“${title}” cannot have a safety timer: ${why}.`);
  };
  if (!plan.data) return refuse('an action cannot be taken back');
  if (step.operation === 'remove') refuse('what is deleted would come back under another id');
  if (resource.kind === 'collection' && step.operation === 'add' && !resource.remove)
    refuse('the manager cannot remove it again');

  const { before, intended } = plan.data;
  const shape = shapeOf(inputSchemaOf(resource));
  if (step.operation !== 'add' && holdsSecret(shape)) {
    const back = align(shape, before, intended, true);
    const erases = missingSecrets(shape, back, complete(shape, back, intended)).length > 0;
    if (erases || plan.preview.secretsNeeded.length > 0 || typedSecrets(shape, intended).length > 0)
      refuse('going back would need a secret that Parapet does not keep');
  }
  return {
    step: { resource: step.resource, operation: step.operation, params: step.params },
    subject: plan.preview.differences[0]?.subject,
    before,
    intended: withoutSecrets(shape, intended),
  };
}

export function withTrace(item: Reversible, trace: Trace | null | undefined): Reversible {
  return { ...item, leftEtag: trace?.to, createdId: trace?.id };
}

/** The steps that are known to have reached the manager, and the one of which nobody can tell. */
export function landed(
  all: Reversible[],
  { entry, progress }: Found,
): { items: Reversible[]; doubted?: Reversible | undefined } {
  const doubted = entry.outcome === 'unknown' ? all[progress?.done.length ?? 0] : undefined;
  const traces = progress?.traces;
  // Format 4 has no traces, so there a read decides, for every step that was sent.
  if (!traces) {
    const sent = progress ? all.slice(0, progress.done.length + 1) : all;
    const isKnown = ({ step, createdId }: Reversible): boolean => step.operation !== 'add' || createdId !== undefined;
    return { items: sent.filter(isKnown), doubted: sent.find((item) => !isKnown(item)) };
  }

  const items = all.flatMap((item, index) => {
    const trace = traces[index];
    return trace ? [withTrace(item, trace)] : [];
  });
  return { items, doubted };
}

async function readNow(
  manager: Manager,
  account: Account,
  step: Reversible['step'],
): Promise<{ data: unknown; etag: string }> {
  const { resource, params } = targetOf(step);
  if (resource.kind === 'action') throw new ProblemError('invalid', 'An action cannot be taken back.');

  const { json, etag, stale } = await manager.reads.read(account, resource, params, { fresh: true });
  if (stale) throw new ProblemError('manager-unreachable', 'The manager is not answering.');
  return { data: JSON.parse(json.toString()), etag };
}

/** Throws a conflict rather than overwrite anyone's later change. */
function checkUntouched({ step, leftEtag, intended }: Reversible, now: { data: unknown; etag: string }): void {
  const { resource } = targetOf(step);
  const shape = shapeOf(inputSchemaOf(resource));
  // A tag of format 4 counted the order of sets. Where no secret can hide, the same body is proof enough.
  const sameBody = !holdsSecret(shape) && leftEtag?.split('.')[1] === now.etag.split('.')[1];
  const untouched = leftEtag
    ? sameBody || configurationTag(leftEtag) === configurationTag(now.etag)
    : holds(shape, now.data, intended);
  if (untouched) return;

  const what = step.operation === 'add' ? 'It' : resource.title;
  throw new ProblemError('conflict', `${what} has been changed again since, and that change is not overwritten.`);
}

/** The steps that put back what was replaced. */
export async function reversal(manager: Manager, account: Account, items: Reversible[]): Promise<Step[]> {
  const steps: Step[] = [];

  for (const item of items.filter(({ step }) => step.operation !== 'add').toReversed()) {
    const shape = shapeOf(inputSchemaOf(targetOf(item.step).resource));
    const now = await readNow(manager, account, item.step);
    const data = align(shape, item.before, now.data, true);
    if (difference(shape, now.data, data, '').length === 0) continue;

    checkUntouched(item, now);
    // A timer of format 4 may address an object through a scope that only inherits it.
    const home = homeOf(targetOf(item.step).resource, item.step.params, now.data);
    steps.push({ ...item.step, params: { ...item.step.params, ...home?.params }, data, ifMatch: now.etag });
  }
  return steps;
}

/** The step that removes what was added, unless it has gone already. */
export async function removal(manager: Manager, account: Account, item: Reversible): Promise<Step | undefined> {
  const { step, createdId: id } = item;
  if (!id) throw new ProblemError('conflict', 'The manager did not say which id it gave it.');

  const remove = { resource: step.resource, operation: 'remove', params: { ...step.params, id } } as const;
  const now = await readNow(manager, account, remove).catch((error: unknown) => {
    if (toProblem(error).code !== 'not-found') throw error;
  });
  if (!now) return undefined;

  checkUntouched(item, now);
  return { ...remove, ifMatch: now.etag };
}
