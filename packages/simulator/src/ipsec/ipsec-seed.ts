import { NO_LOGGING } from '../edges/service-grammar.ts';
import type { Blueprint, Purpose } from '../estate.ts';
import type { Content } from '../xml.ts';

interface Peer {
  name: string;
  description: string;
  peerIp: string;
  subnets: string[];
  more?: Content;
}

const PEERS: Partial<Record<Purpose, Peer[]>> = {
  partner: [
    { name: 'parcel-carrier', description: 'Labels and tracking', peerIp: '192.0.2.10', subnets: ['172.20.10.0/24'] },
    {
      name: 'customs-broker',
      description: 'Declarations',
      peerIp: '192.0.2.20',
      subnets: ['172.21.0.0/24', '172.21.8.0/24'],
    },
    {
      name: 'packaging-supplier',
      description: 'Orders, through an old router',
      peerIp: '192.0.2.30',
      subnets: ['192.168.40.0/24'],
      more: { encryptionAlgorithm: '3des', dhGroup: 'dh2', enablePfs: false },
    },
  ],
  office: [
    { name: 'branch-north', description: 'Sales office', peerIp: '192.0.2.50', subnets: ['192.168.50.0/24'] },
    {
      name: 'pop-up-store',
      description: 'On a mobile connection',
      peerIp: 'any',
      subnets: ['192.168.60.0/24'],
      more: { peerId: 'store.example.com', psk: undefined },
    },
  ],
  pci: [{ name: 'card-acquirer', description: 'Authorisations', peerIp: '192.0.2.70', subnets: ['172.24.1.0/28'] }],
  management: [
    { name: 'backup-vault', description: 'Nightly copies', peerIp: '192.0.2.90', subnets: ['172.28.0.0/22'] },
    {
      name: 'old-datacenter',
      description: 'Kept until the move is signed off',
      peerIp: '192.0.2.91',
      subnets: ['172.29.0.0/16'],
      more: { enabled: false },
    },
  ],
};

export function seedIpsec({ purpose, number, publicAddresses, subnets }: Blueprint): Content | undefined {
  const peers = PEERS[purpose];
  if (!peers) return undefined;

  const [localIp] = publicAddresses;
  const site = peers.map((peer) => ({
    enabled: true,
    name: peer.name,
    description: peer.description,
    localId: localIp,
    localIp,
    peerId: peer.peerIp,
    peerIp: peer.peerIp,
    encryptionAlgorithm: 'aes256',
    enablePfs: true,
    dhGroup: 'dh5',
    localSubnets: { subnet: `${subnets[0]?.prefix}.0/24` },
    peerSubnets: { subnet: peer.subnets },
    authenticationMode: 'psk',
    psk: `Seeded-key-${number}-${peer.name}`,
    ...peer.more,
  }));
  const psk = peers.some(({ peerIp }) => peerIp === 'any') ? `Seeded-key-${number}-global` : undefined;

  return {
    enabled: true,
    logging: NO_LOGGING,
    sites: { site },
    global: { psk, caCertificates: '', crlCertificates: '' },
  };
}
