import { edge } from '@parapet/model/resources/edges/edge';
import { mayRead } from '@parapet/model/roles';
import { useLocation } from '@tanstack/react-router';
import type { LucideIcon } from 'lucide-react';

import { useResource } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { useManagerPath, useRouteParam } from '~/components/location.ts';

import { EDGE_NAV_GROUPS, NAV_GROUPS, type PageEntry } from './feature.ts';
import { edgePages, pages } from './features.ts';

export interface Destination {
  to: string;
  title: string;
  group: string;
  icon: LucideIcon;
  current: boolean;
}

export interface Navigation {
  pages: Destination[];
  /** The open page, when it is one that the navigation does not list. */
  unlisted?: { to: string; title: string } | undefined;
  /** Present inside an edge. */
  edge?: { name: string; to: string; pages: Destination[] } | undefined;
}

/** Where this account can go from here, in the order of the side navigation. */
export function useNavigation(): Navigation {
  const { role } = useSession();
  const pathTo = useManagerPath();
  const here = useLocation({ select: ({ pathname }) => pathname.replace(/\/$/, '') });
  const edgeId = useRouteParam('edgeId');
  const edgeName = useResource(edge, { edgeId }, { enabled: edgeId !== '' }).data?.data.name;

  const destinations = (entries: PageEntry[], groups: readonly string[], base: string): Destination[] =>
    entries
      .flatMap(({ nav, area, path, title }) => (nav && (!area || mayRead(role, area)) ? [{ ...nav, path, title }] : []))
      .toSorted((a, b) => groups.indexOf(a.group) - groups.indexOf(b.group) || a.order - b.order)
      .map(({ path, title, group, icon }) => {
        const to = path ? `${base}/${path}` : base;
        return { to, title, group, icon, current: here === to || (path !== '' && here.startsWith(`${to}/`)) };
      });

  const edgePath = pathTo('edges', edgeId);
  const unlisted = pages.find(({ nav, path }) => !nav && here === `${pathTo()}/${path}`);
  return {
    unlisted: unlisted && { to: here, title: unlisted.title },
    pages: destinations(pages, NAV_GROUPS, pathTo()),
    edge: edgeId
      ? { name: edgeName ?? edgeId, to: edgePath, pages: destinations(edgePages, EDGE_NAV_GROUPS, edgePath) }
      : undefined,
  };
}
