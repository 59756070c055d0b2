/** The narrow calls. Each changes one part of the stored document, which then passes the checks of a whole write. */
import { EDGE } from '../edges/edge-access.ts';
import {
  acceptFeature,
  onEdge,
  shownFeature,
  storedFeature,
  storeFeature,
  type OnEdge,
} from '../edges/edge-feature.ts';
import { itemRoutes, type ListStore } from '../edges/item-routes.ts';
import { conform, group, many } from '../grammar.ts';
import { bodyOf, NO_CONTENT, ok, route, type Route } from '../http/route.ts';
import { invalid } from '../refusal.ts';
import { all, drop, node, one, put, textAt, type Node } from '../xml.ts';
import { acceptItems, sslVpnFeature } from './ssl-vpn-feature.ts';
import { LISTS, SCRIPTS, type ListKind } from './ssl-vpn-grammar.ts';
import { without } from './ssl-vpn-secrets.ts';
import { sslVpnState } from './ssl-vpn-state.ts';

export const CONFIG = `${EDGE}/sslvpn/config`;

/** The path, the root of its document, and its element in the whole configuration. */
const PARTS = [
  ['server', 'serverSettings', 'serverSettings'],
  ['client/networkextension/clientconfig', 'clientConfiguration', 'clientConfiguration'],
  ['auth/settings', 'authenticationConfig', 'authenticationConfiguration'],
  ['layout', 'layout', 'layoutConfiguration'],
  ['advancedconfig', 'advancedConfig', 'advancedConfig'],
] as const;

function change(on: OnEdge, tag: string, content: Node | string): void {
  const document = structuredClone(storedFeature(sslVpnFeature, on));
  put(document, tag, typeof content === 'string' ? content : { ...content, tag });
  storeFeature(sslVpnFeature, acceptFeature(sslVpnFeature, document, on), on);
}

function inDocument({ wrapper, item }: ListKind): ListStore {
  return {
    read: (on) => structuredClone(all(storedFeature(sslVpnFeature, on), `${wrapper}/${item}`)),
    write: (on, items) => change(on, wrapper, { tag: wrapper, nodes: items, value: '' }),
  };
}

const scriptStore: ListStore = {
  read: ({ edge }) => structuredClone(sslVpnState(edge).scripts.nodes),
  write(on, items) {
    const state = sslVpnState(on.edge);
    const scripts = { ...state.scripts, nodes: items };
    conform(scripts, { [SCRIPTS.item]: many(group(SCRIPTS.grammar)) });

    const missing = items.map((item) => textAt(item, 'scriptFileId') ?? '').find((id) => !state.scriptFiles.has(id));
    if (missing !== undefined) throw invalid(`No script file ${missing} has been uploaded.`);
    acceptItems(SCRIPTS, items, state.scripts.nodes, on);
    state.scripts = scripts;
  },
};

function listRoutes({ path, wrapper, item }: ListKind, store: ListStore): Route[] {
  return itemRoutes(
    {
      ...store,
      path: `${sslVpnFeature.path}/${path}`,
      access: sslVpnFeature.access,
      wrapper,
      item,
      idTag: 'objectId',
      shown: (on) => store.read(on).map((held) => without(held, 'password')),
      receive: (sent) => drop(sent, 'objectId'),
    },
    ['GET', 'GET /{id}', 'POST', 'PUT', 'PUT /{id}', 'DELETE', 'DELETE /{id}'],
  );
}

export const configRoutes: Route[] = [
  route(`POST ${CONFIG}`, 'security', (request) => {
    change(onEdge(request), 'enabled', request.query.get('enableService') ?? '');
    return NO_CONTENT;
  }),

  ...PARTS.flatMap(([path, root, tag]) => [
    route(`GET ${CONFIG}/${path}`, 'read', (request) =>
      ok({ ...(one(shownFeature(sslVpnFeature, onEdge(request)), tag) ?? node(tag)), tag: root }),
    ),
    route(`PUT ${CONFIG}/${path}`, 'security', (request) => {
      change(onEdge(request), tag, bodyOf(request, root));
      return NO_CONTENT;
    }),
  ]),

  ...LISTS.flatMap((kind) => listRoutes(kind, inDocument(kind))),
  ...listRoutes(SCRIPTS, scriptStore),
];
