/** One call that succeeds for each action and deletion that seeded edits do not make, in an order that works. */
import { issue } from '@parapet/simulator/certificates/signing';
import { trustObjectsOf } from '@parapet/simulator/certificates/trust-store';
import { selfSignedIdentity } from '@parapet/simulator/simulator';

import { onEdge } from './held.ts';
import { newEdge } from './new-edge.ts';

const edge = (number) => ({ edgeId: `edge-${number}` });
const LONDON = { contextId: 'datacenter-2', datacenterId: 'datacenter-2' };
const SOLUTION = { vendorId: '7001', altitude: '7002' };
const BARE_HOST = { hostId: 'host-13' };

const APPLIANCE = {
  DatastoreId: 'datastore-10',
  ManagementPortSwitchId: 'dvportgroup-60',
  MgmtInterface: { IpAddress: '10.0.0.61', NetworkMask: '255.255.255.0', DefaultGw: '10.0.0.1' },
};
const ANSWERS = { passwordHintQuestionAnswer: [{ question: 'First switch?', answer: { value: 'A hub' } }] };
const SOURCE = { sourceHost: { hostId: 'host-10' } };

const request = (commonName) => ({ commonName, organization: 'Example', organizationalUnit: 'IT', country: 'GB' });

/** Parameters for the newest item of a list. */
const newest =
  (params, list, name = 'id', key = 'objectId') =>
  async ({ api }) => ({
    ...params,
    [name]: String((await api.fresh(`/edges/${params.edgeId}/${list}`)).data.at(-1)[key]),
  });

const pendingAddresses = async ({ api }) =>
  (await api.fresh('/spoofguard/datacenter-2/addresses?state=REVIEW_PENDING')).data;

