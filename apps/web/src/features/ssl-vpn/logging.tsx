import { describeLogging } from '@parapet/model/resources/dns/service-logging';
import { sslVpn } from '@parapet/model/resources/ssl-vpn/ssl-vpn';
import type { ReactNode } from 'react';

import { Facts } from '~/components/facts.tsx';
import { Field } from '~/components/forms/field.tsx';
import { Notice } from '~/components/notice.tsx';

import { SettingsDrawer, SettingsPanel } from './settings-panel.tsx';

const settings = { resource: sslVpn, id: 'logging', title: 'Service log' };

export function LoggingPanel(): ReactNode {
  return (
    <>
      <SettingsPanel settings={settings}>
        {({ logging }) => <Facts items={[['Logging', describeLogging(logging)]]} />}
      </SettingsPanel>

      <SettingsDrawer settings={settings}>
        <Field path="logging.enable" first />
        <Field path="logging.logLevel" />
        <Notice tone="accent">
          The manager takes this only with the whole SSL VPN configuration. The review asks for any password that it
          hides, so that none is erased.
        </Notice>
      </SettingsDrawer>
    </>
  );
}
