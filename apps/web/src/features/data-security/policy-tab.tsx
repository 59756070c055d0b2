import { savedPolicy } from '@parapet/model/resources/data-security/policy';
import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Facts } from '~/components/facts.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam, useSetSearch } from '~/components/location.ts';
import { Columns, Panel } from '~/components/page.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { FileFiltersDrawer } from './file-filters-drawer.tsx';
import { PatternsPanel } from './patterns-panel.tsx';
import { PlacesDrawer } from './places-drawer.tsx';
import { fileFacts, placeFacts, RegulationNames } from './policy-facts.tsx';
import { PublishPanel } from './publish-panel.tsx';

function EditButton({ subject, onClick }: { subject: string; onClick(): void }): ReactNode {
  return (
    <WriteButton
      area={savedPolicy.area}
      variant="default"
      icon={Pencil}
      aria-label={`Edit ${subject}`}
      onClick={onClick}
    >
      Edit
    </WriteButton>
  );
}

export function PolicyTab(): ReactNode {
  const [editing, edit] = useSearchParam('edit');
  const setSearch = useSetSearch();

  return (
    <>
      <Loaded query={useResource(savedPolicy)} lines={8}>
        {(saved) => (
          <>
            <PublishPanel saved={saved.data} />
            <Columns>
              <Panel
                title="Regulations"
                actions={<EditButton subject="regulations" onClick={() => setSearch({ tab: 'regulations' })} />}
              >
                <RegulationNames policy={saved.data} />
              </Panel>
              <PatternsPanel saved={saved} />
            </Columns>
            <Columns>
              <Panel
                title="Where to scan"
                actions={<EditButton subject="where to scan" onClick={() => edit('places')} />}
              >
                <Facts items={placeFacts(saved.data)} />
              </Panel>
              <Panel title="File filters" actions={<EditButton subject="file filters" onClick={() => edit('files')} />}>
                <Facts items={fileFacts(saved.data)} />
              </Panel>
            </Columns>
          </>
        )}
      </Loaded>
      {editing === 'places' && <PlacesDrawer onClose={() => edit(undefined)} />}
      {editing === 'files' && <FileFiltersDrawer onClose={() => edit(undefined)} />}
    </>
  );
}
