import { Button, Group } from '@mantine/core';
import type { StepPreview } from '@parapet/model/api';
import type { Difference, FieldChange } from '@parapet/model/schema/difference';
import { ArrowUpDown, Minus, Pencil, Play, Plus, type LucideIcon } from 'lucide-react';
import { Fragment, useState, type ReactNode } from 'react';

import { countOf } from '../format.ts';
import { Status } from '../status.tsx';
import classes from './review.module.css';

const SHOWN_AT_ONCE = 50;

type Kind = Difference['kind'] | 'input';
type Shown = Omit<Difference, 'kind'> & { kind: Kind };

/** What an action is given has no "before", and “none → …” would say that there was nothing. */
export function differencesOf({ operation, previous, differences }: StepPreview): Shown[] {
  const isInput = ({ path, fields }: Difference): boolean =>
    operation === 'run' && previous === undefined && path === '' && fields.every(({ before }) => before === undefined);
  return differences.map((found) => (isInput(found) ? { ...found, kind: 'input' } : found));
}

const KINDS: Record<Kind, { word: string; icon: LucideIcon }> = {
  added: { word: 'Add', icon: Plus },
  removed: { word: 'Remove', icon: Minus },
  changed: { word: 'Change', icon: Pencil },
  input: { word: 'Action', icon: Play },
  moved: { word: 'Move', icon: ArrowUpDown },
};

function placeOf({ from, to }: Shown): string | undefined {
  if (from !== undefined && to !== undefined) return `from position ${from} to ${to}`;
  return (to ?? from) === undefined ? undefined : `at position ${to ?? from}`;
}

function Values({ kind, field }: { kind: Kind; field: FieldChange }): ReactNode {
  const { before, after, added = [], removed = [] } = field;
  if (kind === 'changed' && added.length + removed.length > 0) {
    return (
      <span className={classes.entries}>
        {added.length > 0 && (
          <span>
            <b>Added</b> <ins>{added.join(', ')}</ins>
          </span>
        )}
        {removed.length > 0 && (
          <span>
            <b>Removed</b> <del>{removed.join(', ')}</del>
          </span>
        )}
      </span>
    );
  }
  if (kind !== 'changed' || (before === undefined && after === undefined)) return before ?? after;
  return (
    <>
      {before === undefined ? <span className="muted">none</span> : <del>{before}</del>} → <ins>{after ?? 'none'}</ins>
    </>
  );
}

/** What changes, in words and field by field. */
export function Differences({ label, differences }: { label: string; differences: readonly Shown[] }): ReactNode {
  const [limit, setLimit] = useState(SHOWN_AT_ONCE);
  const hidden = differences.length - limit;

  return (
    <ul className={classes.list} aria-label={label}>
      {differences.slice(0, limit).map((difference, index) => {
        const { kind, subject, fields } = difference;
        return (
          <li key={index}>
            <Group gap={8}>
              <Status tone={kind === 'removed' ? 'bad' : 'accent'} icon={KINDS[kind].icon} filled>
                {KINDS[kind].word}
              </Status>
              <strong style={{ fontWeight: 600 }}>{subject}</strong>{' '}
              <span className="muted">{placeOf(difference)}</span>
            </Group>
            {fields.length > 0 && (
              <dl className={classes.fields}>
                {fields.map((field) => (
                  <Fragment key={field.path}>
                    <dt>{field.label}</dt>
                    <dd>
                      <Values kind={kind} field={field} />
                    </dd>
                  </Fragment>
                ))}
              </dl>
            )}
          </li>
        );
      })}
      {hidden > 0 && (
        <li>
          <Button variant="default" onClick={() => setLimit(limit * 5)}>
            Show more ({countOf(hidden, 'change')} not shown)
          </Button>
        </li>
      )}
    </ul>
  );
}
