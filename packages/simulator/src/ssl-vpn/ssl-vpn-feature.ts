import { addressValue } from '../addresses.ts';
import { hasCertificate } from '../certificates/trust-store.ts';
import type { EdgeFeature, OnEdge } from '../edges/edge-feature.ts';
import { invalid } from '../refusal.ts';
import { all, drop, node, one, put, textAt, textsAt, type Node } from '../xml.ts';
import { LISTS, sslVpnGrammar, type ListKind } from './ssl-vpn-grammar.ts';
import { keepSecrets, withSecretsShown } from './ssl-vpn-secrets.ts';
import { seedSslVpn, untouchedSslVpn } from './ssl-vpn-seed.ts';
import { sslVpnState } from './ssl-vpn-state.ts';

const PASSWORD_AUTHENTICATION = 'authenticationConfiguration/passwordAuthentication';
const SERVER_LISTS = ['primaryAuthServers', 'secondaryAuthServer'];
const MAX_AUTH_SERVERS = 4;

function authServers(document: Node, lists = SERVER_LISTS): Node[] {
  return lists.flatMap((list) => one(document, `${PASSWORD_AUTHENTICATION}/${list}`)?.nodes ?? []);
}

/** Gives new items their ids, and refuses ids that the list does not have. */
export function acceptItems(kind: ListKind, items: Node[], heldItems: Node[], { estate }: OnEdge): void {
  const held = new Map(heldItems.map((item) => [textAt(item, 'objectId'), item]));
  const seen = new Set<string | undefined>();

  for (const item of items) {
    const id = textAt(item, 'objectId');
    keepSecrets(item, id === undefined ? undefined : held.get(id), estate.switches);

    if (id === undefined && kind.item === 'user' && !one(item, 'password'))
      throw invalid('A new user needs a password.');
    if (id === undefined) item.nodes.unshift(node('objectId', estate.nextId(kind.idPrefix)));
    else if (!held.delete(id)) throw invalid(`${id} is not a ${kind.item} of this edge, or occurs twice.`);

    const value = textAt(item, kind.unique);
    if (seen.has(value)) throw invalid(`A ${kind.item} with ${kind.unique} '${value}' already exists.`);
    seen.add(value);
  }
}

function acceptAuthServers(body: Node, held: Node, { estate, edge }: OnEdge): void {
  const servers = authServers(body);
  const heldById = new Map(authServers(held).map((server) => [textAt(server, 'objectId'), server]));

  for (const server of servers) {
    const [, kind] = /dto\.(\w+)AuthServerDto$/.exec(server.tag) ?? [];
    if (kind) server.tag = `${kind.toLowerCase()}AuthServer`;

    const before = heldById.get(textAt(server, 'objectId'));
    keepSecrets(server, before, estate.switches);
    if (!before && server.tag === 'radiusAuthServer' && !one(server, 'secret'))
      throw invalid('A RADIUS server needs a secret.');
    if (!before) put(server, 'objectId', estate.nextId('authserver'));
    drop(server, 'authServerType', 'order', 'isSecondaryAuthServer');
  }

  const countOf = (tag: string, among = servers): number => among.filter((server) => server.tag === tag).length;
  if (servers.length > MAX_AUTH_SERVERS)
    throw invalid(`At most ${MAX_AUTH_SERVERS} authentication servers are allowed.`);
  if (authServers(body, ['secondaryAuthServer']).length > 1) throw invalid('Only one secondary server is allowed.');
  if (countOf('localAuthServer') > 1) throw invalid('Only one local authentication server is allowed.');
  if (countOf('rsaAuthServer') > 1) throw invalid('Only one RSA authentication server is allowed.');
  if (countOf('rsaAuthServer') > countOf('rsaAuthServer', authServers(held)) && !sslVpnState(edge).rsaFile)
    throw invalid('Upload the RSA configuration file before adding an RSA server.');
}

function checkPool(pool: Node): void {
  const [mask = 0, gateway = 0, ...ends] = [
    ...textsAt(pool, 'netmask'),
    ...textsAt(pool, 'gateway'),
    ...(textAt(pool, 'ipRange')?.split('-') ?? []),
  ].map(addressValue);
  if (ends.some((end) => (end & mask) !== (gateway & mask)))
    throw invalid(`The range ${textAt(pool, 'ipRange')} is not in the subnet of its gateway.`);
}

function checkServer(body: Node, held: Node, on: OnEdge): void {
  const { edge } = on;
  const certificateId = textAt(body, 'serverSettings/certificateId');
  if (certificateId !== undefined && !edge.loaded && !hasCertificate(on, certificateId))
    throw invalid(`${certificateId} is not a certificate of ${edge.id}.`);

  const ip = textAt(body, 'serverSettings/ip');
  const external = all(edge.config, 'vnics/vnic')
    .filter((vnic) => textAt(vnic, 'type') === 'uplink')
    .flatMap((vnic) => all(vnic, 'addressGroups/addressGroup'))
    .flatMap((group) => [...textsAt(group, 'primaryAddress'), ...textsAt(group, 'secondaryAddresses/ipAddress')]);
  if (ip !== undefined && ip !== textAt(held, 'serverSettings/ip') && !external.includes(ip))
    throw invalid(`${ip} is not an address of an external interface.`);

  if (textAt(body, 'enabled') !== 'true') return;
  if (!one(body, 'serverSettings')) throw invalid('SSL VPN cannot be enabled without server settings.');
  if (textAt(held, 'enabled') !== 'true' && textAt(edge.config, 'enableFips') === 'true')
    throw invalid('SSL VPN cannot be enabled in FIPS mode.');
}

function accept(body: Node, held: Node, on: OnEdge): void {
  checkServer(body, held, on);
  all(body, 'ipAddressPools/ipAddressPool').forEach(checkPool);
  acceptAuthServers(body, held, on);

  for (const kind of LISTS) {
    const path = `${kind.wrapper}/${kind.item}`;
    acceptItems(kind, all(body, path), all(held, path), on);
    if (all(body, path).length === 0) drop(body, kind.wrapper);
  }
  // A part that is left out goes back to its defaults.
  for (const part of node('', untouchedSslVpn()).nodes) if (!one(body, part.tag)) body.nodes.push(part);
}

function show(stored: Node, { estate, edge }: OnEdge): Node {
  const shown = withSecretsShown(stored, estate.switches);
  if (edge.loaded) return shown;

  const layout = one(shown, 'layoutConfiguration');
  if (layout) {
    put(layout, 'logoExtention', sslVpnState(edge).images.get('portallogo')?.name.split('.').at(-1) ?? 'jpg');
    put(layout, 'logoUri', `/3.0/edges/${edge.id}/sslvpn/config/layout/images/portallogo`);
  }
  authServers(shown).forEach((server, index) => put(server, 'order', index + 1));
  return shown;
}

export const sslVpnFeature: EdgeFeature = {
  tag: 'sslvpnConfig',
  path: 'sslvpn/config',
  service: 'sslvpn',
  hasServer: true,
  access: 'security',
  grammar: sslVpnGrammar,
  untouched: untouchedSslVpn,
  seed: seedSslVpn,
  accept,
  show,
  generatedRules: () => [{ name: 'sslvpn', description: 'sslvpn', destination: { vnicGroupId: 'vse' } }],
};
