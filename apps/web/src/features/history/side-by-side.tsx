import { Button } from '@mantine/core';
import type { Difference } from '@parapet/model/schema/difference';
import { useState, type ReactNode } from 'react';

import { None } from '~/components/facts.tsx';
import { countOf } from '~/components/format.ts';

import classes from './side-by-side.module.css';

const SHOWN_AT_ONCE = 50;

function presence({ kind }: Difference, lacking: Difference['kind'], position: number | undefined): ReactNode {
  if (kind === 'changed') return null;
  return kind === lacking ? <None>not there</None> : position === undefined ? 'there' : `at position ${position}`;
}

interface Props {
  label: string;
  left: string;
  right: string;
  differences: Difference[];
}

/** Only what differs, with each side's value in a column of its own. */
export function SideBySide({ label, left, right, differences }: Props): ReactNode {
  const [limit, setLimit] = useState(SHOWN_AT_ONCE);

  return (
    <>
      <table className={classes.table} aria-label={label}>
        <thead>
          <tr>
            <th scope="col">What differs</th>
            <th scope="col">{left}</th>
            <th scope="col">{right}</th>
          </tr>
        </thead>
        {differences.slice(0, limit).map((difference, index) => (
          <tbody key={index}>
            <tr>
              <th scope="row">{difference.subject}</th>
              <td>{presence(difference, 'added', difference.from)}</td>
              <td>{presence(difference, 'removed', difference.to)}</td>
            </tr>
            {difference.fields.map(({ path, label: field, before, after }) => (
              <tr key={path}>
                <th scope="row">{field}</th>
                <td>{before ?? <None />}</td>
                <td>{after ?? <None />}</td>
              </tr>
            ))}
          </tbody>
        ))}
      </table>
      {differences.length > limit && (
        <Button variant="default" onClick={() => setLimit(limit * 5)}>
          Show more ({countOf(differences.length - limit, 'difference')} not shown)
        </Button>
      )}
    </>
  );
}
