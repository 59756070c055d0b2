import { dnsStatistics, edgeDns, listenerAddresses, type DnsStatistics } from '@parapet/model/resources/dns/dns';
import { describeLogging } from '@parapet/model/resources/dns/service-logging';
import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Facts, Mono } from '~/components/facts.tsx';
import { formatNumber } from '~/components/format.ts';
import { Field } from '~/components/forms/field.tsx';
import { Advanced } from '~/components/forms/layout.tsx';
import { DocumentDrawer } from '~/components/forms/write-drawers.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useRouteParam, useSearchParam } from '~/components/location.ts';
import { Columns, Page, Panel } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';
import { OnOff } from '~/components/status.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

const ANSWERS = [
  ['success', 'Answered'],
  ['nxdomain', 'No such name'],
  ['nxrrset', 'No such record'],
  ['servFail', 'Server failure'],
  ['formErr', 'Malformed'],
  ['others', 'Other'],
] as const;

const percent = new Intl.NumberFormat('en', { style: 'percent', minimumFractionDigits: 1 });

function figure(count: number | undefined, total?: number): ReactNode {
  if (count === undefined) return undefined;
  return (
    <span className="figure">
      {formatNumber(count)} {total ? <span className="muted">({percent.format(count / total)})</span> : null}
    </span>
  );
}

function Statistics({ requests, responses, cachedDBRRSet }: DnsStatistics): ReactNode {
  return (
    <Facts
      items={[
        ['Queries', figure(requests.queries ?? requests.total)],
        ...ANSWERS.map(([name, label]): [string, ReactNode] => [label, figure(responses[name], responses.total)]),
        ['Cached records', figure(cachedDBRRSet)],
      ]}
    />
  );
}

export default function DnsPage(): ReactNode {
  const params = { edgeId: useRouteParam('edgeId') };
  const [editing, edit] = useSearchParam('edit');
  const dns = useResource(edgeDns, params);
  const enabled = dns.data?.data.enabled;
  const statistics = useResource(dnsStatistics, params, { enabled: enabled !== false });

  return (
    <Page
      title="DNS"
      badge={enabled !== undefined && <OnOff on={enabled} filled />}
      description="The edge forwards queries from its internal networks, and caches the answers."
      actions={
        <WriteButton area="networking" icon={Pencil} onClick={() => edit('settings')}>
          Edit settings
        </WriteButton>
      }
    >
      <Columns>
        <Panel title="Settings">
          <Loaded query={dns}>
            {({ data: { dnsServers, listeners, cacheSize, logging } }) => (
              <Facts
                items={[
                  ['Upstream servers', <Mono key="servers">{dnsServers.join(', ')}</Mono>],
                  [
                    'Listens on',
                    listeners.every((address) => address === 'any') ? (
                      'All internal interfaces'
                    ) : (
                      <Mono key="listeners">{listeners.join(', ')}</Mono>
                    ),
                  ],
                  ['Cache size', `${formatNumber(cacheSize)} MB`],
                  ['Logging', describeLogging(logging)],
                ]}
              />
            )}
          </Loaded>
        </Panel>

        <Panel title="Statistics">
          {enabled === false ? (
            <EmptyState title="DNS is off">Statistics appear once it runs.</EmptyState>
          ) : (
            <Loaded query={statistics}>{({ data }) => <Statistics {...data} />}</Loaded>
          )}
        </Panel>
      </Columns>

      {editing && (
        <DocumentDrawer resource={edgeDns} params={params} title="Edit DNS settings" onClose={() => edit(undefined)}>
          {(_, { vnics }) => (
            <>
              <Field path="enabled" label="DNS on" />
              <Field path="dnsServers" first />
              <Field path="listeners" placeholder="any" suggestions={['any', ...listenerAddresses(vnics)]} />
              <Field path="cacheSize" />
              <Advanced title="Logging">
                <Field path="logging.enable" />
                <Field path="logging.logLevel" />
              </Advanced>
            </>
          )}
        </DocumentDrawer>
      )}
    </Page>
  );
}
