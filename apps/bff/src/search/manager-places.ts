/** What is indexed beside the firewalls: SpoofGuard, hosts, accounts and the data security policy. */
import { scopesOf, type Readable } from '@parapet/model/resource';
import { managerAccounts } from '@parapet/model/resources/accounts/accounts';
import { spoofGuardEntries, vnicTitle } from '@parapet/model/resources/app-firewall/spoofguard';
import { savedPolicy } from '@parapet/model/resources/data-security/policy';
import { EDGE_LIST_SCOPE } from '@parapet/model/resources/edges/edge-list';
import { knownHosts } from '@parapet/model/resources/hosts/known-hosts';
import { scopeList } from '@parapet/model/resources/objects/grouping-object';
import { roleTitle } from '@parapet/model/roles';

import { linkTo, listed, type Entry } from './entry.ts';
import { ifOffered, part, type Listing, type Part } from './listing.ts';

function vnics(state: 'ACTIVE' | 'INACTIVE'): Part {
  return part(
    spoofGuardEntries,
    (contextId) => ({ contextId, state }),
    (context, entries) =>
      entries.map((entry): Entry => {
        const addresses = [
          ...new Set([...entry.detectedIpAddress, ...entry.approvedIpAddress, ...entry.publishedIpAddress]),
        ];
        const title = vnicTitle(entry);
        return {
          kind: 'vnic',
          id: entry.id,
          title,
          detail: [addresses.join(', ')],
          link: linkTo('spoofguard', { context, tab: state.toLowerCase(), q: title }),
          words: [entry.vnicUuid, entry.detectedMacAddress, entry.approvedMacAddress],
          addresses,
        };
      }),
  );
}

const SPOOFGUARD: Listing = {
  title: 'The list of datacenters',
  area: scopeList.area,
  scopes: [],
  list: async (read) => ({
    places: (await read(scopeList))
      .filter(({ objectTypeName }) => objectTypeName === 'Datacenter')
      .map(({ objectId, name }) => ({ id: objectId, name: `SpoofGuard of ${name}`, entries: [] })),
  }),
  scopesOf: (contextId) => scopesOf(spoofGuardEntries, { contextId }),
  parts: [vnics('ACTIVE'), vnics('INACTIVE')].map(ifOffered),
};

const HOSTS: Listing = {
  title: 'The list of hosts',
  area: knownHosts.area,
  scopes: [EDGE_LIST_SCOPE],
  async list(read) {
    const entries = (await read(knownHosts)).map(({ id, name, datacenterName, securityVms }): Entry => ({
      kind: 'host',
      id,
      title: name,
      detail: [[id, datacenterName].filter(Boolean).join(' · ')],
      link: linkTo('hosts', { host: id }),
      words: securityVms,
      addresses: [name],
    }));
    return { places: [{ id: 'hosts', name: 'Hosts', entries }] };
  },
  scopesOf: () => [],
  parts: [],
};

/** A listing whose one place is all that a call answers. */
function single<Data>(name: string, resource: Readable<Data>, entries: (data: Data) => Entry[]): Listing {
  return {
    title: name,
    area: resource.area,
    scopes: [],
    list: async () => ({ places: [{ id: resource.name, name, entries: [] }] }),
    scopesOf: () => scopesOf(resource, {}),
    parts: [
      ifOffered(
        part(
          resource,
          () => ({}),
          (_, data) => entries(data),
        ),
      ),
    ],
  };
}

const ACCOUNTS = single('Accounts', managerAccounts, (accounts) =>
  accounts.map(({ userId, fullname, email, accessControlEntry }) => ({
    kind: 'account',
    title: userId,
    detail: [[fullname, roleTitle(accessControlEntry.role)].filter(Boolean).join(' · ')],
    link: linkTo('accounts', { q: userId }),
    words: [fullname, email],
  })),
);

const DATA_SECURITY = single('Data security', savedPolicy, (policy) =>
  Object.entries({
    'Included groups': policy.includedSecurityGroups,
    'Excluded groups': policy.excludedSecurityGroups,
    'Excluded areas': policy.excludedAreas,
  })
    .filter(([, names]) => names.length > 0)
    .map(([title, names]) => ({
      kind: 'data-security-policy',
      title,
      detail: listed(names.map(({ objectId }) => objectId)),
      link: linkTo('data-security', { tab: 'policy' }),
      names,
    })),
);

export const MANAGER_LISTINGS: readonly Listing[] = [SPOOFGUARD, HOSTS, ACCOUNTS, DATA_SECURITY];
