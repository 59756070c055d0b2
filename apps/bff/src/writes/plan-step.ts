import type { Step } from '@parapet/model/api';
import { catalog } from '@parapet/model/catalog';
import { scopesOf, type Params, type Resource } from '@parapet/model/resource';

import { ProblemError } from '../http/problem.ts';
import { checkedParams } from '../reads/parameters.ts';
import { planAction } from './plan-action.ts';
import { planAdd, planRemove } from './plan-item.ts';
import { planUpdate } from './plan-update.ts';
import type { Plan, Target, WriteContext } from './plan.ts';

export interface PlannedTarget extends Target {
  plan(context: WriteContext): Promise<Plan>;
}

const resourcesByName = new Map(catalog.map((resource) => [resource.name, resource]));

export function resourceNamed(name: string): Resource {
  const resource = resourcesByName.get(name);
  if (!resource) throw new ProblemError('bad-request', `There is no resource “${name}”.`);
  return resource;
}

export function touchedScopes(targets: readonly { resource: Resource; params: Params }[]): string[] {
  return [
    ...new Set(targets.flatMap(({ resource, params }) => [...scopesOf(resource, params), ...(resource.touches ?? [])])),
  ];
}

/** Finds a step's declaration and the planner for its operation. */
export function targetOf(step: Step, resource = resourceNamed(step.resource)): PlannedTarget {
  const { operation } = step;
  const params = checkedParams(resource, step.params, operation === 'edit' || operation === 'remove');

  if (resource.kind === 'action' && operation === 'run') {
    return { step, resource, params, plan: (context) => planAction(context, { step, resource, params }) };
  }
  if (resource.kind === 'document' && operation === 'replace') {
    return { step, resource, params, plan: (context) => planUpdate(context, { step, resource, params }) };
  }
  if (resource.kind === 'collection') {
    const target = { step, resource, params };
    const { add, edit, remove } = resource;
    if (operation === 'add' && add) return { ...target, plan: (context) => planAdd(context, target, add) };
    if (operation === 'edit' && edit) return { ...target, plan: (context) => planUpdate(context, target) };
    if (operation === 'remove' && remove) return { ...target, plan: (context) => planRemove(context, target, remove) };
  }
  throw new ProblemError('method-not-allowed', `${resource.title} has no operation “${operation}”.`);
}
