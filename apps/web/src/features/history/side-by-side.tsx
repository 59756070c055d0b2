import { Button } from '@mantine/core';
import type { Difference, FieldChange } from '@parapet/model/schema/difference';
import { Fragment, useState, type ReactNode } from 'react';

import { addressEntries } from '~/components/address-entries.ts';
import { None } from '~/components/facts.tsx';
import { countOf } from '~/components/format.ts';

import classes from './side-by-side.module.css';

const SHOWN_AT_ONCE = 50;

function presence({ kind }: Difference, lacking: Difference['kind'], position: number | undefined): ReactNode {
  if (kind === 'changed') return null;
  return kind === lacking ? <None>not there</None> : position === undefined ? 'there' : `at position ${position}`;
}

/** One side of a field. Of a set of addresses, those that the other side lacks are marked. */
function Value({ field, side }: { field: FieldChange; side: 'before' | 'after' }): ReactNode {
  const entries = addressEntries(field.path, field[side]);
  if (!entries) return field[side] ?? <None />;

  const Mark = side === 'before' ? 'del' : 'ins';
  const others = new Set(addressEntries(field.path, side === 'before' ? field.after : field.before) ?? entries);
  return entries.map((entry, index) => (
    <Fragment key={index}>
      {index > 0 && ' '}
      <span className={classes.entry}>
        {others.has(entry) ? entry : <Mark>{entry}</Mark>}
        {index < entries.length - 1 && ','}
      </span>
    </Fragment>
  ));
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
            {difference.fields.map((field) => (
              <tr key={field.path}>
                <th scope="row">{field.label}</th>
                <td>
                  <Value field={field} side="before" />
                </td>
                <td>
                  <Value field={field} side="after" />
                </td>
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
