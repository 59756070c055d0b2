import { Stack, Switch } from '@mantine/core';
import { complete } from '@parapet/model/schema/complete';
import { shapeAt } from '@parapet/model/schema/shape';
import { parsePath, valueAt } from '@parapet/model/schema/values';
import type { ReactNode } from 'react';

import { FieldScope } from '~/components/forms/layout.tsx';
import { joinPath, useFormScope } from '~/components/forms/use-form.ts';
import { useSwitchedGroup } from '~/components/forms/use-switched-group.ts';

/** A group that means "on" by being there: a switch, and while it is on the group's fields. */
export function OptionalGroup({ path: relative, children }: { path: string; children: ReactNode }): ReactNode {
  const { form, prefix } = useFormScope();
  const path = joinPath(prefix, relative);
  const shape = shapeAt(form.shape, parsePath(path));
  const value = valueAt(form.values, parsePath(path));
  const on = value !== undefined;
  const turn = useSwitchedGroup(value, (next) => form.set(path, next), complete(shape, {}, undefined));

  return (
    <>
      <Switch label={shape.label} description={shape.meta.help} checked={on} onChange={() => turn(!on)} />
      {on && (
        <Stack gap="sm" ml={16} pl="md" style={{ borderLeft: '1px solid var(--line)' }}>
          <FieldScope path={relative}>{children}</FieldScope>
        </Stack>
      )}
    </>
  );
}
