import { edge as edgeResource, type Edge } from '@parapet/model/resources/edges/edge';
import { edgeHighAvailability } from '@parapet/model/resources/edges/high-availability';
import { edgeSyslog } from '@parapet/model/resources/edges/settings';
import { vnicNameAt } from '@parapet/model/resources/edges/vnic-reference';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Facts, Mono } from '~/components/facts.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useRouteParam } from '~/components/location.ts';
import { Columns, Page, Panel } from '~/components/page.tsx';
import { OnOff } from '~/components/status.tsx';

import { EditButton, SettingsDrawers } from './settings-drawers.tsx';
import { SwitchesPanel } from './switches-panel.tsx';
import { WholeEdgePanel } from './whole-edge-panel.tsx';

function HaPanel({ edge }: { edge: Edge }): ReactNode {
  const ha = useResource(edgeHighAvailability, { edgeId: edge.id });
  const heartbeatOn = (vnic = 'any'): string =>
    vnic === 'any' ? 'The first connected internal one' : vnicNameAt(edge.vnics, Number(vnic));

  return (
    <Panel
      title="High availability"
      badge={ha.data && <OnOff on={ha.data.data.enabled} filled />}
      actions={<EditButton drawer="ha" subject="high availability" />}
    >
      <Loaded query={ha} lines={3}>
        {({ data }) =>
          data.enabled ? (
            <Facts
              items={[
                ['Heartbeat interface', heartbeatOn(data.vnic)],
                [
                  'Heartbeat addresses',
                  data.ipAddresses.length > 0 ? <Mono key="pair">{data.ipAddresses.join(', ')}</Mono> : 'Link-local',
                ],
                ['Take over after', `${data.declareDeadTime} s`],
              ]}
            />
          ) : (
            <span className="muted">No standby takes over if the appliance fails.</span>
          )
        }
      </Loaded>
    </Panel>
  );
}

function SyslogPanel({ edgeId }: { edgeId: string }): ReactNode {
  const syslog = useResource(edgeSyslog, { edgeId });
  return (
    <Panel
      title="Syslog"
      badge={syslog.data && <OnOff on={syslog.data.data.enabled} filled />}
      actions={<EditButton drawer="syslog" subject="syslog" />}
    >
      <Loaded query={syslog} lines={2}>
        {({ data }) => (
          <Facts
            items={[
              ['Servers', <Mono key="servers">{data.serverAddresses.join(', ')}</Mono>],
              ['Protocol', data.protocol.toUpperCase()],
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

export default function SettingsPage(): ReactNode {
  const edgeId = useRouteParam('edgeId');

  return (
    <Page title="Settings">
      <Loaded query={useResource(edgeResource, { edgeId })} lines={12}>
        {({ data: edge }) => (
          <>
            <Columns>
              <Panel title="Name" actions={<EditButton drawer="name" label="Rename" />}>
                <Facts
                  items={[
                    ['Name', edge.name],
                    ['Description', edge.description],
                    ['Tenant', edge.tenant],
                    ['Host name', <Mono key="fqdn">{edge.fqdn}</Mono>],
                  ]}
                />
              </Panel>
              <HaPanel edge={edge} />
            </Columns>

            <Columns>
              <SyslogPanel edgeId={edgeId} />
              <Panel
                title="Auto-configuration"
                badge={<OnOff on={edge.autoConfiguration.enabled} filled />}
                actions={<EditButton drawer="rules" subject="auto-configuration" />}
              >
                {edge.autoConfiguration.enabled
                  ? `The manager generates the rules that VPN and load balancing need, and puts them ${edge.autoConfiguration.rulePriority === 'low' ? 'after' : 'before'} yours.`
                  : 'The rules that VPN and load balancing need have to be added by hand.'}
              </Panel>
            </Columns>

            <SwitchesPanel edge={edge} />
            <WholeEdgePanel edge={edge} />
          </>
        )}
      </Loaded>
      <SettingsDrawers edgeId={edgeId} />
    </Page>
  );
}
