import { Link } from '@tanstack/react-router';
import { ChevronRight } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';

import { useSession } from '~/api/session.ts';
import { useManagerPath } from '~/components/location.ts';

import { useNavigation } from './navigation.ts';
import classes from './shell.module.css';

export function Breadcrumbs(): ReactNode {
  const { managerName } = useSession();
  const { pages, unlisted, edge } = useNavigation();

  const trail = [
    { to: useManagerPath()(), title: managerName },
    pages.findLast(({ current }) => current),
    unlisted,
    edge && { to: edge.to, title: edge.name },
    edge?.pages.findLast(({ current }) => current),
  ].filter((crumb) => crumb !== undefined);

  return (
    <nav aria-label="Breadcrumbs" className={classes.crumbs}>
      <title>
        {[
          ...trail
            .slice(1)
            .map(({ title }) => title)
            .toReversed(),
          'Parapet',
        ].join(' · ')}
      </title>
      {trail.slice(0, -1).map(({ to, title }, index) => (
        <Fragment key={index}>
          <Link
            to={to}
            className="link muted"
            style={{ color: 'var(--mantine-color-dimmed)', fontWeight: 400 }}
            activeProps={{}}
            activeOptions={{ exact: true }}
          >
            {title}
          </Link>
          <ChevronRight size={13} className="muted" />
        </Fragment>
      ))}
      <span aria-current="page">{trail.at(-1)?.title}</span>
    </nav>
  );
}
