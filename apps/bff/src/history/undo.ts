/** Which steps of a change can be taken back, and why the others cannot. */
import type { StepPreview } from '@parapet/model/api';
import type { Version } from '@parapet/model/history';
import { A_NEW_SECRET } from '@parapet/model/schema/difference';
import { shapeOf } from '@parapet/model/schema/shape';
import { isRequired } from '@parapet/model/schema/validate';

import { resourceNamed } from '../writes/plan-step.ts';
import { keeperOf, keyOfSubject, reportsChangedBy, subjectOf, subjectOfVersion } from './subject.ts';

/** A required field that this step gave its first value. No write can empty it again. */
function firstSet({ resource, operation, differences }: StepPreview): string | undefined {
  const shape = shapeOf(resourceNamed(resource).schema);
  if (operation !== 'replace' || shape.kind !== 'group') return undefined;

  const fields = differences.flatMap((difference) => (difference.path === '' ? difference.fields : []));
  return fields.find(({ path, before }) => {
    const field = shape.fields.get(path);
    return before === undefined && field !== undefined && isRequired(field);
  })?.label;
}

function obstacle(step: StepPreview, versions: Version[]): string | undefined {
  const { resource: name, params, previous } = step;
  const resource = resourceNamed(name);
  if (previous !== undefined) return undefined;

  const unset = firstSet(step);
  if (unset) return `“${unset}” had no value before, and the manager needs one`;

  const keeper = keeperOf(resource);
  if (keeper) {
    const key = keyOfSubject(subjectOf(keeper, params));
    return versions.some((version) => version.previousId && keyOfSubject(subjectOfVersion(version)) === key)
      ? undefined
      : 'history has no version from before it. It keeps no secrets, so a change of a secret alone leaves none';
  }
  if (resource.area === 'certificates') return 'history has no private keys or PEM text';
  if (resource.kind === 'document') return 'history keeps an edge part by part. Restore the parts that it changed';
  return 'history keeps nothing that would take it back';
}

/** A sentence for each step that stays done. `versions` are those that the change left. */
export function undoObstacles(steps: StepPreview[], versions: Version[]): string[] {
  return steps.flatMap((step) => {
    const why = obstacle(step, versions);
    return why ? [`“${step.title}” cannot be undone: ${why}.`] : [];
  });
}

/** A sentence for each secret that the change replaced, since the rest goes back without it. */
export function secretsThatStay(steps: StepPreview[]): string[] {
  return steps
    .flatMap(({ differences }) => differences)
    .flatMap(({ subject, fields }) =>
      fields
        .filter(({ before, after }) => before !== undefined && after === A_NEW_SECRET)
        .map(({ label }) => `${subject} › ${label} does not go back, because history keeps no secrets.`),
    );
}

/** The versions to go back from. A switch goes back by its own step, so the version that shows it is left out. */
export function versionsToUndo(steps: StepPreview[], versions: Version[]): Version[] {
  const covered = steps
    .filter(({ previous }) => previous !== undefined)
    .flatMap(({ resource, params }) =>
      reportsChangedBy(resourceNamed(resource)).map((report) => keyOfSubject(subjectOf(report, params))),
    );
  return versions.filter((version) => !covered.includes(keyOfSubject(subjectOfVersion(version))));
}
