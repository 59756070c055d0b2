import { Select } from '@mantine/core';
import { edgeList, needsUpgrade } from '@parapet/model/resources/edges/edge-list';
import { GLOBAL_SCOPE_ID, scopeList } from '@parapet/model/resources/objects/grouping-object';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { useRouteParam, useSearchParam } from '~/components/location.ts';
import { Page } from '~/components/page.tsx';
import { UrlTabs } from '~/components/url-tabs.tsx';

import { IpSets } from './ip-sets.tsx';
import { MacSets } from './mac-sets.tsx';
import { SecurityGroups } from './security-groups.tsx';
import { ServiceGroups } from './service-groups.tsx';
import { Services } from './services.tsx';

const MAX_SHOWN_SCOPES = 100;

function ScopePicker({ value, onChange }: { value: string; onChange(scopeId: string | undefined): void }): ReactNode {
  const datacenters =
    useResource(scopeList).data?.data.filter(({ objectTypeName }) => objectTypeName === 'Datacenter') ?? [];
  const edges = useResource(edgeList).data?.data.filter((edge) => !needsUpgrade(edge)) ?? [];

  return (
    <Select
      size="xs"
      w={240}
      aria-label="Scope"
      leftSection={
        <span className="muted" style={{ fontSize: 12 }}>
          Scope
        </span>
      }
      leftSectionWidth={54}
      searchable
      limit={MAX_SHOWN_SCOPES}
      allowDeselect={false}
      value={value}
      onChange={(next) => onChange(next ?? undefined)}
      onFocus={(event) => event.currentTarget.select()}
      data={[
        { value: GLOBAL_SCOPE_ID, label: 'Global' },
        { group: 'Datacenters', items: datacenters.map(({ objectId, name }) => ({ value: objectId, label: name })) },
        { group: 'Edges', items: edges.map(({ id, name }) => ({ value: id, label: name })) },
      ]}
    />
  );
}

/** Serves the manager's menu, with a choice of scope, and each edge's, with that edge as the scope. */
export default function ObjectsPage(): ReactNode {
  const edgeId = useRouteParam('edgeId');
  const [chosen = GLOBAL_SCOPE_ID, choose] = useSearchParam('scope');
  const scopeId = edgeId || chosen;

  return (
    <Page
      fill
      title="Objects"
      description={
        edgeId
          ? "This edge's own, and those that it inherits from its datacenter and the global scope."
          : 'The named addresses, services and groups that rules refer to.'
      }
      actions={!edgeId && <ScopePicker value={scopeId} onChange={choose} />}
    >
      <UrlTabs
        keep={['scope']}
        tabs={[
          { id: 'ip-sets', label: 'IP sets', content: <IpSets scopeId={scopeId} /> },
          { id: 'services', label: 'Services', content: <Services scopeId={scopeId} /> },
          { id: 'service-groups', label: 'Service groups', content: <ServiceGroups scopeId={scopeId} /> },
          // These two serve the App firewall, which an edge's scope does not reach.
          ...(scopeId.startsWith('edge-')
            ? []
            : [
                { id: 'mac-sets', label: 'MAC sets', content: <MacSets scopeId={scopeId} /> },
                { id: 'security-groups', label: 'Security groups', content: <SecurityGroups scopeId={scopeId} /> },
              ]),
        ]}
      />
    </Page>
  );
}
