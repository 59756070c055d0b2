import { Button, Group, Modal, NumberInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';

interface Props {
  subject: string;
  last: number;
  onMove(position: number): void;
  onClose(): void;
}

/** For distances that nobody wants to drag. */
export function MoveDialog({ subject, last, onMove, onClose }: Props): ReactNode {
  const [position, setPosition] = useState<string | number>('');
  const move = (to: number): void => {
    onMove(to);
    onClose();
  };

  return (
    <Modal opened title={`Move ${subject}`} size="sm" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (typeof position === 'number') move(position);
        }}
      >
        <NumberInput
          data-autofocus
          label="Position"
          description={`From 1 to ${last}.`}
          min={1}
          max={last}
          allowDecimal={false}
          allowNegative={false}
          hideControls
          value={position}
          onChange={setPosition}
        />
        <Group gap="xs" mt="md">
          <Button variant="default" onClick={() => move(1)}>
            To the top
          </Button>
          <Button variant="default" onClick={() => move(last)}>
            To the bottom
          </Button>
          <Button type="submit" ml="auto" disabled={typeof position !== 'number'}>
            Move
          </Button>
        </Group>
      </form>
    </Modal>
  );
}
