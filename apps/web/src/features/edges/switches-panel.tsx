import type { Edge } from '@parapet/model/resources/edges/edge';
import { collectSupportLog } from '@parapet/model/resources/edges/lifecycle';
import {
  switchAesni,
  switchFips,
  switchSsh,
  switchTcpLoose,
  type EdgeSwitch,
} from '@parapet/model/resources/edges/switches';
import { capitalise } from '@parapet/model/schema/shape';
import type { ReactNode } from 'react';

import { runAction } from '~/api/writes.ts';
import { Mono } from '~/components/facts.tsx';
import { Columns, Panel } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { OnOff } from '~/components/status.tsx';

import { RowButton, SettingRow } from './setting-row.tsx';
import { EditButton } from './settings-drawers.tsx';

interface SwitchProps {
  edge: Edge;
  title: string;
  action: EdgeSwitch;
  children: string;
}

function SwitchRow({ edge, title, action, children }: SwitchProps): ReactNode {
  const review = useReview();
  const params = { edgeId: edge.id };
  const on = action.current?.(edge, params).enable;
  const verb = on ? 'Turn off' : 'Turn on';
  const toggle = (): unknown =>
    review({ title: `${verb} ${title}`, verb, writes: [runAction(action, params, { enable: !on })] });

  return (
    <SettingRow
      title={title}
      state={<OnOff on={on} />}
      control={
        <RowButton aria-label={`${verb} ${title}`} onClick={toggle}>
          {verb}
        </RowButton>
      }
    >
      {children}
    </SettingRow>
  );
}

export function SwitchesPanel({ edge }: { edge: Edge }): ReactNode {
  const review = useReview();
  const collect = (): unknown =>
    review({
      title: 'Collect support log',
      verb: 'Collect',
      writes: [runAction(collectSupportLog, { edgeId: edge.id })],
    });

  return (
    <Columns>
      <Panel title="Traffic and encryption">
        <SwitchRow edge={edge} title="AES-NI" action={switchAesni}>
          Lets the processor speed up VPN encryption.
        </SwitchRow>
        <SwitchRow edge={edge} title="FIPS mode" action={switchFips}>
          Rules out SSL VPN and pre-shared keys.
        </SwitchRow>
        <SwitchRow edge={edge} title="TCP loose" action={switchTcpLoose}>
          Accepts connections whose start the edge missed.
        </SwitchRow>
      </Panel>

      <Panel title="Command line and logs">
        <SettingRow
          title="Account"
          state={<Mono>{edge.cliSettings.userName}</Mono>}
          control={<EditButton drawer="cli" subject="command line account" />}
        >
          For the appliance’s console and SSH.
        </SettingRow>
        <SwitchRow edge={edge} title="SSH" action={switchSsh}>
          Also needs a firewall rule for port 22.
        </SwitchRow>
        <SettingRow
          title="Log level"
          state={capitalise(edge.vseLogLevel?.toLowerCase() ?? 'info')}
          control={<EditButton drawer="log" subject="log level" />}
        >
          The least severe event that is logged.
        </SettingRow>
        <SettingRow title="Support log" control={<RowButton onClick={collect}>Collect</RowButton>}>
          Packs the appliance’s logs on the manager.
        </SettingRow>
      </Panel>
    </Columns>
  );
}
