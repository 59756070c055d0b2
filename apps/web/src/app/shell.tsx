import { ActionIcon, Button, Kbd, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { onlyReads } from '@parapet/model/roles';
import { Outlet } from '@tanstack/react-router';
import { Eye, Moon, Search, Sun } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';

import { useSession } from '~/api/session.ts';
import { MessageStrip } from '~/components/messages.tsx';
import { ReviewHost } from '~/components/review/review.tsx';
import { Status } from '~/components/status.tsx';

import { Breadcrumbs } from './breadcrumbs.tsx';
import { banners } from './features.ts';
import classes from './shell.module.css';
import { SideNav } from './side-nav.tsx';

const GoTo = lazy(() => import('./go-to.tsx'));
const RoleNotice = lazy(() => import('./role-notice.tsx'));
const lazyBanners = banners.map((load) => lazy(load));

export function Shell(): ReactNode {
  const { role, roleFrom, readOnly } = useSession();
  const { setColorScheme } = useMantineColorScheme();
  const otherScheme = useComputedColorScheme() === 'dark' ? 'light' : 'dark';
  const [searching, setSearching] = useState(false);
  useHotkeys([['mod+K', () => setSearching(true)]], []);

  return (
    <ReviewHost>
      <div className={classes.shell}>
        <a href="#main" className={classes.skip}>
          Skip to the page
        </a>
        <SideNav />

        <div className={classes.column}>
          <header className={classes.top}>
            <Breadcrumbs />
            {(readOnly || onlyReads(role)) && (
              <Status tone="accent" icon={Eye} filled>
                Read-only
              </Status>
            )}
            <Button
              variant="default"
              fw={400}
              leftSection={<Search size={14} />}
              rightSection={<Kbd size="xs">Ctrl K</Kbd>}
              onClick={() => setSearching(true)}
            >
              Search
            </Button>
            <ActionIcon
              variant="default"
              size={30}
              aria-label={`Switch to ${otherScheme} colours`}
              onClick={() => setColorScheme(otherScheme)}
            >
              {otherScheme === 'dark' ? <Moon size={15} /> : <Sun size={15} />}
            </ActionIcon>
          </header>

          <main id="main" tabIndex={-1} className={classes.main}>
            <Suspense>
              {roleFrom && <RoleNotice />}
              {lazyBanners.map((Banner, index) => (
                <Banner key={index} />
              ))}
            </Suspense>
            <Outlet />
          </main>
          <MessageStrip />
        </div>
      </div>

      <Suspense>{searching && <GoTo onClose={() => setSearching(false)} />}</Suspense>
    </ReviewHost>
  );
}
