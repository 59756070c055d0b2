/** What the simulator holds, looked at directly and not through the BFF. */
import { edgeFeatures } from '@parapet/simulator/edges/edge-routes';
import { storedFeature } from '@parapet/simulator/edges/edge-feature';
import { editUserRules, userRules } from '@parapet/simulator/firewall/firewall-routes';
import { objectsOf } from '@parapet/simulator/objects/object-store';
import { node, textAt } from '@parapet/simulator/xml';

export { all, node, one, print, textAt, textsAt } from '@parapet/simulator/xml';

export const onEdge = ({ simulator: { estate } }, edgeId) => ({ estate, edge: estate.edges.get(edgeId) });

/** A feature's stored document, by its element name. */
export const heldFeature = (stack, edgeId, tag) =>
  storedFeature(
    edgeFeatures.find((feature) => feature.tag === tag),
    onEdge(stack, edgeId),
  );

export const heldRules = (stack, edgeId) => userRules(onEdge(stack, edgeId));
export const heldRuleNames = (stack, edgeId) => heldRules(stack, edgeId).map((rule) => textAt(rule, 'name'));

export const heldObjects = (stack) => [...objectsOf(stack.simulator.estate).values()];
export const heldObject = (stack, name) => heldObjects(stack).find((object) => object.name === name);

/** Someone adds a rule on the manager's own screens. */
export const addRuleOutside = (stack, edgeId, name) =>
  editUserRules(onEdge(stack, edgeId), (rules) => [...rules, node('firewallRule', { name, action: 'deny' })]);
