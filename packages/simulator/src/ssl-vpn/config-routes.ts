/** The narrow calls. Each changes one part of the stored document, which then passes the checks of a whole write. */
import { EDGE, edgeOf } from '../edges/edge-access.ts';
import { acceptFeature, shownFeature, storedFeature, storeFeature, type OnEdge } from '../edges/edge-feature.ts';
import { conform, group, many } from '../grammar.ts';
import { bodyOf, created, NO_CONTENT, ok, route, type Request, type Route } from '../http/route.ts';
import { invalid, notFound } from '../refusal.ts';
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

export function onEdge(request: Request): OnEdge {
  return { estate: request.estate, edge: edgeOf(request) };
}

function change(on: OnEdge, tag: string, content: Node | string): void {
  const document = structuredClone(storedFeature(sslVpnFeature, on));
  put(document, tag, typeof content === 'string' ? content : { ...content, tag });
  storeFeature(sslVpnFeature, acceptFeature(sslVpnFeature, document, on), on);
}

interface ListStore {
  read(on: OnEdge): Node[];
  write(on: OnEdge, items: Node[]): void;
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

function listRoutes(kind: ListKind, store: ListStore): Route[] {
  const path = `${CONFIG}/${kind.path}`;
  const find = (request: Request): { on: OnEdge; items: Node[]; found: Node; id: string } => {
    const { id = '' } = request.params;
    const on = onEdge(request);
    const items = store.read(on);
    const found = items.find((item) => textAt(item, 'objectId') === id);
    if (!found) throw notFound(id);
    return { on, items, found, id };
  };

  return [
    route(`GET ${path}`, 'read', (request) =>
      ok(without(node(kind.wrapper, { [kind.item]: store.read(onEdge(request)) }), 'password')),
    ),
    route(`GET ${path}/{id}`, 'read', (request) => ok(without(find(request).found, 'password'))),

    route(`POST ${path}`, 'security', (request) => {
      const on = onEdge(request);
      const item = bodyOf(request, kind.item);
      drop(item, 'objectId');
      store.write(on, [...store.read(on), item]);
      return created(`${path.replace('{edgeId}', on.edge.id)}/${textAt(item, 'objectId')}`);
    }),

    route(`PUT ${path}`, 'security', (request) => {
      store.write(onEdge(request), bodyOf(request, kind.wrapper).nodes);
      return NO_CONTENT;
    }),
    route(`PUT ${path}/{id}`, 'security', (request) => {
      const { on, items, found, id } = find(request);
      const item = bodyOf(request, kind.item);
      if ((textAt(item, 'objectId') ?? id) !== id) throw invalid('The objectId is not the one in the address.');
      put(item, 'objectId', id);
      store.write(on, items.with(items.indexOf(found), item));
      return NO_CONTENT;
    }),

    route(`DELETE ${path}`, 'security', (request) => {
      store.write(onEdge(request), []);
      return NO_CONTENT;
    }),
    route(`DELETE ${path}/{id}`, 'security', (request) => {
      const { on, items, found } = find(request);
      store.write(on, items.toSpliced(items.indexOf(found), 1));
      return NO_CONTENT;
    }),
  ];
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
