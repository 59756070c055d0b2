import { Button, CopyButton, Group, Stack, Text } from '@mantine/core';
import { fieldsOf } from '@parapet/model/schema/values';
import { Check, Copy, Dices } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { Notice } from '~/components/notice.tsx';
import { useField } from '~/components/forms/use-field.ts';
import { SecretInput } from '~/components/forms/verbatim-input.tsx';

/** No look-alikes, and no signs that a router's command line would trip on. 32 divides 256, so none is favoured. */
const ALPHABET = 'ABCDEFGHJKLMNPQRSTUVWXYZ23456789';
const KEY_LENGTH = 40;

/** 200 bits from the browser's own generator. */
function generateKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(KEY_LENGTH));
  return Array.from(bytes, (byte) => ALPHABET.charAt(byte % ALPHABET.length)).join('');
}

/** A pre-shared key, typed or generated. */
export function KeyField({ path }: { path: string }): ReactNode {
  const { shape, value, set, input } = useField(path);
  const [wasSet] = useState(fieldsOf(value).isSet === true);
  const [visible, setVisible] = useState(false);
  const key = String(fieldsOf(value).value ?? '');

  const change = (text: string): void => set(text ? { isSet: true, value: text } : { isSet: wasSet });
  const generate = (): void => {
    change(generateKey());
    setVisible(true);
  };

  return (
    <Stack gap={6}>
      <SecretInput
        {...input}
        className="mono-input"
        placeholder={wasSet ? 'Set. Leave empty to keep it.' : undefined}
        text={key}
        caution={shape.meta.caution}
        visible={visible}
        onVisibilityChange={setVisible}
        onText={change}
      />
      <Group gap="xs">
        <Button variant="default" leftSection={<Dices size={14} />} onClick={generate}>
          Generate a key
        </Button>
        {key && (
          <>
            <CopyButton value={key}>
              {({ copied, copy }) => (
                <Button
                  variant="default"
                  leftSection={copied ? <Check size={14} /> : <Copy size={14} />}
                  onClick={copy}
                >
                  {copied ? 'Copied' : 'Copy'}
                </Button>
              )}
            </CopyButton>
            <Text size="xs" c="dimmed">
              Pass it on now. Once saved, it is never shown again.
            </Text>
          </>
        )}
      </Group>
    </Stack>
  );
}

/** A key that nothing uses any more stays on the manager until someone says otherwise. */
export function UnusedKey({ path, children }: { path: string; children: ReactNode }): ReactNode {
  const { value, set } = useField(path);
  if (fieldsOf(value).isSet !== true) return null;

  const erase = (
    <Button variant="default" size="compact-sm" onClick={() => set({ isSet: false })}>
      Erase it
    </Button>
  );
  return (
    <Notice tone="accent" action={erase}>
      {children}
    </Notice>
  );
}
