import type { Params } from '@parapet/model/resource';
import { describeLogging } from '@parapet/model/resources/dns/service-logging';
import { edgeIpsec } from '@parapet/model/resources/ipsec/ipsec';
import type { IpsecContext } from '@parapet/model/resources/ipsec/ipsec-rules';
import { usesGlobalKey, type Ipsec } from '@parapet/model/resources/ipsec/ipsec-schema';
import type { ReactNode } from 'react';

import { useRuleContext } from '~/api/resources.ts';
import { Facts } from '~/components/facts.tsx';
import { Field } from '~/components/forms/field.tsx';
import { FieldSection } from '~/components/forms/layout.tsx';
import { DocumentDrawer } from '~/components/forms/write-drawers.tsx';
import { Panel } from '~/components/page.tsx';

import { CertificateFields } from './certificate-fields.tsx';
import { KeyField, UnusedKey } from './key-field.tsx';

export function SettingsPanel({ params, ipsec: { global, logging } }: { params: Params; ipsec: Ipsec }): ReactNode {
  const context = useRuleContext<IpsecContext>(edgeIpsec, params).data?.context;
  const named = (ids: (string | undefined)[]): string =>
    ids.flatMap((id) => (id ? (context ? (edgeIpsec.names?.(context)(id) ?? id) : '…') : [])).join(', ');

  return (
    <Panel title="Global settings">
      <Facts
        items={[
          ['Global pre-shared key', global.psk.isSet ? 'Set' : undefined],
          ['Certificate of this edge', named([global.serviceCertificate])],
          ['Trusted authorities', named(global.caCertificates)],
          ['Revocation lists', named(global.crlCertificates)],
          ['Logging', describeLogging(logging)],
        ]}
      />
    </Panel>
  );
}

export function SettingsDrawer({ params, onClose }: { params: Params; onClose(): void }): ReactNode {
  return (
    <DocumentDrawer resource={edgeIpsec} params={params} title="Edit IPsec settings" onClose={onClose}>
      {({ values: { sites, global } }, context) => (
        <>
          <Field path="enabled" label="IPsec on" />
          {sites.some(usesGlobalKey) || !global.psk.isSet || global.psk.value ? (
            <KeyField path="global.psk" />
          ) : (
            <UnusedKey path="global.psk">The edge holds a global key that no site uses.</UnusedKey>
          )}
          <FieldSection title="Certificates">
            <CertificateFields context={context} />
          </FieldSection>
          <FieldSection title="Logging">
            <Field path="logging.enable" />
            <Field path="logging.logLevel" />
          </FieldSection>
        </>
      )}
    </DocumentDrawer>
  );
}
