import { Box, Menu, Text } from '@mantine/core';
import { roleTitle } from '@parapet/model/roles';
import { Link } from '@tanstack/react-router';
import { ArrowLeft, Check, ChevronsUpDown, CircleUser, LogOut } from 'lucide-react';
import { Fragment, useEffect, useRef, type ReactNode } from 'react';

import { managerUrl, send } from '~/api/request.ts';
import { useConsole, useSession } from '~/api/session.ts';
import { useManagerPath } from '~/components/location.ts';

import logo from './logo.svg';
import { useNavigation } from './navigation.ts';
import classes from './shell.module.css';

function TwoLines({ first, second }: { first: string; second: string }): ReactNode {
  return (
    <Box component="span" flex={1} miw={0} py={5}>
      <Text component="span" display="block" size="sm" fw={600} lh={1.3} truncate>
        {first}
      </Text>
      <Text component="span" display="block" size="xs" c="dimmed" lh={1.3} truncate>
        {second}
      </Text>
    </Box>
  );
}

function ManagerSwitcher(): ReactNode {
  const { managerId, managerName } = useSession();
  const { managers = [], version } = useConsole().data ?? {};

  return (
    <Menu width={240} position="bottom-start">
      <Menu.Target>
        <button type="button" className={classes.item}>
          <img src={logo} alt="" width={24} height={24} />
          <TwoLines first="Parapet" second={managerName} />
          <ChevronsUpDown size={14} />
        </button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>Managers</Menu.Label>
        {managers.map(({ id, name }) => (
          <Menu.Item key={id} component={Link} to={`/m/${id}`} rightSection={id === managerId && <Check size={14} />}>
            {name}
          </Menu.Item>
        ))}
        <Menu.Label>Parapet {version}</Menu.Label>
      </Menu.Dropdown>
    </Menu>
  );
}

function AccountMenu(): ReactNode {
  const { managerId, user, role } = useSession();
  // Loading the page anew drops everything that this account has read.
  const signOut = (): Promise<unknown> =>
    send(managerUrl(managerId, '/session'), { method: 'DELETE' }).finally(() => location.assign(`/m/${managerId}`));

  return (
    <Menu width={200} position="top-start">
      <Menu.Target>
        <button type="button" className={classes.item}>
          <CircleUser size={20} strokeWidth={1.5} />
          <TwoLines first={user} second={roleTitle(role)} />
          <ChevronsUpDown size={14} />
        </button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item leftSection={<LogOut size={14} />} onClick={signOut}>
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

export function SideNav(): ReactNode {
  const { pages, edge } = useNavigation();
  const pathTo = useManagerPath();
  const shown = edge?.pages ?? pages;

  const nav = useRef<HTMLElement>(null);
  const currentPath = shown.find(({ current }) => current)?.to;
  useEffect(() => {
    const link = currentPath && nav.current?.querySelector<HTMLElement>('[aria-current]');
    if (!link || !nav.current) return;
    // Not scrollIntoView, which would also move the place where Tab starts.
    const below = link.getBoundingClientRect().bottom - nav.current.getBoundingClientRect().bottom;
    if (below > 0) nav.current.scrollTop += below + link.offsetHeight;
  }, [currentPath]);

  return (
    <aside className={classes.side}>
      <Box px={8} pt={4}>
        <ManagerSwitcher />
      </Box>

      <nav ref={nav} aria-label="Main" className={classes.nav}>
        {edge && (
          <Link to={pathTo('edges')} className={classes.item} activeOptions={{ exact: true }}>
            <ArrowLeft size={15} /> All edges
          </Link>
        )}
        {shown.map(({ to, title, group, icon: Icon, current }, index) => (
          <Fragment key={to}>
            {group !== shown[index - 1]?.group && (
              <div className={classes.group}>{edge && index === 0 ? edge.name : group}</div>
            )}
            <Link to={to} className={classes.item} activeOptions={{ exact: !current, includeSearch: false }}>
              <Icon size={15} /> {title}
            </Link>
          </Fragment>
        ))}
      </nav>

      <Box p={8} style={{ borderTop: '1px solid var(--line)' }}>
        <AccountMenu />
      </Box>
    </aside>
  );
}
