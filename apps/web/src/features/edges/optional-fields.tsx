import { Switch } from '@mantine/core';
import { complete } from '@parapet/model/schema/complete';
import { shapeAt } from '@parapet/model/schema/shape';
import { parsePath, valueAt } from '@parapet/model/schema/values';
import type { ReactNode } from 'react';

import { FieldScope } from '~/components/forms/layout.tsx';
import { joinPath, useFormScope } from '~/components/forms/use-form.ts';

interface Props {
  path: string;
  label: string;
  /** What the group starts with. */
  defaults?: object;
  children: ReactNode;
}

/** A group that may be absent, with a switch for whether it is there. */
export function OptionalFields({ path, label, defaults = {}, children }: Props): ReactNode {
  const { form, prefix } = useFormScope();
  const whole = joinPath(prefix, path);
  const present = valueAt(form.values, parsePath(whole)) !== undefined;
  const create = (): unknown => complete(shapeAt(form.shape, parsePath(whole)), defaults, undefined);

  return (
    <>
      <Switch label={label} checked={present} onChange={() => form.set(whole, present ? undefined : create())} />
      {present && <FieldScope path={path}>{children}</FieldScope>}
    </>
  );
}
