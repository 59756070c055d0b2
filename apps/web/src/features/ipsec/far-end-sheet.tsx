import { Button, Title } from '@mantine/core';
import {
  DH_GROUPS,
  ENCRYPTION_ALGORITHMS,
  siteName,
  type IpsecSite,
} from '@parapet/model/resources/ipsec/ipsec-schema';
import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';

import { SidePanel } from '~/components/forms/form-drawer.tsx';

import classes from './far-end-sheet.module.css';

type Section = [title: string, rows: [label: string, value: string][]];

/** The site as its peer sees it. What an edge does not let anyone choose is marked. */
function sectionsOf(site: IpsecSite): Section[] {
  const encryption = ENCRYPTION_ALGORITHMS[site.encryptionAlgorithm] ?? site.encryptionAlgorithm;
  const group = DH_GROUPS[site.dhGroup] ?? site.dhGroup;
  const roaming = site.peerIp === 'any';

  return [
    [
      'Your gateway',
      [
        ['Address', roaming ? 'Any. Your gateway has to start the connection.' : site.peerIp],
        ['Local ID', site.peerId],
        ['Local networks', site.peerSubnets.join(', ')],
      ],
    ],
    [
      'Our gateway',
      [
        ['Address', site.localIp],
        ['Remote ID', site.localId],
        ['Remote networks', site.localSubnets.join(', ')],
      ],
    ],
    [
      'Phase 1 (IKE)',
      [
        ['Version', 'IKEv1, main mode *'],
        [
          'Authentication',
          site.authenticationMode === 'psk'
            ? 'Pre-shared key. It is not on this sheet, and reaches you separately.'
            : 'X.509 certificates. The subject of yours must be your local ID.',
        ],
        ['Encryption', encryption],
        ['Integrity', 'SHA-1 *'],
        ['Diffie-Hellman', group],
        ['Lifetime', '28,800 seconds *'],
      ],
    ],
    [
      'Phase 2 (IPsec)',
      [
        ['Mode', 'ESP, policy-based, one tunnel for each pair of networks *'],
        ['Encryption', encryption],
        ['Integrity', 'SHA-1 *'],
        ['Perfect forward secrecy', site.enablePfs ? group : 'Off'],
        ['Lifetime', '3,600 seconds *'],
      ],
    ],
    ['Your firewall', [['Allow', `UDP 500, UDP 4500 and ESP (protocol 50), to and from ${site.localIp}`]]],
  ];
}

function Sheet({ site }: { site: IpsecSite }): ReactNode {
  return (
    <div className={classes.sheet}>
      {sectionsOf(site).map(([title, rows]) => (
        <table key={title}>
          <caption>{title}</caption>
          <tbody>
            {rows.map(([label, value]) => (
              <tr key={label}>
                <th scope="row">{label}</th>
                <td>{value}</td>
              </tr>
            ))}
          </tbody>
        </table>
      ))}
      <p>* Usual for this kind of gateway, where it cannot be set. It was not read from the gateway.</p>
    </div>
  );
}

export function FarEndSheet({ site, onClose }: { site: IpsecSite; onClose(): void }): ReactNode {
  const title = `IPsec settings for ${siteName(site)}`;
  return (
    <SidePanel wide title={title} onClose={onClose}>
      <Button leftSection={<Printer size={14} />} style={{ alignSelf: 'start' }} onClick={() => print()}>
        Print or save as PDF
      </Button>
      <Sheet site={site} />
      {createPortal(
        <div className={classes.printed}>
          <Title order={1}>{title}</Title>
          <Sheet site={site} />
        </div>,
        document.body,
      )}
    </SidePanel>
  );
}
