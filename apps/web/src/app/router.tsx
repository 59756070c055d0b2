import {
  createRootRoute,
  createRoute,
  createRouter,
  lazyRouteComponent,
  Navigate,
  type AnyRoute,
} from '@tanstack/react-router';
import type { ReactNode } from 'react';

import { useConsole } from '~/api/session.ts';
import { Loaded } from '~/components/loaded.tsx';
import { EmptyState, ErrorState } from '~/components/states.tsx';

import type { PageEntry } from './feature.ts';
import { barePages, edgePages, pages } from './features.ts';
import { SessionGate } from './session-gate.tsx';

function FirstManager(): ReactNode {
  return <Loaded query={useConsole()}>{({ managers }) => <Navigate to={`/m/${managers[0]?.id}`} replace />}</Loaded>;
}

function routesUnder(parent: AnyRoute, entries: Pick<PageEntry, 'path' | 'page'>[]): AnyRoute[] {
  return entries.map(({ path, page }) =>
    createRoute({ getParentRoute: () => parent, path: path || '/', component: lazyRouteComponent(page) }),
  );
}

const root = createRootRoute();
const manager = createRoute({ getParentRoute: () => root, path: 'm/$managerId', component: SessionGate });
const edge = createRoute({
  getParentRoute: () => manager,
  path: 'edges/$edgeId',
  component: lazyRouteComponent(() => import('./edge-layout.tsx')),
});

export const router = createRouter({
  routeTree: root.addChildren([
    createRoute({ getParentRoute: () => root, path: '/', component: FirstManager }),
    ...routesUnder(root, barePages),
    manager.addChildren([...routesUnder(manager, pages), edge.addChildren(routesUnder(edge, edgePages))]),
  ]),
  // The router would read `007` as a number. Here a value in the address is text.
  parseSearch: (search) => Object.fromEntries(new URLSearchParams(search)),
  stringifySearch: (search) => {
    const query = new URLSearchParams(
      Object.entries<string | undefined>(search).flatMap(([name, value]) => (value ? [[name, value]] : [])),
    );
    return query.size > 0 ? `?${query.toString()}` : '';
  },
  defaultPreload: 'intent',
  defaultNotFoundComponent: () => (
    <EmptyState title="There is no such page">Check the address, or choose a page from the navigation.</EmptyState>
  ),
  defaultErrorComponent: ({ error }) => <ErrorState error={error} onRetry={() => location.reload()} />,
});
