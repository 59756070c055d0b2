import type { ChangeResult } from '@parapet/model/api';
import type { Params } from '@parapet/model/resource';
import type { KnownHost } from '@parapet/model/resources/hosts/known-hosts';
import {
  scopeMulticastTest,
  testResultSchema,
  wireMulticastTest,
  wirePingTest,
  type TestResult,
} from '@parapet/model/resources/virtual-wires/connectivity';
import { useState, type ReactNode } from 'react';

import { Facts } from '~/components/facts.tsx';
import { Field } from '~/components/forms/field.tsx';
import { SidePanel } from '~/components/forms/form-drawer.tsx';
import { Advanced } from '~/components/forms/layout.tsx';
import { useField } from '~/components/forms/use-field.ts';
import { ActionDrawer } from '~/components/forms/write-drawers.tsx';
import { Notice } from '~/components/notice.tsx';
import { Status } from '~/components/status.tsx';

import { KnownIdField } from './known-id-field.tsx';

function TestFields({ hosts, ping }: { hosts: KnownHost[]; ping?: boolean }): ReactNode {
  const custom = useField('packetSizeMode').value === '2';
  return (
    <>
      <KnownIdField path="sourceHost.hostId" label="From host" known={hosts} example="host-12" />
      {ping && <KnownIdField path="destinationHost.hostId" label="To host" known={hosts} example="host-13" />}
      <Field path="packetSizeMode" />
      {custom && <Field path="packetSize" />}
      <Advanced>
        <Field path="gateway" help="For hosts in different subnets." />
      </Advanced>
    </>
  );
}

function Outcome({ result: { status, hostResult } }: { result: TestResult }): ReactNode {
  const lost = hostResult.some(({ packetsSent, packetsReceived }) => packetsReceived !== packetsSent);
  const answers = hostResult.map(({ hostId, hostName, ...count }): [string, ReactNode] => [
    hostName ?? hostId,
    <Status key={hostId} tone={count.packetsReceived === count.packetsSent ? 'good' : 'bad'}>
      {count.packetsReceived ?? 0} of {count.packetsSent} packets
      {count.averageRoundTripMs !== undefined && `, ${count.averageRoundTripMs} ms`}
    </Status>,
  ]);

  return (
    <div style={{ display: 'grid', gap: 14 }}>
      {hostResult.length === 0 ? (
        <Notice tone="neutral" title="The test has run">
          The manager gave no result for any host{status && `, and the status ${status}`}.
        </Notice>
      ) : lost ? (
        <Notice tone="bad" title="Packets were lost">
          If packets of the minimum size get through, an MTU on the way is too small. If only multicast fails, look at
          IGMP snooping on the physical switches.
        </Notice>
      ) : (
        <Notice tone="good" title="Every packet arrived" />
      )}
      <Facts items={answers} />
    </div>
  );
}

interface Props {
  /** Missing while no test is being set up. The last result stays until it is closed. */
  kind: 'ping' | 'multicast' | undefined;
  subject: string | undefined;
  /** `wireId` or `scopeId`. */
  params: Params;
  /** Narrows the hosts on offer. */
  datacenter?: string | undefined;
  onClose(): void;
}

export function ConnectivityTest({ kind, subject, params, datacenter, onClose }: Props): ReactNode {
  const [ended, setEnded] = useState<{ title: string; result: TestResult }>();
  if (ended) {
    return (
      <SidePanel title={ended.title} onClose={() => setEnded(undefined)}>
        <Outcome result={ended.result} />
      </SidePanel>
    );
  }
  if (!kind) return null;

  const title = `${kind === 'ping' ? 'Ping' : 'Multicast'} test of ${subject}`;
  const nearby = (hosts: KnownHost[]): KnownHost[] =>
    hosts.filter(({ datacenterName = datacenter }) => !datacenter || datacenterName === datacenter);
  const drawer = {
    params,
    title,
    onClose,
    review: () => ({ verb: 'Run test' }),
    onDone: ({ steps }: ChangeResult) =>
      setEnded({ title, result: testResultSchema.safeParse(steps[0]?.result).data ?? { hostResult: [] } }),
  };

  return kind === 'ping' ? (
    <ActionDrawer resource={wirePingTest} {...drawer}>
      {(_form, hosts) => <TestFields ping hosts={nearby(hosts)} />}
    </ActionDrawer>
  ) : (
    <ActionDrawer resource={params.wireId ? wireMulticastTest : scopeMulticastTest} {...drawer}>
      {(_form, hosts) => <TestFields hosts={nearby(hosts)} />}
    </ActionDrawer>
  );
}
