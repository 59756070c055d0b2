import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';

interface Props {
  path: string;
  label: string;
  known: readonly { id: string; name: string }[];
  example: string;
}

/** The manager cannot list everything in vCenter, so what it has not mentioned is given by its id. */
export function KnownIdField({ path, label, known, example }: Props): ReactNode {
  const [typing, setTyping] = useState(known.length === 0);
  const options = known.map(({ id, name }) => ({ value: id, label: name }));

  return (
    <div>
      {typing ? (
        <Field path={path} label={label} placeholder={example} help="Its id in vCenter's object browser." />
      ) : (
        <Field path={path} label={label} options={options} />
      )}
      {known.length > 0 && (
        <Button variant="subtle" size="compact-xs" mt={4} onClick={() => setTyping(!typing)}>
          {typing ? 'Choose from the list' : 'Not in the list?'}
        </Button>
      )}
    </div>
  );
}
