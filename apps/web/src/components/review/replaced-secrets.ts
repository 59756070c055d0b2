/** A read says of a key only that it is set. For a merge to see that someone replaced it, it has to be marked. */
import { A_NEW_SECRET, difference, type Difference, type Names } from '@parapet/model/schema/difference';
import type { Shape } from '@parapet/model/schema/shape';
import { mapSecrets } from '@parapet/model/schema/transform';
import { parsePath, withValueAt } from '@parapet/model/schema/values';

/** No field yields an empty secret, so this is never one that was typed. */
const REPLACED = { isSet: true, value: '' };

export function withEverySecretMarked(shape: Shape, data: unknown): unknown {
  return mapSecrets(shape, data, (secret) => (secret.isSet ? REPLACED : secret));
}

/** Marks the secrets that were given a new value in one of the `recorded` differences. */
export function withRecordedSecretsMarked(
  shape: Shape,
  data: unknown,
  recorded: readonly Difference[],
  names?: Names,
): unknown {
  const isRecorded = (item: Difference, label: string): boolean =>
    recorded.some(
      ({ path, subject, fields }) =>
        (item.path === '' ? path === '' : subject === item.subject) &&
        fields.some((field) => field.label === label && field.after === A_NEW_SECRET),
    );

  return difference(shape, data, withEverySecretMarked(shape, data), '', names)
    .flatMap((item) => item.fields.filter(({ label }) => isRecorded(item, label)))
    .reduce((marked, { path }) => withValueAt(marked, parsePath(path), REPLACED), data);
}

/** What is sent keeps a marked secret as the manager holds it. */
export function withoutMarks(shape: Shape, data: unknown): unknown {
  return mapSecrets(shape, data, (secret) => (secret.value === '' ? { isSet: true } : secret));
}
