import { Button, Group, Stack } from '@mantine/core';
import type { Clash } from '@parapet/model/schema/reapply';
import { useId, useState, type ReactNode } from 'react';

import { Notice, Sentences } from '../notice.tsx';
import classes from './clash-choices.module.css';
import { authorsOf, notesOn, type Credited } from './meanwhile.ts';
import review from './review.module.css';

const SIDES = ['mine', 'theirs'] as const;
type Side = (typeof SIDES)[number];

function valueOf(clash: Clash, side: Side): string {
  if (clash.kind === 'they-removed') return side === 'mine' ? `Add it again. ${clash.mine}` : 'Leave it deleted';
  if (clash.kind === 'you-removed') return side === 'mine' ? 'Delete it' : `Keep it. ${clash.theirs}`;
  return clash[side];
}

interface Props {
  /** What a clash that has no subject of its own is about. */
  title: string;
  clashes: readonly Clash[];
  meanwhile: readonly Credited[];
  /** Given the ids of the clashes in which their side stays. */
  onDecided(keepTheirs: ReadonlySet<string>): void;
  onCancel(): void;
}

/** Asks for mine or theirs on each clash. Neither is chosen beforehand, so that a hurried Enter overwrites nothing. */
export function ClashChoices({ title, clashes, meanwhile, onDecided, onCancel }: Props): ReactNode {
  const [chosen, setChosen] = useState<Record<string, Side>>({});
  const name = useId();
  const open = clashes.filter(({ id }) => !chosen[id]).length;

  return (
    <Stack gap="md">
      <Notice tone="warn" title={`Conflict: ${authorsOf(meanwhile)} changed this while you were editing`}>
        <Sentences items={notesOn(meanwhile)} />
      </Notice>
      <Group gap="xs">
        <span style={{ flex: 1 }}>Nothing was sent. Choose where your edits clash. All the others are kept.</span>
        {clashes.length > 2 &&
          SIDES.map((side) => (
            <Button
              key={side}
              variant="default"
              onClick={() => setChosen(Object.fromEntries(clashes.map(({ id }) => [id, side])))}
            >
              All {side}
            </Button>
          ))}
      </Group>

      {clashes.map((clash) => (
        <fieldset key={clash.id} className={classes.clash}>
          <legend>{clash.subject || title}</legend>
          <div className={classes.sides}>
            {SIDES.map((side) => (
              <label key={side} className={classes.side}>
                <input
                  type="radio"
                  name={name + clash.id}
                  checked={chosen[clash.id] === side}
                  onChange={() => setChosen({ ...chosen, [clash.id]: side })}
                />
                <span className="muted">Keep {side}</span> <span className={classes.value}>{valueOf(clash, side)}</span>
              </label>
            ))}
          </div>
        </fieldset>
      ))}

      <div className={review.footer}>
        {open > 0 && (
          <span className="muted" style={{ margin: 'auto auto auto 0' }}>
            {open} to choose
          </span>
        )}
        <Button variant="default" onClick={onCancel}>
          Back
        </Button>
        <Button
          disabled={open > 0}
          onClick={() => onDecided(new Set(clashes.map(({ id }) => id).filter((id) => chosen[id] === 'theirs')))}
        >
          Continue
        </Button>
      </div>
    </Stack>
  );
}
