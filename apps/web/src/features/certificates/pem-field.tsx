import { Button, FileButton, Group, Stack, Text } from '@mantine/core';
import { readPemFile } from '@parapet/model/resources/certificates/pem-file';
import { Upload } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { useField } from '~/components/forms/use-field.ts';

/** PEM text, pasted or read from a file. `block` is the label of the blocks that belong in it. */
export function PemField({ path, block, first }: { path: string; block: string; first?: boolean }): ReactNode {
  const { shape, set, input } = useField(path);
  const [failure, setFailure] = useState<string>();
  const reset = useRef<() => void>(null);

  const load = async (file: File | null): Promise<void> => {
    if (!file) return;
    try {
      const value = await readPemFile(file, block);
      set(shape.kind === 'secret' ? { isSet: true, value } : value);
      setFailure(undefined);
    } catch (error) {
      setFailure(error instanceof Error ? error.message : String(error));
    }
    // The same file may be chosen again once it is mended.
    reset.current?.();
  };

  return (
    <Stack gap={6}>
      <Field path={path} lines={7} placeholder={`-----BEGIN ${block}-----`} first={first} />
      <Group gap="xs" wrap="nowrap">
        <FileButton resetRef={reset} onChange={(file) => void load(file)}>
          {(props) => (
            <Button {...props} variant="default" leftSection={<Upload size={14} />} style={{ flexShrink: 0 }}>
              Choose {input.label.toLowerCase()} file
            </Button>
          )}
        </FileButton>
        <Text size="xs" c="var(--bad)" role="alert">
          {failure}
        </Text>
      </Group>
    </Stack>
  );
}
