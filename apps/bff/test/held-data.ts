/** What the simulator holds for a declaration, read with the simulator's own parser and without the BFF or its codec. */
import { get } from 'node:https';
import { text } from 'node:stream/consumers';

import { catalog } from '@parapet/model/catalog';
import { inputSchemaOf } from '@parapet/model/resource';
import { shapeOf } from '@parapet/model/schema/shape';
import { inventoryOf } from '@parapet/simulator/objects/inventory';
import { objectsOf } from '@parapet/simulator/objects/object-store';
import { one, parse, textAt } from '@parapet/simulator/xml';

import { callPath } from '@parapet/vshield/client/call-path';

const named = (name) => catalog.find((resource) => resource.name === name);

/** For each action that sets something: the declaration whose read shows it, and the element there. */
const SETTINGS = {
  'edge-resize': ['edge-configuration', 'appliances/applianceSize'],
  'edge-aesni': ['edge-configuration', 'enableAesni'],
  'edge-fips': ['edge-configuration', 'enableFips'],
  'edge-tcp-loose': ['edge-configuration', 'enableTcpLoose'],
  'edge-ssh': ['edge-configuration', 'cliSettings/remoteAccess'],
  'edge-log-level': ['edge-configuration', 'vseLogLevel'],
  'ssl-vpn-service': ['ssl-vpn', 'enabled'],
  'vxlan-udp-port-set': ['vxlan-udp-port'],
};

async function xmlAt({ simulator }, { path }, params, query) {
  const options = { auth: 'admin:demo', headers: { accept: 'application/xml' }, rejectUnauthorized: false };
  const response = await new Promise((resolve, reject) =>
    get(simulator.url + callPath(path, params, query), options, resolve).on('error', reject),
  );
  const body = await text(response);
  if (response.statusCode >= 300) throw new Error(`The simulator answered ${response.statusCode}: ${body}`);
  return body ? parse(body) : undefined;
}

function scalarOf({ kind, meta, optional }, value) {
  if (kind === 'secret') return { isSet: Boolean(value) };
  if (!value) return meta.absent ?? (kind === 'boolean' && !optional ? false : undefined);
  if (kind === 'text')
    return Object.keys(meta.choices ?? {}).find((key) => key.toLowerCase() === value.toLowerCase()) ?? value;
  return kind === 'number' ? Number(value) : value === 'true';
}

function itemsIn(shape, container, tags) {
  const { item, variants } = shape.list;
  const variantOf = (tag) => Object.keys(variants.elements).find((key) => variants.elements[key].includes(tag));
  return (container?.nodes ?? [])
    .filter(({ tag }) => (variants ? variantOf(tag) : [item ?? tags].flat().includes(tag)))
    .map((node) =>
      variants ? { ...dataOf(shape.item, node), [variants.field]: variantOf(node.tag) } : dataOf(shape.item, node),
    )
    .filter((value) => value !== undefined);
}

function dataOf(shape, node) {
  if (shape.kind === 'list') return itemsIn(shape, node);
  if (shape.kind !== 'group') return scalarOf(shape, node?.value);
  if (!node && shape.optional) return undefined;

  const fieldOf = (name, inner) => {
    const tags = inner.meta.elements ?? [name];
    if (inner.meta.attribute) return scalarOf(inner, node?.attributes?.[name]);
    if (inner.kind === 'list' && !inner.list.item && !inner.list.variants) return itemsIn(inner, node, tags);
    return dataOf(
      inner,
      node?.nodes.find(({ tag }) => tags.includes(tag)),
    );
  };
  return Object.fromEntries([...shape.fields].map(([name, inner]) => [name, fieldOf(name, inner)]));
}

/** A document, all items of a collection, or the input that would leave an action's setting as it is. */
export async function heldData(stack, name, params) {
  const resource = named(name);
  if (resource.kind === 'action') {
    const [shownBy, path] = SETTINGS[name];
    const root = await xmlAt(stack, named(shownBy).read, params);
    const [[field, shape]] = shapeOf(inputSchemaOf(resource)).fields;
    return { [field]: scalarOf(shape, path ? textAt(root, path) : root.value) };
  }

  const { read, paging, within, schema } = resource;
  const root = await xmlAt(stack, read, { ...params, id: undefined }, paging && { [paging.size]: '1000' });
  return dataOf(shapeOf(schema), within ? one(root, within.join('/')) : root);
}

/** The name of an object or of a part of vCenter. */
export const heldName = ({ simulator: { estate } }, id) =>
  (objectsOf(estate).get(id) ?? inventoryOf(estate).get(id))?.name;

/** What people configured: objects by name, without ids, counters and generated items, and in one order where any will do. */
export function configured(stack, shape, value) {
  if (value === undefined) return undefined;
  if (shape.kind === 'list') {
    const items = value.filter((item) => !shape.list.locked?.(item)).map((item) => configured(stack, shape.item, item));
    return shape.list.ordered ? items : items.toSorted((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)));
  }
  if (shape.meta.set) return value.split(',').toSorted().join();
  if (shape.kind !== 'group') return (shape.meta.reference && heldName(stack, value)) || value;

  const own = [...shape.fields].filter(
    ([name, { meta }]) => !meta.serverOwned && !meta.volatile && !meta.generated?.(value[name]),
  );
  return Object.fromEntries(own.map(([name, inner]) => [name, configured(stack, inner, value[name])]));
}
