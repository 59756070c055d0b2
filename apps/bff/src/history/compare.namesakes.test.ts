import { edgeFirewall } from '@parapet/model/resources/firewall/firewall';
import { firewallRuleSchema, firewallSchema } from '@parapet/model/resources/firewall/firewall-schema';
import { objectNames } from '@parapet/model/resources/objects/visible-objects';
import { blank } from '@parapet/model/schema/complete';
import { shapeOf } from '@parapet/model/schema/shape';
import { expect, test } from 'vitest';

import { compareContents, contentOf } from './compare.ts';

const set = (objectId, id) => ({ objectId, name: 'jump', scope: { id, name: id } });

function using(objectId, ipSets) {
  const rule = blank(firewallRuleSchema, { id: '1', name: 'SSH' });
  const firewallRules = [{ ...rule, source: { ...rule.source, groupingObjectId: [objectId] } }];
  const names = objectNames({ ipSets, services: [], serviceGroups: [] });
  return contentOf(shapeOf(firewallSchema), blank(firewallSchema, { firewallRules }), names);
}

test('two edges do not differ because only one has a namesake of the set that both use', () => {
  const left = using('ipset-1', [set('ipset-1', 'edge-1'), set('ipset-2', 'datacenter-2')]);
  const right = using('ipset-3', [set('ipset-3', 'edge-2')]);
  expect(left.labels).toEqual({ 'ipset-1': 'jump (edge-1)' });
  expect(compareContents(edgeFirewall, left, right, false)).toEqual([]);
});
