import { Tabs } from '@mantine/core';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';

import { useSearchValues } from './location.ts';

export interface Tab {
  id: string;
  label: string;
  content: ReactNode;
}

interface Props {
  tabs: Tab[];
  /** Values in the address that belong to the whole page. The rest belong to one tab, and go with it. */
  keep?: string[];
}

/** Tabs whose choice lives in the address. Only the open one is rendered. */
export function UrlTabs({ tabs, keep = [] }: Props): ReactNode {
  const search = useSearchValues();
  const navigate = useNavigate();
  const open = tabs.find(({ id }) => id === search.tab) ?? tabs[0];
  const column = { display: 'flex', flexDirection: 'column', flex: '1 1 auto', minHeight: 0, gap: 14 } as const;

  const choose = (tab: string | null): void => {
    const kept = Object.fromEntries(keep.map((name) => [name, search[name]]));
    void navigate({ to: '.', search: { ...kept, tab: tab ?? undefined } });
  };

  return (
    <Tabs value={open?.id} onChange={choose} style={column}>
      <Tabs.List>
        {tabs.map(({ id, label }) => (
          <Tabs.Tab key={id} value={id}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map(({ id, content }) => (
        <Tabs.Panel key={id} value={id} style={id === open?.id ? column : undefined}>
          {id === open?.id && content}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
