/** How a change is described, in its preview and its journal entry. */
import type { Preview, StepPreview } from '@parapet/model/api';
import { inWords } from '@parapet/policy/findings';

import { invalidFields, type ProblemError } from '../http/problem.ts';
import type { Plan, Target } from './plan.ts';
import type { PlannedStep } from './send-steps.ts';

const VERBS = { replace: 'Change', edit: 'Edit', add: 'Add', remove: 'Delete', run: '' };

/** With its plan, a step on a collection is named after its item. */
export function stepTitle({ step, resource }: Target, plan?: Plan): string {
  const subject = (resource.kind === 'collection' && plan?.preview.differences[0]?.subject) || resource.title;
  return `${VERBS[step.operation]} ${subject}`.trim();
}

/** A change is named after all that it changes, apart from objects that come or go along with that. */
export function changeTitle(steps: PlannedStep[]): string {
  const beyondObjects = steps.filter(({ target }) => target.resource.area !== 'objects');
  const main = beyondObjects.length > 0 ? beyondObjects : steps;
  const last = main.at(-1)?.title ?? '';
  if (main.length === 1) return last;

  return main.every(({ target }) => target.step.operation === 'replace')
    ? `${VERBS.replace} ${inWords([...new Set(main.map(({ target }) => target.resource.title))])}`
    : `${last} and ${main.length - 1} more`;
}

export function stepPreview({ target: { step }, plan, title }: PlannedStep): StepPreview {
  return { resource: step.resource, operation: step.operation, params: step.params, title, ...plan.preview };
}

export function changePreview(steps: PlannedStep[]): Preview {
  return {
    changed: steps.some(({ plan }) => plan.changed),
    slow: steps.some(({ plan }) => plan.slow && plan.changed),
    differences: steps.flatMap(({ plan }) => plan.preview.differences),
    steps: steps.map(stepPreview),
  };
}

/** The refusal of a change that would erase secrets, if it would. */
export function secretsRefusal(steps: PlannedStep[]): ProblemError | undefined {
  const step = steps.findIndex(({ plan }) => plan.preview.secretsNeeded.length > 0);
  const errors = steps[step]?.plan.preview.secretsNeeded.map(({ path, label }) => ({
    path,
    message: `${label} cannot be read from the manager, and this write would erase it. Give its value.`,
  }));
  return errors && invalidFields(errors, 'secrets-needed').with({ step });
}
