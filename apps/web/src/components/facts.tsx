import { Fragment, type ReactNode } from 'react';

import classes from './surfaces.module.css';

export function None({ children = '—' }: { children?: ReactNode }): ReactNode {
  return <span className="muted">{children}</span>;
}

export function Mono({ children }: { children: ReactNode }): ReactNode {
  return children === undefined || children === '' ? <None /> : <span className="mono">{children}</span>;
}

/** Labels and their values. A missing value shows as a dash. */
export function Facts({ items }: { items: [label: string, value: ReactNode][] }): ReactNode {
  return (
    <dl className={classes.facts}>
      {items.map(([label, value], index) => (
        <Fragment key={index}>
          <dt>{label}</dt>
          <dd>{value === undefined || value === '' ? <None /> : value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
