import { inputSchemaOf } from '@parapet/model/resource';
import { describeError } from '@parapet/model/schema/describe-error';
import { shapeOf } from '@parapet/model/schema/shape';
import type { FieldError } from '@parapet/model/schema/validate';

import type { Write } from '~/api/writes.ts';

export { describeError };

export function describeWriteErrors({ resource, data }: Write, errors: readonly FieldError[]): string[] {
  return errors.map((error) => describeError(shapeOf(inputSchemaOf(resource)), data, error));
}
