import { describe, expect, test } from 'vitest';

import { edgeDns } from '../resources/dns/dns.ts';
import { firewallRuleSchema } from '../resources/firewall/firewall-schema.ts';
import { catalog } from '../catalog.ts';
import { blank } from './complete.ts';
import { difference } from './difference.ts';
import { shapeOf } from './shape.ts';

const item = (name) => catalog.find((resource) => resource.name === name).item;
const NAMES = { 'ipset-1': 'web', 'ipset-2': 'db', 'ipset-3': 'web' };

const fieldsBetween = (schema, before, after) =>
  difference(shapeOf(schema), before && blank(schema, before), after && blank(schema, after), '', (id) => NAMES[id])[0]
    .fields;

describe('an item that is added or removed', () => {
  test.each([
    ['ssl-vpn-private-networks', 'sendOverTunnel'],
    ['ssl-vpn-users', 'allowChangePassword'],
  ])('of %s has one value for the switch %s', (name, path) => {
    const stated = (before, after) => fieldsBetween(item(name), before, after).find((field) => field.path === path);
    const values = ({ before, after }) => [before, after];

    expect(values(stated(undefined, { [path]: {} }))).toEqual([undefined, 'on']);
    expect(values(stated(undefined, {}))).toEqual([undefined, 'off']);
    expect(values(stated({ [path]: {} }, undefined))).toEqual(['on', undefined]);
    expect(values(stated({}, { [path]: {} }))).toEqual(['off', 'on']);
  });

  test('states what it has by default, unless that is a switch that is off', () => {
    const fields = fieldsBetween(item('ssl-vpn-install-packages'), undefined, { createDesktopIcon: false });
    const stated = Object.fromEntries(fields.map(({ path, after }) => [path, after]));
    expect(stated).toEqual({ createDesktopIcon: 'no', enforceServerSecurityCertValidation: 'yes', enabled: 'yes' });
  });
});

describe('a changed list', () => {
  const source = (groupingObjectId, more) => ({ source: { groupingObjectId, ...more } });
  const ports = (value) => ({ element: [{ applicationProtocol: 'TCP', value }] });
  const members = (...ids) => ({ member: ids.map((objectId) => ({ objectId })) });

  test.each([
    ['objects', firewallRuleSchema, source(['ipset-1']), source(['ipset-1', 'ipset-2']), ['db'], []],
    ['namesakes', firewallRuleSchema, source(['ipset-1', 'ipset-2']), source(['ipset-3', 'ipset-2']), ['web'], ['web']],
    ['source ports', firewallRuleSchema, { sourcePort: ['53', '67'] }, { sourcePort: ['67'] }, [], ['53']],
    [
      'addresses',
      item('ip-sets'),
      { value: '10.0.0.1,10.0.0.2' },
      { value: '10.0.0.2,10.1.0.0/24' },
      ['10.1.0.0/24'],
      ['10.0.0.1'],
    ],
    ['ports', item('services'), ports('80'), ports('80,443'), ['tcp/443'], []],
    ['members', item('security-groups'), members('ipset-1'), members('ipset-2'), ['db'], ['web']],
  ])('of %s names the entries that come and go', (_, schema, before, after, added, removed) => {
    expect(fieldsBetween(schema, before, after)).toMatchObject([{ added, removed }]);
  });

  test.each([
    ['it was any', firewallRuleSchema, source([]), source(['ipset-1'])],
    ['it becomes any', firewallRuleSchema, { sourcePort: ['53'] }, { sourcePort: ['any'] }],
    ['"not" flips', firewallRuleSchema, source(['ipset-1']), source(['ipset-1', 'ipset-2'], { exclude: true })],
    ['order counts', edgeDns.schema, { dnsServers: ['10.0.0.1'] }, { dnsServers: ['10.0.0.2', '10.0.0.1'] }],
    ['it is prose', firewallRuleSchema, { description: 'web' }, { description: 'web, db' }],
  ])('is told only as before and after when %s', (_, schema, before, after) => {
    const [field] = fieldsBetween(schema, before, after);
    expect(Object.keys(field)).toEqual(['path', 'label', 'before', 'after']);
  });
});
