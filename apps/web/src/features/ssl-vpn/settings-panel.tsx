/** The summary and the drawer of one of SSL VPN's documents. `?edit=` names the open one. */
import type { DocumentResource } from '@parapet/model/resource';
import { Pencil } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { DocumentDrawer } from '~/components/forms/write-drawers.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Panel } from '~/components/page.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { useEdgeParams } from './use-edge-params.ts';

export interface Settings<Data, Context> {
  resource: DocumentResource<Data, Context>;
  id: string;
  title: string;
}

interface PanelProps<Data, Context> {
  settings: Settings<Data, Context>;
  description?: string;
  children(data: Data): ReactNode;
}

export function yesOrNo(value: boolean | undefined): string {
  return value ? 'Yes' : 'No';
}

export function SettingsPanel<Data, Context>({
  settings,
  description,
  children,
}: PanelProps<Data, Context>): ReactNode {
  const { resource, id, title } = settings;
  const query = useResource(resource, useEdgeParams());
  const [, edit] = useSearchParam('edit');

  return (
    <Panel
      title={title}
      description={description}
      actions={
        <WriteButton
          area="vpn"
          variant="default"
          icon={Pencil}
          aria-label={`Edit ${title.toLowerCase()}`}
          onClick={() => edit(id)}
        >
          Edit
        </WriteButton>
      }
    >
      <Loaded query={query}>{({ data }) => children(data)}</Loaded>
    </Panel>
  );
}

type DrawerProps<Data, Context> = Pick<
  ComponentProps<typeof DocumentDrawer<Data, Context>>,
  'start' | 'wide' | 'children'
> & { settings: Settings<Data, Context> };

export function SettingsDrawer<Data, Context>({ settings, ...drawer }: DrawerProps<Data, Context>): ReactNode {
  const params = useEdgeParams();
  const [editing, edit] = useSearchParam('edit');
  if (editing !== settings.id) return null;

  return (
    <DocumentDrawer
      {...drawer}
      resource={settings.resource}
      params={params}
      title={`Edit ${settings.title.toLowerCase()}`}
      onClose={() => edit(undefined)}
    />
  );
}
