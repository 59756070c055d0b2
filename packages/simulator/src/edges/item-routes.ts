/** The calls for the items of a list. Each makes the whole new list, which then passes the checks of a whole write. */
import {
  bodyOf,
  created,
  NO_CONTENT,
  ok,
  route,
  type Access,
  type Request,
  type Response,
  type Route,
} from '../http/route.ts';
import { invalid, notFound } from '../refusal.ts';
import { all, drop, node, put, textAt, type Node } from '../xml.ts';
import { EDGE } from './edge-access.ts';
import {
  editedFeature,
  onEdge,
  shownFeature,
  storedFeature,
  storeFeature,
  writable,
  type EdgeFeature,
  type OnEdge,
} from './edge-feature.ts';

export interface ListStore {
  /** Copies of the items that a client may change. */
  read(on: OnEdge): Node[];
  /** Checks and stores them, and gives each new one its id. */
  write(on: OnEdge, items: Node[]): void;
  /** What a read shows, where that is not the same. */
  shown?(on: OnEdge): Node[];
}

export interface ItemList extends ListStore {
  /** Its path under the edge. */
  path: string;
  access: Access;
  /** The root of a document with several items. */
  wrapper: string;
  item: string;
  idTag: string;
  /** Adjusts an item that was sent, before it joins the others. */
  receive?(item: Node, others: Node[]): void;
}

/** A list in a feature's document. Where the wrapper is the document's own root, the items stand directly in it. */
export function listIn(feature: EdgeFeature, wrapper: string, item: string): Omit<ItemList, 'path' | 'idTag'> {
  const wrapped = wrapper !== feature.tag;
  const place = wrapped ? `${wrapper}/${item}` : item;

  const replace = (document: Node, items: Node[]): void => {
    drop(document, wrapped ? wrapper : item);
    if (!wrapped) document.nodes.push(...items);
    else if (items.length > 0) put(document, wrapper, { [item]: items });
  };
  return {
    access: feature.access,
    wrapper,
    item,
    read: (on) => all(writable(storedFeature(feature, on)), place),
    shown: (on) => all(shownFeature(feature, on), place),
    write(on, items) {
      const edited = editedFeature(feature, on, (document) => replace(document, items));
      storeFeature(feature, edited, on);
    },
  };
}

function shownItems(list: ItemList, on: OnEdge): Node[] {
  return list.shown?.(on) ?? list.read(on);
}

function placeOf(list: ItemList, on: OnEdge, items: Node[], id = ''): number {
  const hasId = (item: Node): boolean => textAt(item, list.idTag) === id;
  const place = items.findIndex(hasId);
  if (place !== -1) return place;
  throw shownItems(list, on).some(hasId) ? invalid(`${list.item} ${id} is generated, not the user's.`) : notFound(id);
}

function itemsSent(list: ItemList, request: Request): Node[] {
  const { nodes } = bodyOf(request, list.wrapper);
  const stray = nodes.find(({ tag }) => tag !== list.item);
  if (stray) throw invalid(`Element ${stray.tag} is not expected in ${list.wrapper}.`);
  return nodes;
}

function insert(list: ItemList, on: OnEdge, items: Node[], place: number, added: Node[]): Response {
  if (added.length === 0) throw invalid(`Element ${list.item} is required in ${list.wrapper}.`);
  for (const item of added) list.receive?.(item, items);
  list.write(on, [...items.slice(0, place), ...added, ...items.slice(place)]);
  return created(`${EDGE.replace('{edgeId}', on.edge.id)}/${list.path}/${textAt(added.at(-1), list.idTag)}`);
}

type Handler = (list: ItemList, on: OnEdge, request: Request) => Response;

const HANDLERS = {
  GET: (list, on) => ok(node(list.wrapper, { [list.item]: shownItems(list, on) })),

  'GET /{id}'(list, on, { params }) {
    const items = shownItems(list, on);
    return ok(items[placeOf(list, on, items, params.id)]);
  },

  POST(list, on, request) {
    const items = list.read(on);
    return insert(list, on, items, items.length, [bodyOf(request, list.item)]);
  },

  /** Rules are appended in their wrapper, but inserted bare. */
  'POST ?aboveRuleId'(list, on, request) {
    const items = list.read(on);
    const above = request.query.get('aboveRuleId');
    if (above === null) return insert(list, on, items, items.length, itemsSent(list, request));

    const place = above === '0' && items.length === 0 ? 0 : placeOf(list, on, items, above);
    return insert(list, on, items, place, [bodyOf(request, list.item)]);
  },

  PUT(list, on, request) {
    list.write(on, itemsSent(list, request));
    return NO_CONTENT;
  },

  'PUT /{id}'(list, on, request) {
    const { id = '' } = request.params;
    const items = list.read(on);
    const place = placeOf(list, on, items, id);
    const item = bodyOf(request, list.item);
    if ((textAt(item, list.idTag) ?? id) !== id) throw invalid(`The ${list.idTag} is not the one in the address.`);

    list.receive?.(item, items);
    put(item, list.idTag, id);
    list.write(on, items.with(place, item));
    return NO_CONTENT;
  },

  DELETE(list, on) {
    list.write(on, []);
    return NO_CONTENT;
  },

  'DELETE /{id}'(list, on, { params }) {
    const items = list.read(on);
    list.write(on, items.toSpliced(placeOf(list, on, items, params.id), 1));
    return NO_CONTENT;
  },
} satisfies Record<string, Handler>;

/** A manager offers other calls for each list, so each names its own. */
export function itemRoutes(list: ItemList, calls: readonly (keyof typeof HANDLERS)[]): Route[] {
  return calls.map((call) => {
    const [method] = call.split(' ');
    const handle: Handler = HANDLERS[call];
    return route(
      `${method} ${EDGE}/${list.path}${call.endsWith('/{id}') ? '/{id}' : ''}`,
      method === 'GET' ? 'read' : list.access,
      (request) => handle(list, onEdge(request), request),
    );
  });
}
