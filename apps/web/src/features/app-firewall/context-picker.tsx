import { Select } from '@mantine/core';
import { appContexts, type AppContext } from '@parapet/model/resources/app-firewall/app-contexts';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam, useSetSearch } from '~/components/location.ts';
import { EmptyState } from '~/components/states.tsx';

const GROUPS = { datacenter: 'Datacenters', portGroup: 'Port groups with a namespace', virtualWire: 'Virtual wires' };
const MAX_SHOWN = 200;

/** The context in the address, or else the first. One that is not listed is still the manager's to judge. */
export function useChosenContext(): AppContext | undefined {
  const [id] = useSearchParam('context');
  const contexts = useResource(appContexts).data?.data.contexts;
  if (!contexts || id === undefined) return contexts?.[0];
  return contexts.find((context) => context.id === id) ?? { id, name: id, kind: 'portGroup' };
}

export function ContextPicker(): ReactNode {
  const { contexts = [], unlisted = [] } = useResource(appContexts).data?.data ?? {};
  const setSearch = useSetSearch();
  const groups = Object.entries(GROUPS).map(([kind, group]) => ({
    group,
    items: contexts.filter((context) => context.kind === kind).map(({ id, name }) => ({ value: id, label: name })),
  }));

  return (
    <Select
      size="xs"
      w={260}
      aria-label="Context"
      description={
        unlisted.length > 0 && (
          <span title={unlisted.map(({ reason }) => reason).join('\n')}>
            The manager did not list: {unlisted.map(({ what }) => what).join(', ')}
          </span>
        )
      }
      inputWrapperOrder={['input', 'description']}
      leftSection={
        <span className="muted" style={{ fontSize: 12 }}>
          Context
        </span>
      }
      leftSectionWidth={64}
      searchable
      limit={MAX_SHOWN}
      allowDeselect={false}
      value={useChosenContext()?.id ?? null}
      data={groups}
      onFocus={(event) => event.currentTarget.select()}
      onChange={(context) =>
        setSearch({
          context: context ?? undefined,
          rule: undefined,
          show: undefined,
          findings: undefined,
          version: undefined,
        })
      }
    />
  );
}

export function WithContext({ children }: { children(context: AppContext): ReactNode }): ReactNode {
  const context = useChosenContext();
  return (
    <Loaded query={useResource(appContexts)} lines={10}>
      {() =>
        context ? (
          children(context)
        ) : (
          <EmptyState title="No datacenters">The manager shows this account none.</EmptyState>
        )
      }
    </Loaded>
  );
}
