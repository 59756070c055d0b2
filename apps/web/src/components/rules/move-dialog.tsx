import { Button, Group, Modal, TextInput } from '@mantine/core';
import { readWholeNumber } from '@parapet/model/typed/numbers';
import { useState, type ReactNode } from 'react';

import { useBackCloses } from '../use-back-closes.ts';

interface Props {
  subject: string;
  last: number;
  onMove(position: number): void;
  onClose(): void;
}

/** For distances that nobody wants to drag. */
export function MoveDialog({ subject, last, onMove, onClose }: Props): ReactNode {
  const [text, setText] = useState('');
  const { value, problem } = readWholeNumber(text);
  const position = value !== undefined && value >= 1 && value <= last ? value : undefined;
  useBackCloses(onClose);

  const move = (to: number): void => {
    onMove(to);
    onClose();
  };

  return (
    <Modal opened title={`Move ${subject}`} size="sm" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (position) move(position);
        }}
      >
        <TextInput
          data-autofocus
          label="Position"
          description={text.trim() === '' || position ? `From 1 to ${last}.` : undefined}
          error={text.trim() !== '' && !position && (problem ?? `Enter a position from 1 to ${last}.`)}
          inputMode="numeric"
          autoComplete="off"
          value={text}
          onChange={(event) => setText(event.currentTarget.value)}
        />
        <Group gap="xs" mt="md">
          <Button variant="default" onClick={() => move(1)}>
            To the top
          </Button>
          <Button variant="default" onClick={() => move(last)}>
            To the bottom
          </Button>
          <Button type="submit" ml="auto" disabled={!position}>
            Move
          </Button>
        </Group>
      </form>
    </Modal>
  );
}
