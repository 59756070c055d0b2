import { sslVpnAdvanced } from '@parapet/model/resources/ssl-vpn/parts';
import type { ReactNode } from 'react';

import { Facts } from '~/components/facts.tsx';
import { countOf } from '~/components/format.ts';
import { Field } from '~/components/forms/field.tsx';
import { FieldRow, FieldSection } from '~/components/forms/layout.tsx';

import { SettingsDrawer, SettingsPanel, yesOrNo } from './settings-panel.tsx';

const settings = { resource: sslVpnAdvanced, id: 'advanced', title: 'Advanced settings' };

function limit(minutes: number): string {
  return minutes === 0 ? 'No limit' : countOf(minutes, 'minute');
}

export function AdvancedPanel(): ReactNode {
  return (
    <>
      <SettingsPanel settings={settings}>
        {({ timeout, forceVirtualKeyboard, randomizeVirtualkeys, ...advanced }) => (
          <Facts
            items={[
              ['Idle limit', limit(timeout.sessionIdleTimeout)],
              ['Longest session', limit(timeout.forcedTimeout)],
              ['One session for each user', yesOrNo(advanced.preventMultipleLogon)],
              ['Message after sign-in', advanced.clientNotification],
              [
                'On-screen keyboard',
                `${forceVirtualKeyboard ? 'Required' : 'Optional'}${randomizeVirtualkeys ? ', shuffled' : ''}`,
              ],
              ['Allow any web address', yesOrNo(advanced.enablePublicUrlAccess)],
              ['Compress traffic', yesOrNo(advanced.enableCompression)],
              ['Log traffic', yesOrNo(advanced.enableLogging)],
            ]}
          />
        )}
      </SettingsPanel>

      <SettingsDrawer settings={settings}>
        <FieldRow>
          <Field path="timeout.sessionIdleTimeout" help="Ends a session with no traffic." first />
          <Field path="timeout.forcedTimeout" />
        </FieldRow>
        <Field path="preventMultipleLogon" />
        <Field path="clientNotification" lines={2} />
        <FieldSection title="Portal">
          <Field path="forceVirtualKeyboard" />
          <Field path="randomizeVirtualkeys" />
          <Field path="enablePublicUrlAccess" />
        </FieldSection>
        <FieldSection title="Traffic">
          <Field path="enableCompression" />
          <Field path="enableLogging" />
        </FieldSection>
      </SettingsDrawer>
    </>
  );
}
