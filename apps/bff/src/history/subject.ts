import { catalog } from '@parapet/model/catalog';
import type { Version } from '@parapet/model/history';
import {
  routeParams,
  scopesOf,
  type CollectionResource,
  type DocumentResource,
  type Params,
  type ReportResource,
  type Resource,
} from '@parapet/model/resource';
import { edgeAppliance, edgeAppliances } from '@parapet/model/resources/edges/appliances';
import { edgeConfiguration } from '@parapet/model/resources/edges/configuration';

import { ProblemError } from '../http/problem.ts';
import { resourceNamed } from '../writes/plan-step.ts';

export type Tracked = DocumentResource | CollectionResource | ReportResource;

/** What has versions: one document, one collection as a whole, or a report that asks for them. */
export interface Subject {
  resource: Tracked;
  params: Params;
}

/** The whole edge and a single appliance are other views of things that have versions of their own. */
export function isTracked(resource: Resource): resource is Tracked {
  if (resource.personal || resource.name === edgeConfiguration.name || routeParams(resource.route).includes('haIndex'))
    return false;
  if (resource.kind === 'report') return resource.history !== undefined;
  return (
    resource.kind === 'document' || (resource.kind === 'collection' && (resource.add ?? resource.edit) !== undefined)
  );
}

/** What keeps the versions of a write's target: itself, or for one appliance the document that holds both. */
export function keeperOf(resource: Resource): Tracked | undefined {
  if (resource.name === edgeAppliance.name) return edgeAppliances;
  return isTracked(resource) ? resource : undefined;
}

export function reportsChangedBy({ name }: Resource): ReportResource[] {
  return catalog
    .filter((resource) => resource.kind === 'report')
    .filter(({ history }) => history?.changedBy.some((writer) => writer.name === name));
}

export function subjectOf(resource: Tracked, params: Params): Subject {
  return { resource, params: Object.fromEntries(routeParams(resource.route).map((name) => [name, params[name]])) };
}

export function subjectOfVersion({ resource: name, params }: Version): Subject {
  const resource = resourceNamed(name);
  if (!isTracked(resource)) throw new ProblemError('not-found', `${resource.title} no longer has versions.`);
  return { resource, params };
}

export function keyOfSubject({ resource, params }: Subject): string {
  return `${resource.name} ${JSON.stringify(params)}`;
}

export function edgeOfSubject({ resource, params }: Subject): string | undefined {
  return scopesOf(resource, params).find((scope) => /^edge-\d/.test(scope));
}

/** Every subject whose route has just these parameters. */
export function subjectsAt(params: Params): Subject[] {
  const names = Object.keys(params).join();
  return catalog
    .filter(isTracked)
    .flatMap((resource) => (routeParams(resource.route).join() === names ? [{ resource, params }] : []));
}
