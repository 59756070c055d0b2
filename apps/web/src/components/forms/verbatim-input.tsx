/** Inputs for keys and ids, which are sent exactly as they are given. */
import { PasswordInput, type PasswordInputProps } from '@mantine/core';
import { hiddenCharacters } from '@parapet/model/typed/cautions';
import type { ComponentProps, ReactNode } from 'react';

import { withWarnings } from './field-warnings.tsx';
import { withLineEnds, withLineEndSigns } from './typed-text.ts';

type Handlers = Required<Pick<ComponentProps<'input'>, 'onChange' | 'onPaste'>>;

/** Props for an input of one line that keeps even a pasted line end. */
export function verbatim(text: string, onText: (text: string) => void): Handlers & { value: string } {
  return {
    value: withLineEndSigns(text),
    onChange: ({ currentTarget }) => onText(withLineEnds(currentTarget.value)),
    onPaste(event) {
      const pasted = event.clipboardData.getData('text/plain');
      if (!/[\r\n]/.test(pasted)) return;

      event.preventDefault();
      const { currentTarget: input } = event;
      input.setRangeText(withLineEndSigns(pasted), input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
      onText(withLineEnds(input.value));
    },
  };
}

interface Props extends PasswordInputProps {
  text: string;
  onText(text: string): void;
  caution?: ((text: string) => string | undefined) | undefined;
}

export function SecretInput({ text, onText, caution = hiddenCharacters, ...props }: Props): ReactNode {
  return (
    <PasswordInput
      autoComplete="new-password"
      {...props}
      {...verbatim(text, onText)}
      inputContainer={withWarnings([caution(text)])}
    />
  );
}
