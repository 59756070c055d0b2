import { Group, Stack, Text } from '@mantine/core';
import { hostActivations } from '@parapet/model/resources/endpoint/activation';
import { installService, uninstallService, upgradeService } from '@parapet/model/resources/hosts/host-operations';
import {
  HOST_SERVICE_IDS,
  HOST_SERVICES,
  isInstalled,
  progressText,
  workState,
  type HostService,
  type HostStatus,
} from '@parapet/model/resources/hosts/host-status';
import type { KnownHost } from '@parapet/model/resources/hosts/known-hosts';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { runAction } from '~/api/writes.ts';
import { Facts, Mono } from '~/components/facts.tsx';
import { SidePanel } from '~/components/forms/form-drawer.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import { useReview, type ReviewRequest } from '~/components/review/review.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { AppDrawer } from './app-drawer.tsx';
import { ServiceStatus, useHostStatus } from './service-status.tsx';

interface ServicesProps {
  hostId: string;
  name: string;
  status: HostStatus;
  review(request: ReviewRequest): unknown;
  /** App needs a form first. */
  onApp(operation: string): void;
}

function Services({ hostId, name, status, review, onApp }: ServicesProps): ReactNode {
  const { running, failure } = workState(status);
  if (running)
    return (
      <Notice tone="accent" title="The host is at work">
        {progressText(status)}
      </Notice>
    );

  const put = (service: HostService, verb: 'Install' | 'Upgrade'): unknown => {
    if (service === 'app') return onApp(verb.toLowerCase());
    const action = (verb === 'Install' ? installService : upgradeService)[service];
    return review({ title: `${action.title} on ${name}`, verb, writes: [runAction(action, { hostId })] });
  };
  const uninstall = (service: HostService | 'all'): unknown =>
    review({
      title: `${uninstallService[service].title} from ${name}`,
      verb: 'Uninstall',
      writes: [runAction(uninstallService[service], { hostId })],
      destroys: { name, consequence: `This reboots ${name}.` },
    });

  return (
    <>
      {failure && (
        <Notice tone="bad" title="The last operation failed">
          {failure}
        </Notice>
      )}
      {HOST_SERVICE_IDS.map((service) => {
        const { title } = HOST_SERVICES[service];
        const installed = isInstalled(status, service);
        const verb = installed ? 'Upgrade' : 'Install';
        const early = service === 'data-security' && !installed && !isInstalled(status, 'endpoint');
        return (
          <Group key={service} gap="xs" mih={30}>
            <Text size="sm" fw={600} w={110}>
              {title}
            </Text>
            <div style={{ flex: 1 }}>
              <ServiceStatus status={status} service={service} />
            </div>
            <WriteButton
              area="hosts"
              variant="default"
              aria-label={`${verb} ${title}`}
              unavailable={early && 'Install Endpoint first.'}
              onClick={() => put(service, verb)}
            >
              {verb}
            </WriteButton>
            {installed && (
              <WriteButton
                area="hosts"
                variant="default"
                aria-label={`Uninstall ${title}`}
                onClick={() => uninstall(service)}
              >
                Uninstall
              </WriteButton>
            )}
          </Group>
        );
      })}
      <Group justify="flex-end">
        {HOST_SERVICE_IDS.some((service) => isInstalled(status, service)) ? (
          <WriteButton area="hosts" variant="default" onClick={() => uninstall('all')}>
            Uninstall all services
          </WriteButton>
        ) : (
          <WriteButton area="hosts" onClick={() => onApp('install-both')}>
            Install App and Endpoint
          </WriteButton>
        )}
      </Group>
    </>
  );
}

export function HostDrawer({
  hostId,
  host,
  onClose,
}: {
  hostId: string;
  host: KnownHost | undefined;
  onClose(): void;
}): ReactNode {
  const status = useHostStatus(hostId, true);
  const securityVms = useResource(hostActivations, { hostId }).data?.data;
  const [appOperation, setAppOperation] = useSearchParam('app');
  const review = useReview();
  const name = host?.name ?? hostId;

  if (appOperation)
    return (
      <AppDrawer hostId={hostId} name={name} operation={appOperation} onClose={() => setAppOperation(undefined)} />
    );

  return (
    <SidePanel title={name} onClose={onClose}>
      <Stack gap="sm">
        <Facts
          items={[
            ['vCenter id', <Mono key="id">{hostId}</Mono>],
            ['Datacenter', host?.datacenterName],
            ['Edges', host?.edges.join(', ')],
            ['Security VMs', securityVms?.map(({ vmName, moid }) => vmName ?? moid).join(', ')],
          ]}
        />
        <Stack gap="xs" pt="sm" style={{ borderTop: '1px solid var(--line)' }}>
          <Loaded query={status}>
            {({ data }) => (
              <Services hostId={hostId} name={name} status={data} review={review} onApp={setAppOperation} />
            )}
          </Loaded>
        </Stack>
      </Stack>
    </SidePanel>
  );
}
