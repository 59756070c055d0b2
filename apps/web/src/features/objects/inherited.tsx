/** Objects that a scope uses but does not own: how they are marked, and the way to where they are edited. */
import { Button, Stack } from '@mantine/core';
import type { CollectionResource } from '@parapet/model/resource';
import {
  GLOBAL_SCOPE_ID,
  otherScope,
  scopeName,
  scopeTitle,
  type GroupingObject,
  type ObjectScope,
} from '@parapet/model/resources/objects/grouping-object';
import { shapeOf } from '@parapet/model/schema/shape';
import { Link, useNavigate } from '@tanstack/react-router';
import { ArrowUpRight } from 'lucide-react';
import { useCallback, type ReactNode } from 'react';

import { SidePanel, ValueFacts } from '~/components/forms/form-drawer.tsx';
import { useManagerPath } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import type { Column } from '~/components/table/column.ts';

import { UsedBy } from './used-by.tsx';

type HomeLink = (
  scope: ObjectScope,
  objectId: string | undefined,
) => { to: string; search: Record<string, string | undefined> };

/** The address that opens an object in its own scope. */
export function useHomeLink(tab: string): HomeLink {
  const pathTo = useManagerPath();
  return useCallback(
    (scope, edit) => ({ to: pathTo('objects'), search: { scope: scope.id, tab, edit } }),
    [pathTo, tab],
  );
}

/** It sorts the scope's own objects first, and then those of the nearer scope. */
export function ownerColumn<Item extends GroupingObject>(scopeId: string, homeLink: HomeLink): Column<Item> {
  const here = scopeId.startsWith('edge-') ? 'This edge' : 'This scope';
  return {
    id: 'owner',
    header: 'Belongs to',
    share: 2.6,
    facet: true,
    value(item) {
      const scope = otherScope(item, scopeId);
      return scope ? `${scopeName(scope)} (inherited)` : here;
    },
    sortBy(item) {
      const scope = otherScope(item, scopeId);
      return `${scope ? (scope.id === GLOBAL_SCOPE_ID ? 'c' : 'b') : 'a'} ${item.name}`;
    },
    cell(item) {
      const scope = otherScope(item, scopeId);
      if (!scope) return here;
      return (
        <>
          <Link
            {...homeLink(scope, item.objectId)}
            className="link"
            aria-label={`Open ${item.name} in ${scopeName(scope)}`}
          >
            {scopeName(scope)}
          </Link>{' '}
          <span className="muted">(inherited)</span>
        </>
      );
    },
  };
}

interface DrawerProps<Item> {
  resource: CollectionResource<Item>;
  noun: string;
  item: Item;
  scope: ObjectScope;
  onClose(): void;
}

export function InheritedDrawer<
  Item extends GroupingObject & { member?: { objectId: string; name?: string | undefined }[] },
>({ resource, noun, item, scope, onClose }: DrawerProps<Item>): ReactNode {
  const homeLink = useHomeLink(resource.name);
  const navigate = useNavigate();
  return (
    <SidePanel title={`Inherited ${noun}`} onClose={onClose}>
      <Stack>
        <Notice
          tone="neutral"
          action={
            <Button
              variant="default"
              rightSection={<ArrowUpRight size={14} />}
              onClick={() => void navigate(homeLink(scope, item.objectId))}
            >
              Open in {scopeName(scope)}
            </Button>
          }
        >
          It belongs to {scopeTitle(scope)}, and is changed only there.
        </Notice>
        <ValueFacts
          shape={shapeOf(resource.item)}
          value={item}
          names={(id) => item.member?.find(({ objectId }) => objectId === id)?.name}
        />
        <UsedBy objectId={item.objectId ?? ''} />
      </Stack>
    </SidePanel>
  );
}
