/** What a safety timer keeps of a change, and how that becomes the change that reverses it. */
import { configurationTag, type Step } from '@parapet/model/api';
import { inputSchemaOf } from '@parapet/model/resource';
import { align, missingSecrets } from '@parapet/model/schema/align';
import { complete } from '@parapet/model/schema/complete';
import { difference } from '@parapet/model/schema/difference';
import { holds } from '@parapet/model/schema/holds';
import { holdsSecret, shapeOf } from '@parapet/model/schema/shape';
import { typedSecrets } from '@parapet/model/schema/transform';

import type { Account } from '../accounts/account.ts';
import { ProblemError } from '../http/problem.ts';
import type { Manager } from '../services.ts';
import { targetOf } from '../writes/plan-step.ts';
import type { PlannedStep } from '../writes/send-steps.ts';

export interface Reversible {
  step: Pick<Step, 'resource' | 'operation' | 'params'>;
  before: unknown;
  intended: unknown;
  /** Known once the change has ended: the ETag of what it left, and the id of what it added. */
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
    before,
    intended: step.operation === 'add' ? undefined : intended,
  };
}

export async function readNow(
  manager: Manager,
  account: Account,
  { step }: Reversible,
): Promise<{ data: unknown; etag: string }> {
  const { resource, params } = targetOf(step);
  if (resource.kind === 'action') throw new ProblemError('invalid', 'An action cannot be taken back.');

  const { json, etag, stale } = await manager.reads.read(account, resource, params, { fresh: true });
  if (stale) throw new ProblemError('manager-unreachable', 'The manager is not answering.');
  return { data: JSON.parse(json.toString()), etag };
}

/** The steps that put back what was replaced. It throws a conflict rather than overwrite anyone's later change. */
export async function reversal(manager: Manager, account: Account, items: Reversible[]): Promise<Step[]> {
  const steps: Step[] = [];

  for (const item of items.filter(({ step }) => step.operation !== 'add').toReversed()) {
    const { resource } = targetOf(item.step);
    const shape = shapeOf(inputSchemaOf(resource));
    const now = await readNow(manager, account, item);
    const data = align(shape, item.before, now.data, true);
    if (difference(shape, now.data, data, '').length === 0) continue;

    const untouched = item.leftEtag
      ? configurationTag(item.leftEtag) === configurationTag(now.etag)
      : holds(shape, now.data, item.intended);
    if (!untouched)
      throw new ProblemError(
        'conflict',
        `${resource.title} has been changed again since, and that change is not overwritten.`,
      );
    steps.push({ ...item.step, data, ifMatch: now.etag });
  }
  return steps;
}

/** The steps that remove what the change added. */
export function removals(items: Reversible[]): Step[] {
  return items
    .toReversed()
    .flatMap(({ step, createdId: id }): Step[] =>
      step.operation === 'add' && id ? [{ ...step, operation: 'remove', params: { ...step.params, id } }] : [],
    );
}
