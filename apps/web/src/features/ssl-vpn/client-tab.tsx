import { describeGateway, type InstallPackage } from '@parapet/model/resources/ssl-vpn/client-schemas';
import { sslVpnClient, sslVpnPackages } from '@parapet/model/resources/ssl-vpn/parts';
import { sslVpn, type ConfigContext } from '@parapet/model/resources/ssl-vpn/ssl-vpn';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Facts } from '~/components/facts.tsx';
import { Field } from '~/components/forms/field.tsx';
import { Advanced, FieldRow, FieldSection, RepeatedFields } from '~/components/forms/layout.tsx';

import {
  CollectionDrawer,
  CollectionPanel,
  descriptionColumn,
  stateColumn,
  type Listing,
} from './collection-panel.tsx';
import { OptionalGroup } from './optional-group.tsx';
import { ScriptsPanel } from './scripts.tsx';
import { SettingsDrawer, SettingsPanel, yesOrNo } from './settings-panel.tsx';
import { useEdgeParams } from './use-edge-params.ts';

const settings = { resource: sslVpnClient, id: 'client', title: 'Client settings' };

const packages: Listing<InstallPackage, ConfigContext> = {
  resource: sslVpnPackages,
  param: 'package',
  noun: 'install package',
  description: 'The clients that users download from the portal.',
  name: { header: 'Name', value: ({ profileName }) => profileName },
  columns: [
    {
      id: 'gateways',
      header: 'Connects to',
      mono: true,
      share: 3,
      value: ({ gatewayList }) => gatewayList.map(describeGateway).join(', '),
    },
    {
      id: 'systems',
      header: 'Systems',
      value: (item) =>
        ['Windows', item.createMacClient && 'Mac', item.createLinuxClient && 'Linux'].filter(Boolean).join(', '),
    },
    descriptionColumn,
    stateColumn(({ enabled }) => enabled),
  ],
  consequence: 'Users can no longer download this client. Those who have installed it keep it.',
};

export function ClientTab(): ReactNode {
  return (
    <>
      <SettingsPanel settings={settings}>
        {({ fullTunnel, autoReconnect, upgradeNotification }) => (
          <Facts
            items={[
              [
                'Through the tunnel',
                fullTunnel
                  ? `All traffic${fullTunnel.excludeLocalSubnets ? ' but that to local subnets' : ''}${fullTunnel.gatewayIp ? `, by way of ${fullTunnel.gatewayIp}` : ''}`
                  : 'Only traffic to private networks',
              ],
              ['Reconnect automatically', yesOrNo(autoReconnect)],
              ['Tell users of upgrades', yesOrNo(upgradeNotification)],
            ]}
          />
        )}
      </SettingsPanel>
      <CollectionPanel listing={packages} />
      <ScriptsPanel />

      <SettingsDrawer settings={settings}>
        <OptionalGroup path="fullTunnel">
          <Field path="excludeLocalSubnets" />
          <Field path="gatewayIp" />
        </OptionalGroup>
        <Field path="autoReconnect" />
        <Field path="upgradeNotification" />
      </SettingsDrawer>
    </>
  );
}

export function PackageDrawer(): ReactNode {
  const { data, isPending } = useResource(sslVpn, useEdgeParams());
  if (isPending) return null;
  const { ip: hostName = '', port = 443 } = data?.data.serverSettings ?? {};

  return (
    <CollectionDrawer listing={packages} defaults={{ gatewayList: [{ hostName, port }] }}>
      <Field path="profileName" first />
      <Field path="description" />
      <Field path="enabled" />
      <FieldSection title="Connects to">
        <RepeatedFields path="gatewayList">
          <FieldRow>
            <Field path="hostName" />
            <Field path="port" />
          </FieldRow>
        </RepeatedFields>
      </FieldSection>
      <FieldSection title="Besides Windows, build for">
        <Field path="createMacClient" />
        <Field path="createLinuxClient" />
      </FieldSection>
      <Advanced title="How the client behaves">
        <Field path="enforceServerSecurityCertValidation" />
        <Field path="startClientOnLogon" />
        <Field path="rememberPassword" />
        <Field path="createDesktopIcon" />
        <Field path="hideSystrayIcon" />
        <Field path="hideNetworkAdaptor" />
        <Field path="silentModeInstallation" />
        <Field path="silentModeOperation" />
      </Advanced>
    </CollectionDrawer>
  );
}
