import { Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactNode } from 'react';

const MAX_SHOWN = 3;

/** Half-typed text often looks odd, so a warning waits for a pause. */
const PAUSE_MS = 500;

function FieldWarnings({ warnings }: { warnings: readonly (string | undefined)[] }): ReactNode {
  const text = warnings.filter(Boolean).slice(0, MAX_SHOWN).join(' ');
  const [settled] = useDebouncedValue(text, PAUSE_MS);
  return (
    <Text fz={11} lh={1.2} c="var(--warn)" aria-live="polite" my={text && settled ? 4 : 0}>
      {text && settled}
    </Text>
  );
}

/** For an input's `inputContainer`: says under it what may not be meant, without stopping the form. */
export function withWarnings(warnings: readonly (string | undefined)[]): (input: ReactNode) => ReactNode {
  return (input) => (
    <>
      {input}
      <FieldWarnings warnings={warnings} />
    </>
  );
}
