/** Ways to arrange fields in a form. */
import { ActionIcon, Button, Group, Input, Paper, SimpleGrid, Stack, Title } from '@mantine/core';
import { emptyValue } from '@parapet/model/schema/complete';
import { capitalise, shapeAt } from '@parapet/model/schema/shape';
import { itemsOf, parsePath, valueAt } from '@parapet/model/schema/values';
import { Plus, X } from 'lucide-react';
import { Children, useEffect, useRef, type ReactNode } from 'react';

import { FormContext, joinPath, useFormScope } from './use-form.ts';

/** Makes the paths of the fields inside relative to `path`. */
export function FieldScope({ path, children }: { path: string; children: ReactNode }): ReactNode {
  const scope = useFormScope();
  return <FormContext value={{ ...scope, prefix: joinPath(scope.prefix, path) }}>{children}</FormContext>;
}

export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return (
    <SimpleGrid cols={Children.toArray(children).length} spacing="sm" style={{ alignItems: 'start' }}>
      {children}
    </SimpleGrid>
  );
}

export function FieldSection({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Stack gap="sm" pt="sm" style={{ borderTop: '1px solid var(--line)' }}>
      <Title order={3}>{title}</Title>
      {children}
    </Stack>
  );
}

/** Folds options away. It opens by itself to show an error. */
export function Advanced({ title = 'Advanced', children }: { title?: string; children: ReactNode }): ReactNode {
  const details = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    if (details.current?.querySelector('[aria-invalid=true]')) details.current.open = true;
  });

  return (
    <details ref={details} style={{ borderTop: '1px solid var(--line)', paddingTop: 8 }}>
      <summary style={{ cursor: 'pointer', fontWeight: 600, lineHeight: '26px' }}>{title}</summary>
      <Stack gap="sm" pt="xs">
        {children}
      </Stack>
    </details>
  );
}

interface RepeatedProps {
  path: string;
  /** The item to add. By default an empty one. */
  create?(): unknown;
  max?: number;
  /** The fields of one item, with paths relative to it. */
  children: ReactNode | ((index: number) => ReactNode);
}

/** A list of small groups, each with its fields, that can grow and shrink. */
export function RepeatedFields({ path: relativePath, create, max = Infinity, children }: RepeatedProps): ReactNode {
  const { form, prefix } = useFormScope();
  const path = joinPath(prefix, relativePath);
  const shape = shapeAt(form.shape, parsePath(path));
  if (shape.kind !== 'list') throw new Error(`“${path}” is not a list.`);

  const items = itemsOf(valueAt(form.values, parsePath(path)));
  const noun = shape.list.noun ?? 'item';
  const error = form.errors.find((candidate) => candidate.path === path)?.message;

  return (
    <Stack gap="xs">
      {items.map((_, index) => (
        <Paper key={index} withBorder p="sm" role="group" aria-label={`${capitalise(noun)} ${index + 1}`}>
          <Group align="flex-start" gap="xs" wrap="nowrap">
            <Stack gap="xs" flex={1} miw={0}>
              <FieldScope path={joinPath(relativePath, index)}>
                {typeof children === 'function' ? children(index) : children}
              </FieldScope>
            </Stack>
            <ActionIcon
              variant="subtle"
              color="gray"
              aria-label={`Remove ${noun} ${index + 1}`}
              onClick={() => form.set(path, items.toSpliced(index, 1))}
            >
              <X size={15} />
            </ActionIcon>
          </Group>
        </Paper>
      ))}
      {error && <Input.Error>{error}</Input.Error>}
      {items.length < max && (
        <Button
          variant="default"
          leftSection={<Plus size={14} />}
          style={{ alignSelf: 'start' }}
          onClick={() => form.set(path, [...items, create?.() ?? emptyValue(shape.item)])}
        >
          Add {noun}
        </Button>
      )}
    </Stack>
  );
}
