import { SIGN_IN_CALLS } from '../../packages/vshield/src/client/credential-gate.ts';
import { catalog } from '../../packages/model/src/catalog.ts';
import type { Call, Resource } from '../../packages/model/src/resource.ts';
import { portalImages, rsaFile, scriptFile } from '../../packages/model/src/resources/ssl-vpn/uploads.ts';

/** A call to the manager, and the route and page of Parapet that make it. */
export interface DeclaredCall {
  /** `resource.verb` */
  id: string;
  title: string;
  call: Call;
  route: string;
  /** Below `/m/{managerId}/`. */
  page: string | undefined;
}

const EDGE = 'edges/{edgeId}';

/** The first pattern that matches a call's id gives its page. Calls with none are for scripts and for signing in. */
export const PAGES: readonly [RegExp, string | undefined][] = [
  [/^(sign-in|edge-(uplink|internal)-statistics|data-security-(in|ex)cluded-groups|manager-job)\./, undefined],
  [/^edges\./, 'edges'],
  [/^edge-(general|certificate-fingerprints|revocation-list-summaries)\./, 'history'],
  [/^edge-install/, 'edges/install'],
  [/^edge(-status|-upgrade|-interface-statistics|-connection-statistics)?\./, EDGE],
  [/^edge-(appliance|resize|redeploy|force-sync)/, `${EDGE}/appliances`],
  [/^edge-interface/, `${EDGE}/interfaces`],
  [/^edge-firewall/, `${EDGE}/firewall`],
  [/^edge-nat/, `${EDGE}/nat`],
  [/^edge-routing/, `${EDGE}/routing`],
  [/^edge-dns/, `${EDGE}/dns`],
  [/^edge-dhcp/, `${EDGE}/dhcp`],
  [/^edge-(certificate|signing|revocation)/, `${EDGE}/certificates`],
  [/^edge-ipsec/, `${EDGE}/ipsec`],
  [/^edge-load-balancer/, `${EDGE}/load-balancer`],
  [/^edge-(configuration|delete|high|syslog|auto|cli|aesni|fips|tcp|ssh|log|support)/, `${EDGE}/settings`],
  [/^(ssl-vpn|portallogo|phatbanner|\w+icon|rsa-file|script-files)/, `${EDGE}/ssl-vpn`],
  [/^(scopes|ip-sets|mac-sets|service|security-group)/, 'objects'],
  [/^spoofguard/, 'spoofguard'],
  [/(^|-)app-(firewall|fail|excl|syslog|appliance)|datacenter|namespace|-machine\./, 'app-firewall'],
  [/^flow-/, 'flows'],
  [/^data-security/, 'data-security'],
  [/^endpoint/, 'endpoint'],
  [/^host-/, 'hosts'],
  [/^system-events/, 'system-events'],
  [/^manager-audit-log/, 'manager-audit-log'],
  [/^manager-/, 'manager'],
  [/^(account|security-profile)/, 'accounts'],
  [/^(virtual-wire|network-scope|vxlan)/, 'virtual-wires'],
];

type Use = [verb: string, route: string, call: Call | undefined];

function usesOf(resource: Resource): Use[] {
  const { route } = resource;
  const item = `${route}/{id}`;

  switch (resource.kind) {
    case 'view':
      return [];
    case 'report':
      return [['read', `GET ${route}`, resource.read]];
    case 'action':
      return [['run', `${resource.method ?? 'POST'} ${route}`, resource.run]];
    case 'document':
      return [
        ['read', `GET ${route}`, resource.read],
        ['replace', `PUT ${route}`, resource.replace],
        ...(resource.parts ?? []).map(({ field, call }): Use => [field, `PUT ${route}`, call]),
      ];
    case 'collection':
      return [
        ['read', `GET ${route}`, resource.read],
        ['get', `GET ${item}`, resource.get],
        ['add', `POST ${route}`, resource.add],
        ['edit', `PUT ${item}`, resource.edit],
        ['addMember', `PUT ${item}`, resource.members?.add],
        ['removeMember', `PUT ${item}`, resource.members?.remove],
        ['remove', `DELETE ${item}`, resource.remove],
      ];
  }
}

function declared(name: string, title: string, uses: Use[]): DeclaredCall[] {
  return uses.flatMap(([verb, route, call]) => {
    const id = `${name}.${verb}`;
    return call ? { id, title, call, route, page: PAGES.find(([pattern]) => pattern.test(id))?.[1] } : [];
  });
}

export const declaredCalls: readonly DeclaredCall[] = [
  ...declared(
    'sign-in',
    'Sign-in',
    Object.entries(SIGN_IN_CALLS).map(([verb, call]): Use => [verb, 'POST /session', call]),
  ),
  ...catalog.flatMap((resource) => declared(resource.name, resource.title, usesOf(resource))),
  ...[...portalImages, rsaFile, scriptFile].flatMap(({ title, route, send, read }) =>
    declared(route.split('/').at(-1) ?? '', title, [
      ['send', `POST ${route}`, send],
      ['read', `GET ${route}`, read],
    ]),
  ),
];
