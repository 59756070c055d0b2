/** The features of an edge share their life: one document, replaced whole, that starts the service unless told not to. */
import type { Blueprint, Edge, Estate } from '../estate.ts';
import { conform, ignored, type Grammar } from '../grammar.ts';
import { bodyOf, NO_CONTENT, ok, route, type Access, type Route } from '../http/route.ts';
import { Refusal } from '../refusal.ts';
import { node, one, put, textAt, type Content, type Node } from '../xml.ts';
import { bumpVersion, EDGE, edgeOf } from './edge-access.ts';

export interface OnEdge {
  estate: Estate;
  edge: Edge;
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

  conform(body, { version: ignored, ...feature.grammar }, held);
  feature.accept?.(body, held, on);
  return body;
}

export function featureRoutes(feature: EdgeFeature): Route[] {
  const path = `${EDGE}/${feature.path}`;
  return [
    route(`GET ${path}`, 'read', (request) =>
      ok(shownFeature(feature, { estate: request.estate, edge: edgeOf(request) })),
    ),

    route(`PUT ${path}`, feature.access, (request) => {
      const on = { estate: request.estate, edge: edgeOf(request) };
      storeFeature(feature, acceptFeature(feature, bodyOf(request, feature.tag), on), on);
      return NO_CONTENT;
    }),

    route(`DELETE ${path}`, feature.access, (request) => {
      storeFeature(feature, node(feature.tag, feature.untouched()), { estate: request.estate, edge: edgeOf(request) });
      return NO_CONTENT;
    }),
  ];
}
