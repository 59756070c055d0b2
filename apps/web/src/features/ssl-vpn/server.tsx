import { certificateName, edgeCertificates, expiryOf } from '@parapet/model/resources/certificates/certificates';
import { uplinkAddresses, weakCiphers } from '@parapet/model/resources/ssl-vpn/network-rules';
import type { ServerSettings } from '@parapet/model/resources/ssl-vpn/network-schemas';
import { sslVpnServer } from '@parapet/model/resources/ssl-vpn/parts';
import type { EdgeContext } from '@parapet/model/resources/ssl-vpn/ssl-vpn';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Facts, Mono, None } from '~/components/facts.tsx';
import { formatRelative } from '~/components/format.ts';
import { Field } from '~/components/forms/field.tsx';
import { FieldRow } from '~/components/forms/layout.tsx';
import type { Start } from '~/components/forms/write-drawers.tsx';
import { Notice } from '~/components/notice.tsx';
import { Status } from '~/components/status.tsx';
import { useNow } from '~/components/use-now.ts';

import { SettingsDrawer, SettingsPanel } from './settings-panel.tsx';
import { useEdgeParams } from './use-edge-params.ts';

const settings = { resource: sslVpnServer, id: 'server', title: 'Server' };

const BUILT_IN = 'The edge’s built-in one, which browsers do not trust';

function CertificateName({ id }: { id: string }): ReactNode {
  const now = useNow(60_000);
  const certificate = useResource(edgeCertificates, useEdgeParams()).data?.data.find(({ objectId }) => objectId === id);
  const expiry = certificate && expiryOf(certificate, now);

  return (
    <>
      {certificate ? certificateName(certificate) : id}{' '}
      {expiry && expiry.state !== 'valid' && (
        <Status tone={expiry.state === 'expired' ? 'bad' : 'warn'}>
          {expiry.state === 'expired' ? 'Expired' : 'Expires'} {formatRelative(expiry.at, now)}
        </Status>
      )}
    </>
  );
}

export function ServerPanel(): ReactNode {
  return (
    <SettingsPanel settings={settings}>
      {(server) =>
        server.ip === '' ? (
          <None>No address has been chosen yet.</None>
        ) : (
          <>
            <Facts
              items={[
                ['Listens on', <Mono key="address">{`${server.ip}:${server.port}`}</Mono>],
                ['Certificate', server.certificateId ? <CertificateName id={server.certificateId} /> : BUILT_IN],
                ['Ciphers', <Mono key="ciphers">{server.cipherList.join(', ')}</Mono>],
              ]}
            />
            {weakCiphers(server).length > 0 && (
              <Notice tone="warn">Weak ciphers are offered: {weakCiphers(server).join(', ')}.</Notice>
            )}
          </>
        )
      }
    </SettingsPanel>
  );
}

function start(server: ServerSettings, { edge }: EdgeContext): Start<ServerSettings> {
  const suggested = { ip: uplinkAddresses(edge.vnics)[0] ?? '', cipherList: ['AES256-SHA', 'AES128-SHA'] };
  return { values: server.ip === '' ? { ...server, ...suggested } : server };
}

export function ServerDrawer(): ReactNode {
  return (
    <SettingsDrawer settings={settings} start={start}>
      {(_, { edge, certificates }) => (
        <>
          <FieldRow>
            <Field path="ip" options={uplinkAddresses(edge.vnics).map((value) => ({ value, label: value }))} />
            <Field path="port" help="443 passes through most guest networks." />
          </FieldRow>
          <Field
            path="certificateId"
            placeholder={BUILT_IN}
            help="Import or request one on this edge’s Certificates page."
            options={certificates
              .filter(
                ({ certificateType, x509Certificate: [own] }) => !own?.isCa && certificateType !== 'certificate_ca',
              )
              .map((certificate) => ({ value: certificate.objectId ?? '', label: certificateName(certificate) }))}
          />
          <Field path="cipherList" />
        </>
      )}
    </SettingsDrawer>
  );
}
