import type { ReactNode } from 'react';

import { FormContext, useFormScope } from './use-form.ts';

/** In the form of one item, makes the paths of the fields inside start from the whole document again. */
export function DocumentScope({ children }: { children: ReactNode }): ReactNode {
  return <FormContext value={{ ...useFormScope(), prefix: '' }}>{children}</FormContext>;
}
