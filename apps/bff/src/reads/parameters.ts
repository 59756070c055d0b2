import { queryParams, routeParams, type Params, type Resource } from '@parapet/model/resource';
import type { FieldError } from '@parapet/model/schema/validate';
import * as z from 'zod';

import { invalidFields } from '../http/problem.ts';

export const idParam = z
  .string({ error: 'This is required.' })
  .regex(/^[A-Za-z\d][\w.:@-]{0,127}$/, 'An id has up to 128 letters, digits and the signs . _ : @ -');

/** The parameters that a resource declares, checked, and no others. `withId` adds a collection's item. */
export function checkedParams(resource: Resource, given: Readonly<Record<string, unknown>>, withId: boolean): Params {
  const params: Record<string, string> = {};
  const errors: FieldError[] = [];

  for (const name of [...routeParams(resource.route), ...(withId ? ['id'] : []), ...queryParams(resource)]) {
    const { data, error } = (resource.params?.[name] ?? idParam).safeParse(given[name]);
    if (error) errors.push({ path: name, message: error.issues[0]?.message ?? 'This is not valid.' });
    else if (data !== undefined) params[name] = data;
  }

  if (errors.length > 0) throw invalidFields(errors, 'bad-request');
  return params;
}
