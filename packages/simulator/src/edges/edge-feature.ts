/** The features of an edge share their life: one document, replaced whole, that starts the service unless told not to. */
import type { Blueprint, Edge, Estate } from '../estate.ts';
import { conform, ignored, type Grammar } from '../grammar.ts';
import { bodyOf, NO_CONTENT, ok, route, type Access, type Request, type Route } from '../http/route.ts';
import { Refusal } from '../refusal.ts';
import { isEmpty, node, one, put, textAt, type Content, type Node } from '../xml.ts';
import { bumpVersion, EDGE, edgeOf } from './edge-access.ts';

export interface OnEdge {
  estate: Estate;
  edge: Edge;
}

export function onEdge(request: Request): OnEdge {
  return { estate: request.estate, edge: edgeOf(request) };
}

export interface EdgeFeature {
  /** Its element under `features`, and the root of its document. */
  tag: string;
  /** Its path under the edge. */
  path: string;
  /** Its name in the edge's status. */
  service: string;
  /** It runs as a daemon, which the status reports as up or down. */
  hasServer: boolean;
  access: Access;
  grammar: Grammar;
  /** What an untouched edge has, and what a DELETE leaves. */
  untouched(): Content;
  seed?(blueprint: Blueprint, on: OnEdge): Content | undefined;
  /** Takes out of a body, before it is checked, what a read shows and a write passes over. */
  passOver?(body: Node, held: Node): void;
  /** Refuses what the grammar cannot, and turns the body into what is stored. */
  accept?(body: Node, held: Node, on: OnEdge): void;
  /** What a read shows, where that is not what is stored. It must not change `stored`. */
  show?(stored: Node, on: OnEdge): Node;
  /** Firewall rules that auto-configuration adds while the feature is on. */
  generatedRules?(stored: Node, on: OnEdge): Content[];
}

function featuresOf(edge: Edge): Node {
  return one(edge.config, 'features') ?? put(edge.config, 'features', '');
}

export function storedFeature(feature: EdgeFeature, on: OnEdge): Node {
  const { edge, estate } = on;
  const stored = one(featuresOf(edge), feature.tag);
  if (stored) return stored;

  const content = (edge.blueprint && feature.seed?.(edge.blueprint, on)) ?? feature.untouched();
  const made = node(feature.tag, {
    version: 1,
    ...content,
    futureKnob: estate.switches.unknownElements ? 7 : undefined,
  });
  return edge.loaded ? made : put(featuresOf(edge), feature.tag, made);
}

export function shownFeature(feature: EdgeFeature, on: OnEdge): Node {
  const stored = storedFeature(feature, on);
  return feature.show?.(stored, on) ?? stored;
}

/** Stores a document that has passed its checks. */
export function storeFeature(feature: EdgeFeature, document: Node, on: OnEdge): void {
  bumpVersion(document, storedFeature(feature, on));
  put(featuresOf(on.edge), feature.tag, document);
  bumpVersion(on.edge.config);
}

/** Checks a body as a PUT would, and turns it into what is stored. */
export function acceptFeature(feature: EdgeFeature, body: Node, on: OnEdge): Node {
  const held = storedFeature(feature, on);
  const version = textAt(body, 'version');
  if (version !== undefined && version !== textAt(held, 'version')) {
    throw new Refusal(409, 101, `The ${feature.tag} configuration has changed since version ${version}.`);
  }

  feature.passOver?.(body, held);
  conform(body, { version: ignored, ...feature.grammar }, held);
  feature.accept?.(body, held, on);
  return body;
}

/** A rule or route that the manager made itself. */
export function isGenerated(item: Node): boolean {
  return (textAt(item, item.tag === 'route' ? 'type' : 'ruleType') ?? 'user') !== 'user';
}

/** A copy of what is stored as a careful client would send it back: without what is generated or empty. */
export function writable(stored: Node): Node {
  const kept = stored.nodes.filter((child) => !isGenerated(child)).map(writable);
  return { ...stored, nodes: kept.filter((child) => !isEmpty(child)) };
}

/** What is to be stored after a change to one part, which passes the checks of a whole write. */
export function editedFeature(feature: EdgeFeature, on: OnEdge, edit: (document: Node) => unknown): Node {
  const document = writable(storedFeature(feature, on));
  edit(document);
  return acceptFeature(feature, document, on);
}

export function featureRoutes(feature: EdgeFeature): Route[] {
  const path = `${EDGE}/${feature.path}`;
  return [
    route(`GET ${path}`, 'read', (request) => ok(shownFeature(feature, onEdge(request)))),

    route(`PUT ${path}`, feature.access, (request) => {
      const on = onEdge(request);
      storeFeature(feature, acceptFeature(feature, bodyOf(request, feature.tag), on), on);
      return NO_CONTENT;
    }),

    route(`DELETE ${path}`, feature.access, (request) => {
      storeFeature(feature, node(feature.tag, feature.untouched()), onEdge(request));
      return NO_CONTENT;
    }),
  ];
}
