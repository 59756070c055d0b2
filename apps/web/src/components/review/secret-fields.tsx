/** Keys and passwords that a review has to ask for. */
import { Button, Group } from '@mantine/core';
import type { Restoration } from '@parapet/model/history';
import { parsePath, withValueAt } from '@parapet/model/schema/values';
import { hiddenCharactersOrQuotes } from '@parapet/model/typed/cautions';
import { useState, type ReactNode } from 'react';

import type { Write } from '~/api/writes.ts';

import { SecretInput } from '../forms/verbatim-input.tsx';
import { Notice } from '../notice.tsx';
import classes from './review.module.css';

type Needed = Restoration['secretsNeeded'];

export function withSecrets(writes: Write[], needed: Needed, values: readonly string[]): Write[] {
  return needed.reduce(
    (all, { step, path }, index) =>
      withValueAt(all, [step, 'data', ...parsePath(path)], { isSet: true, value: values[index] }),
    writes,
  );
}

interface FieldsProps {
  needed: Needed;
  values: string[];
  onChange(values: string[]): void;
  /** Why they are needed. */
  children: string;
}

export function SecretFields({ needed, values, onChange, children }: FieldsProps): ReactNode {
  return (
    <>
      <Notice tone="accent" title="Enter these again">
        {children}
      </Notice>
      {needed.map(({ label }, index) => (
        <SecretInput
          key={index}
          label={label}
          text={values[index] ?? ''}
          caution={hiddenCharactersOrQuotes}
          onText={(text) => onChange(withValueAt(values, [index], text))}
        />
      ))}
    </>
  );
}

interface LackingProps {
  writes: Write[];
  lacking: Needed;
  onGiven(writes: Write[]): void;
  onCancel(): void;
}

/** Comes before the review of an undo, since even its dry run needs them. */
export function LackingSecrets({ writes, lacking, onGiven, onCancel }: LackingProps): ReactNode {
  const [values, setValues] = useState<string[]>([]);
  const given = lacking.every((_, index) => values[index]);

  return (
    <form
      className={classes.form}
      onSubmit={(event) => {
        event.preventDefault();
        if (given) onGiven(withSecrets(writes, lacking, values));
      }}
    >
      <div className={classes.reading}>
        <SecretFields needed={lacking} values={values} onChange={setValues}>
          History keeps no secrets, and the manager no longer holds these.
        </SecretFields>
      </div>
      <div className={classes.decision}>
        <Group justify="flex-end" gap={6}>
          <Button variant="default" onClick={onCancel}>
            Back
          </Button>
          <Button type="submit" disabled={!given}>
            Review
          </Button>
        </Group>
      </div>
    </form>
  );
}
