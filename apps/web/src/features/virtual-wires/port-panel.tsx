import { setVxlanPort, vxlanPort } from '@parapet/model/resources/virtual-wires/udp-port';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Facts, Mono } from '~/components/facts.tsx';
import { Field } from '~/components/forms/field.tsx';
import { ActionDrawer } from '~/components/forms/write-drawers.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Panel } from '~/components/page.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

export function PortPanel(): ReactNode {
  const [editing, edit] = useSearchParam('edit');
  const change = (
    <WriteButton area="virtualWires" variant="default" onClick={() => edit('port')}>
      Change port
    </WriteButton>
  );

  return (
    <Panel title="UDP port" actions={change}>
      <Loaded query={useResource(vxlanPort)} lines={1}>
        {({ data }) => <Facts items={[['Hosts send VXLAN to', <Mono key="port">{data.port}</Mono>]]} />}
      </Loaded>
      {editing === 'port' && (
        <ActionDrawer resource={setVxlanPort} params={{}} title={setVxlanPort.title} onClose={() => edit(undefined)}>
          <Field path="port" first help="vShield uses 8472 unless told otherwise. The later standard is 4789." />
        </ActionDrawer>
      )}
    </Panel>
  );
}
