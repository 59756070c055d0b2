import type { Area } from '@parapet/model/roles';
import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';

import type { ConsequenceProps, ReviewOptionProps } from '~/components/review/review.tsx';

export type LazyComponent<Props = object> = () => Promise<{ default: ComponentType<Props> }>;

export const NAV_GROUPS = ['Fleet', 'Security', 'Evidence', 'Infrastructure', 'Administration'] as const;
export const EDGE_NAV_GROUPS = ['Edge', 'Security', 'Network', 'Services', 'Manage'] as const;

export interface PageEntry<Group extends string = string> {
  /** Below `/m/{managerId}/`, or below an edge. `$name` is a parameter. */
  path: string;
  title: string;
  /** Puts the page in the side navigation and in Ctrl-K. */
  nav?: { group: Group; order: number; icon: LucideIcon };
  /** The page is offered only to roles that read this area. */
  area?: Area;
  page: LazyComponent;
}

/** What a folder under `features` adds to the app. Its `feature.ts` exports one as `feature`, and is found by name. */
export interface Feature {
  pages?: PageEntry<(typeof NAV_GROUPS)[number]>[];
  edgePages?: PageEntry<(typeof EDGE_NAV_GROUPS)[number]>[];
  /** Pages with an address of their own, outside the shell and the sign-in. */
  barePages?: Pick<PageEntry, 'path' | 'page'>[];
  /** Shown above every page. */
  banners?: LazyComponent[];
  /** Opens the review dialog. One feature has it. While it may still fill in, it marks itself with `data-grows`. */
  reviewConsequence?: LazyComponent<ConsequenceProps>;
  /** Shown beside the buttons of the review dialog. */
  reviewOptions?: LazyComponent<ReviewOptionProps>[];
}