/** The declaration's name, its parameters and its input. Either may be a function of `{ api, simulator }`. */
export const WRITE_SAMPLES = [
  ['edge-install', {}, newEdge],
  ['edge-upgrade', ({ simulator }) => ((simulator.estate.edges.get('edge-8').vmVersion = '5.0.2'), edge(8))],
  ['edge-redeploy', edge(4)],
  ['edge-force-sync', edge(4)],
  ['edge-support-log', edge(4)],
  ['edge-interface-clear', { ...edge(11), id: '0' }],
  ['edge-delete', edge(11)],

  [
    'edge-certificate-import',
    edge(4),
    async () => {
      const { cert, key } = await selfSignedIdentity('imported.example.com');
      return { pemEncoding: cert, privateKey: { value: key } };
    },
  ],
  ['edge-certificates', newest(edge(4), 'certificates')],
  ['edge-signing-request-create', edge(4), request('own.example.com')],
  ['edge-signing-request-self-sign', newest(edge(4), 'signing-requests', 'csrId'), { noOfDays: 90 }],
  ['edge-signing-request-create', edge(4), request('signed.example.com')],
  [
    'edge-signing-request-complete',
    newest(edge(4), 'signing-requests', 'csrId'),
    async (stack) => {
      const { party } = trustObjectsOf(onEdge(stack, 'edge-4')).at(-1).request;
      return { pemEncoding: await issue(party, { ...party, name: [{ CN: ['Root'] }] }, { from: 0, to: 60 }) };
    },
  ],
  ['edge-signing-request-create', edge(4), request('unwanted.example.com')],
  ['edge-signing-requests', newest(edge(4), 'signing-requests')],
  [
    'edge-revocation-list-import',
    edge(4),
    async ({ api }) => ({ pemEncoding: (await api.get('/edges/edge-7/revocation-lists')).data[0].pemEncoding }),
  ],
  ['edge-revocation-lists', newest(edge(4), 'revocation-lists')],
  ['ssl-vpn-sessions', newest(edge(9), 'ssl-vpn/sessions', 'id', 'sessionId')],

  ['migrate-datacenter', { datacenterId: 'datacenter-21' }],
  ['create-namespace', LONDON, { portGroupId: 'dvportgroup-65' }],
  ['remove-namespace', { ...LONDON, namespaceId: '2' }],
  ['reset-app-firewall', { contextId: 'dvportgroup-64' }],
  ['exclude-machine', {}, { vmId: 'vm-90010' }],
  ['protect-machine', { vmId: 'vm-90010' }],
  ['clear-app-syslog'],
  ['sync-app-appliance', { hostId: 'host-10' }],
  ['app-appliance-support-log', { hostId: 'host-10' }],
  [
    'spoofguard-approve',
    LONDON,
    async (stack) => {
      const [, { id, vnicUuid, detectedIpAddress, detectedMacAddress }] = await pendingAddresses(stack);
      return {
        spoofguard: [
          {
            id,
            vnicUuid,
            approvedIpAddress: { ipAddress: detectedIpAddress[0] },
            approvedMacAddress: detectedMacAddress,
          },
        ],
      };
    },
  ],
  [
    'spoofguard-revoke',
    LONDON,
    async (stack) => {
      const [{ id, vnicUuid }] = await pendingAddresses(stack);
      return { spoofguard: [{ id, vnicUuid }] };
    },
  ],
  ['spoofguard-publish', LONDON],

  ['data-security-publish'],
  ['data-security-control-scan', {}, { operation: 'PAUSE' }],
  ['endpoint-set-location', SOLUTION, { ip: '169.254.1.40', port: 4000 }],
  ['endpoint-activate', SOLUTION, { moid: 'vm-98112' }],
  ['endpoint-deactivate', { ...SOLUTION, moid: 'vm-98112' }],
  ['endpoint-clear-location', SOLUTION],

  ['host-install-app', BARE_HOST, APPLIANCE],
  ['host-upgrade-app', BARE_HOST, APPLIANCE],
  ['host-install-endpoint', BARE_HOST],
  ['host-upgrade-endpoint', BARE_HOST],
  ['host-install-data-security', BARE_HOST],
  ['host-upgrade-data-security', BARE_HOST],
  ['host-uninstall-data-security', BARE_HOST],
  ['host-uninstall-endpoint', BARE_HOST],
  ['host-uninstall-app', BARE_HOST],
  ['host-install-app-and-endpoint', BARE_HOST, APPLIANCE],
  ['host-uninstall-services', BARE_HOST],

  ['manager-syslog-remove'],
  ['manager-support-log'],
  ['account-enabled', { userId: 'auditor' }, { enabled: false }],
  ['account-role-assign', {}, { userId: 'secops@CORP', role: 'auditor', resource: [{ resourceId: 'globalroot-0' }] }],
  ['account-role-remove', { userId: 'secops@CORP' }],
  ['security-profile-set', {}, ANSWERS],
  ['account-password-reset', { userId: 'admin' }, { ...ANSWERS, newPassword: { value: 'demo' } }],

  ['vxlan-switch-prepare', {}, { switchId: 'dvs-11', name: 'lon-dvs-02' }],
  ['vxlan-switch-release', { switchId: 'dvs-11' }],
  ['vxlan-cluster-map', {}, { clusterId: 'domain-c12', switchId: 'dvs-10' }],
  ['network-scope-expand', { scopeId: 'vdnscope-1' }, { clusterIds: ['domain-c12'] }],
  ['network-scope-shrink', { scopeId: 'vdnscope-1' }, { clusterIds: ['domain-c12'] }],
  ['vxlan-cluster-unmap', { clusterId: 'domain-c12', switchId: 'dvs-10' }],
  ['virtual-wire-ping-test', { wireId: 'virtualwire-1' }, { ...SOURCE, destinationHost: { hostId: 'host-11' } }],
  ['virtual-wire-multicast-test', { wireId: 'virtualwire-1' }, SOURCE],
  ['network-scope-multicast-test', { scopeId: 'vdnscope-1' }, SOURCE],
];
