const addresses = (primaryAddress) => [{ primaryAddress, subnetMask: '255.255.255.0' }];

/** The input of a valid install. */
export const newEdge = () => ({
  name: 'lon-lab-01',
  datacenterMoid: 'datacenter-2',
  appliances: { applianceSize: 'XLarge', appliance: [{ resourcePoolId: 'domain-c10', datastoreId: 'datastore-10' }] },
  vnics: [
    {
      index: 0,
      type: 'uplink',
      isConnected: true,
      portgroupId: 'dvportgroup-10',
      addressGroups: addresses('192.0.2.10'),
    },
    { index: 1, isConnected: true, portgroupId: 'virtualwire-1', addressGroups: addresses('10.200.0.1') },
  ],
  cliSettings: { password: { value: 'Lab-pass-1' } },
  features: {
    staticRouting: { defaultRoute: { vnic: 0, gatewayAddress: '192.0.2.1' } },
    highAvailability: { ipAddresses: ['192.168.255.1/30', '192.168.255.2/30'] },
  },
});
