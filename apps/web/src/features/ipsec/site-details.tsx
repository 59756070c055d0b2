import { Button, Group, Stack } from '@mantine/core';
import {
  AUTHENTICATION_MODES,
  DH_GROUPS,
  ENCRYPTION_ALGORITHMS,
  siteName,
  usesGlobalKey,
} from '@parapet/model/resources/ipsec/ipsec-schema';
import type { PartStatus } from '@parapet/model/resources/ipsec/ipsec-status';
import { Pencil, Printer } from 'lucide-react';
import type { ReactNode } from 'react';

import { Facts, Mono } from '~/components/facts.tsx';
import { SidePanel } from '~/components/forms/form-drawer.tsx';
import { FieldSection } from '~/components/forms/layout.tsx';
import { useSetSearch } from '~/components/location.ts';
import { Notice, Sentences } from '~/components/notice.tsx';
import { StateLabel } from '~/components/service-state.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import type { SiteLine } from './site-table.tsx';

function Part({ part, children }: { part: PartStatus; children: ReactNode }): ReactNode {
  const words = [part.daemonState, part.lastMessage].filter(Boolean).join(', ');
  return (
    <Stack gap={2}>
      <Group justify="space-between" wrap="nowrap">
        <Mono>{children}</Mono>
        <StateLabel state={part.state} />
      </Group>
      <span>{part.explanation}</span>
      {words && <span className="mono muted">{words}</span>}
    </Stack>
  );
}

/** How a site is doing, channel and tunnel by tunnel, and how it is set up. */
export function SiteDetails({ line: { site, status, warnings } }: { line: SiteLine }): ReactNode {
  const setSearch = useSetSearch();
  const { channel, tunnels } = status;

  return (
    <SidePanel title={siteName(site)} onClose={() => setSearch({ site: undefined })}>
      <Stack gap="md" pb="lg">
        <Group gap="xs">
          <Group flex={1}>
            <StateLabel state={status.state} filled />
          </Group>
          <Button
            variant="default"
            leftSection={<Printer size={14} />}
            onClick={() => setSearch({ site: undefined, sheet: site.peerId })}
          >
            Sheet for the far end
          </Button>
          <WriteButton area="vpn" icon={Pencil} onClick={() => setSearch({ site: undefined, edit: site.handle })}>
            Edit
          </WriteButton>
        </Group>

        {channel ? (
          <FieldSection title="Channel">
            <Part part={channel}>
              {site.localIp} ↔ {channel.peerAddress ?? site.peerIp}
            </Part>
          </FieldSection>
        ) : (
          status.explanation
        )}
        {tunnels.length > 0 && (
          <FieldSection title="Tunnels">
            {tunnels.map((tunnel, index) => (
              <Part key={index} part={tunnel}>
                {tunnel.localSubnet} ↔ {tunnel.peerSubnet}
              </Part>
            ))}
          </FieldSection>
        )}

        <FieldSection title="Configuration">
          <Facts
            items={[
              ['Description', site.description],
              ['Local address', <Mono key="value">{site.localIp}</Mono>],
              ['Local ID', <Mono key="value">{site.localId}</Mono>],
              ['Peer address', <Mono key="value">{site.peerIp}</Mono>],
              ['Peer ID', <Mono key="value">{site.peerId}</Mono>],
              [
                'Authentication',
                usesGlobalKey(site)
                  ? 'The global pre-shared key'
                  : (AUTHENTICATION_MODES[site.authenticationMode] ?? site.authenticationMode),
              ],
              ['Encryption', ENCRYPTION_ALGORITHMS[site.encryptionAlgorithm] ?? site.encryptionAlgorithm],
              ['Diffie-Hellman', DH_GROUPS[site.dhGroup] ?? site.dhGroup],
              ['Forward secrecy', site.enablePfs ? 'On' : 'Off'],
              ['MTU', site.mtu ?? 'That of the interface'],
            ]}
          />
          {warnings.length > 0 && (
            <Notice tone="warn" title="Worth a look">
              <Sentences items={warnings} />
            </Notice>
          )}
        </FieldSection>
      </Stack>
    </SidePanel>
  );
}
