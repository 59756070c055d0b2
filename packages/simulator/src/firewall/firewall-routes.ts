import { EDGE, edgeOf, reachableEdgeOf } from '../edges/edge-access.ts';
import {
  editedFeature,
  isGenerated,
  onEdge,
  shownFeature,
  storedFeature,
  storeFeature,
  type OnEdge,
} from '../edges/edge-feature.ts';
import { itemRoutes, listIn, type ItemList } from '../edges/item-routes.ts';
import type { Estate } from '../estate.ts';
import { bodyOf, NO_CONTENT, ok, route, type Route } from '../http/route.ts';
import { notFound } from '../refusal.ts';
import { noise } from '../seed/random.ts';
import { strikes } from '../switches.ts';
import { all, isEmpty, node, one, put, textAt, type Node } from '../xml.ts';
import { firewallFeature, referencesOf, RULES } from './firewall-feature.ts';

const DEFAULT_POLICY = `${EDGE}/firewall/config/defaultpolicy`;
const POLICY_ROOT = 'firewallDefaultPolicy';

const ruleList: ItemList = {
  ...listIn(firewallFeature, 'firewallRules', 'firewallRule'),
  path: 'firewall/config/rules',
  idTag: 'id',
  // In these calls, a 5.x client writes "any" as an empty element.
  receive(rule) {
    rule.nodes = rule.nodes.filter(
      (part) => !(['source', 'destination', 'application'].includes(part.tag) && isEmpty(part)),
    );
  },
};

export function userRules(on: OnEdge): Node[] {
  return all(storedFeature(firewallFeature, on), RULES).filter((rule) => !isGenerated(rule));
}

/** Changes the user rules as someone on the manager's own screens would. */
export function editUserRules(on: OnEdge, edit: (rules: Node[]) => Node[]): void {
  ruleList.write(on, edit(ruleList.read(on)));
}

export function edgeRulesUsing(estate: Estate, objectId: string): string[] {
  return [...estate.edges.values()].flatMap((edge) =>
    userRules({ estate, edge })
      .filter((rule) => Object.values(referencesOf(rule)).flat().includes(objectId))
      .map((rule) => `firewall rule ${textAt(rule, 'name') ?? textAt(rule, 'id')} on ${textAt(edge.config, 'name')}`),
  );
}

/** The firewall's own routes. They come before those that every feature has. */
export const firewallRoutes: Route[] = [
  route(`GET ${EDGE}/firewall/config`, 'read', (request) => {
    const { estate, line } = request;
    const on = { estate, edge: edgeOf(request) };
    const shown = shownFeature(firewallFeature, on);

    if (strikes(estate.switches, estate.switches.editAfterRead, line)) {
      editUserRules(on, (rules) => [...rules, node('firewallRule', { name: 'Added by someone else', action: 'deny' })]);
    }
    return ok(shown);
  }),

  ...itemRoutes(ruleList, ['POST ?aboveRuleId', 'GET /{id}', 'PUT /{id}', 'DELETE /{id}']),

  route(`GET ${DEFAULT_POLICY}`, 'read', (request) => {
    const policy = one(storedFeature(firewallFeature, onEdge(request)), 'defaultPolicy');
    return ok({ ...(policy ?? node(POLICY_ROOT)), tag: POLICY_ROOT });
  }),

  route(`PUT ${DEFAULT_POLICY}`, firewallFeature.access, (request) => {
    const on = onEdge(request);
    const policy = { ...bodyOf(request, POLICY_ROOT), tag: 'defaultPolicy' };
    const edited = editedFeature(firewallFeature, on, (document) => put(document, policy.tag, policy));
    storeFeature(firewallFeature, edited, on);
    return NO_CONTENT;
  }),

  route(`GET ${EDGE}/firewall/statistics/{ruleId}`, 'read', (request) => {
    const { ruleId = '' } = request.params;
    const edge = reachableEdgeOf(request);
    const rule = all(shownFeature(firewallFeature, { estate: request.estate, edge }), RULES).find(
      (r) => textAt(r, 'id') === ruleId,
    );
    if (!rule) throw notFound(ruleId);

    // New rules have seen nothing yet, and every estate has some old ones that nothing hits.
    const name = textAt(rule, 'name') ?? '';
    const popularity = noise(edge.id + name);
    const isNew = !isGenerated(rule) && Number(ruleId) >= (edge.firstAddedRuleId ?? Infinity);
    const idle = isNew || textAt(rule, 'enabled') === 'false' || popularity < 0.08 || /legacy|old|temp/i.test(name);
    const connectionCount = idle ? 0 : Math.floor(10 ** (1 + popularity * 5.5));

    const packetCount = connectionCount * 38;
    return ok(
      node('firewallRuleStats', {
        timestamp: Math.floor(Date.now() / 1000),
        connectionCount,
        packetCount,
        byteCount: packetCount * 640,
      }),
    );
  }),
];
