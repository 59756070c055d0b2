import type { Blueprint, Purpose } from '../estate.ts';
import type { Content } from '../xml.ts';

/** Which public address and TCP port lead to which host and port, on which subnet. */
type Published = [description: string, address: 1 | 2, port: number, subnet: number, host: number, hostPort?: number];

const PUBLISHED: Record<Purpose, Published[]> = {
  web: [
    ['Storefront, HTTPS', 1, 443, 0, 11],
    ['Storefront, HTTP', 1, 80, 0, 11],
    ['Static content', 2, 443, 0, 12],
  ],
  pci: [['Acquirer callbacks', 1, 443, 0, 11]],
  office: [],
  partner: [
    ['Partner file exchange', 1, 2222, 0, 11, 22],
    ['Partner order API', 2, 443, 0, 12],
  ],
  remote: [['Self-service portal', 2, 443, 0, 11]],
  dev: [
    ['Preview sites', 1, 443, 1, 11, 8443],
    ['Build webhooks', 2, 443, 0, 11],
  ],
  management: [['Status page', 1, 443, 0, 11]],
};

export function seedNatRules({ purpose, publicAddresses, subnets }: Blueprint): Content[] {
  const usual = { vnic: 0, enabled: true, loggingEnabled: purpose === 'pci' };
  return [
    ...PUBLISHED[purpose].map(([description, address, port, subnet, host, hostPort = port]) => ({
      action: 'dnat',
      ...usual,
      description,
      originalAddress: publicAddresses[address],
      translatedAddress: `${subnets[subnet]?.prefix}.${host}`,
      protocol: 'tcp',
      originalPort: port,
      translatedPort: hostPort,
    })),
    ...subnets.map(({ name, prefix }) => ({
      action: 'snat',
      ...usual,
      description: `Outbound from ${name}`,
      originalAddress: `${prefix}.0/24`,
      translatedAddress: publicAddresses[0],
      protocol: 'any',
      originalPort: 'any',
      translatedPort: 'any',
    })),
  ];
}
