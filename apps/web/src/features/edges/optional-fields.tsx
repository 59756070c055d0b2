import { Switch } from '@mantine/core';
import { complete } from '@parapet/model/schema/complete';
import { shapeAt } from '@parapet/model/schema/shape';
import { parsePath, valueAt } from '@parapet/model/schema/values';
import type { ReactNode } from 'react';

import { FieldScope } from '~/components/forms/layout.tsx';
import { joinPath, useFormScope } from '~/components/forms/use-form.ts';
import { useSwitchedGroup } from '~/components/forms/use-switched-group.ts';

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
  const value = valueAt(form.values, parsePath(whole));
  const present = value !== undefined;
  const fresh = complete(shapeAt(form.shape, parsePath(whole)), defaults, undefined);
  const turn = useSwitchedGroup(value, (next) => form.set(whole, next), fresh);

  return (
    <>
      <Switch label={label} checked={present} onChange={() => turn(!present)} />
      {present && <FieldScope path={path}>{children}</FieldScope>}
    </>
  );
}
