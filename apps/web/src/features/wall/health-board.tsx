import { HEALTHS, type Health } from '@parapet/model/monitoring';
import { sumOf } from '@parapet/model/resources/overview/fleet-figures';
import { NAMED_TILES, type WallView } from '@parapet/model/resources/wall/wall-view';
import type { ReactNode } from 'react';

import { healthOf } from '~/components/edge-health.tsx';
import { countOf, formatNumber } from '~/components/format.ts';

import classes from './boards.module.css';
import { Card, Cards, Stat, Stats, ToneIcon } from './figures.tsx';

const PROBLEM_TILES = 14;
/** The shape of the space that the mosaics share. */
const MOSAIC_ASPECT = 1.9;

type Counts = Record<Health, number>;

function totalOf(counts: Counts): number {
  return sumOf(HEALTHS, (health) => counts[health]);
}

function Tiles({
  tiles,
  columns,
  rows,
}: Pick<WallView['health'], 'tiles'> & { columns: number; rows: number }): ReactNode {
  const gridTemplate = `repeat(${rows}, minmax(0, 1fr)) / repeat(${columns}, minmax(0, 1fr))`;
  return (
    <ul className={classes.tiles} style={{ gridTemplate }} data-dense={rows > 5 || undefined}>
      {tiles.map(({ name, place, status }, index) => {
        const { tone, label } = healthOf(status);
        return (
          <li key={index} data-tone={tone} aria-label={`${name}: ${label}`}>
            <ToneIcon tone={tone} />
            <span className={classes.name}>{name}</span>
            <small className={classes.name}>{[label, place].filter(Boolean).join(' · ')}</small>
          </li>
        );
      })}
    </ul>
  );
}

/** A square for each edge, worst first. One path for each colour keeps 10,000 of them cheap. */
function Mosaic({ name, counts, columns }: { name: string; counts: Counts; columns: number }): ReactNode {
  const total = totalOf(counts);
  const rows = Math.ceil(total / columns);
  const square = (index: number): string => `M${index % columns} ${Math.floor(index / columns)}h.8v.8h-.8z`;
  const label = HEALTHS.map((health) => `${counts[health]} ${healthOf(health).label}`).join(', ');

  return (
    <div className={classes.mosaic} style={{ flexGrow: rows }}>
      <span className={classes.name}>
        {name} <small>{countOf(total, 'edge')}</small>
      </span>
      <svg viewBox={`0 0 ${columns} ${rows}`} preserveAspectRatio="none" role="img" aria-label={`${name}: ${label}`}>
        {HEALTHS.map((health, rank) => {
          const before = sumOf(HEALTHS.slice(0, rank), (worse) => counts[worse]);
          const squares = Array.from({ length: counts[health] }, (_, index) => square(before + index));
          return <path key={health} data-tone={healthOf(health).tone} d={squares.join('')} />;
        })}
      </svg>
    </div>
  );
}

function LargeFleet({ age, counts, tiles, datacenters }: WallView['health']): ReactNode {
  const total = totalOf(counts);
  const named = tiles.filter(({ status }) => status !== 'green').slice(0, PROBLEM_TILES);
  const problems = total - counts.green;
  const title = `Needs attention${problems > named.length ? `: worst ${named.length} of ${formatNumber(problems)}` : ''}`;

  return (
    <>
      <Card title={title} age={age}>
        {named.length > 0 ? (
          <Tiles tiles={named} columns={2} rows={PROBLEM_TILES / 2} />
        ) : (
          <p className={classes.empty}>No edge reported a problem.</p>
        )}
      </Card>
      <Card title={countOf(total, 'edge')} age={age}>
        {datacenters.map((datacenter, index) => (
          <Mosaic key={index} {...datacenter} columns={Math.ceil(Math.sqrt(total * MOSAIC_ASPECT))} />
        ))}
      </Card>
    </>
  );
}

export function HealthBoard({ view: { health } }: { view: WallView }): ReactNode {
  const { age, counts, tiles } = health;
  const total = totalOf(counts);
  const columns = total > 24 ? 5 : 4;

  return (
    <>
      <Stats>
        {HEALTHS.map((status) => {
          const { label, tone } = healthOf(status);
          return (
            <Stat
              key={status}
              label={label}
              age={age}
              value={counts[status]}
              tone={counts[status] > 0 ? tone : undefined}
            />
          );
        })}
      </Stats>
      <Cards>
        {total > NAMED_TILES ? (
          <LargeFleet {...health} />
        ) : (
          <Card title={countOf(total, 'edge')} age={age}>
            {total > 0 ? (
              <Tiles tiles={tiles} columns={columns} rows={Math.max(3, Math.ceil(total / columns))} />
            ) : (
              <p className={classes.empty}>No edge is known here. Check the tenant and datacenter in the address.</p>
            )}
          </Card>
        )}
      </Cards>
    </>
  );
}
