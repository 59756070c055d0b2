/** Valid, seeded changes to every declaration that sets something, made through the API as a script would. */
import { catalog } from '@parapet/model/catalog';
import { inputSchemaOf, routeParams, routeTo } from '@parapet/model/resource';
import { complete } from '@parapet/model/schema/complete';
import { shapeOf } from '@parapet/model/schema/shape';
import { validate } from '@parapet/model/schema/validate';
import { parsePath, withValueAt } from '@parapet/model/schema/values';
import { randomSource } from '@parapet/simulator/seed/random';

import { mutate, newItem, repair, SECRET } from './mutate.ts';

/** For a longer search: `PARAPET_SEED=anything PARAPET_ROUNDS=20`. */
export const SEED = process.env.PARAPET_SEED ?? 'parapet';
export const roundsOr = (usual) => Number(process.env.PARAPET_ROUNDS ?? usual);

/** The simulator's options for an estate that has every place below. */
export const ESTATE = { edges: 10 };

const USUAL_PARAMS = {
  edgeId: 'edge-1',
  scopeId: 'datacenter-2',
  contextId: 'datacenter-2',
  haIndex: '0',
  vendorId: '7001',
  userId: 'london',
};

/** Where a declaration has something to edit, by the start of its name. */
const PLACES = {
  'edge-appliances': { edgeId: 'edge-6' },
  'edge-ipsec': { edgeId: 'edge-7' },
  'edge-dhcp': { edgeId: 'edge-5' },
  'edge-dns': { edgeId: 'edge-5' },
  'edge-configuration': { edgeId: 'edge-2' },
  'ssl-vpn-authentication': { edgeId: 'edge-10' },
  'ssl-vpn-': { edgeId: 'edge-9' },
  'ssl-vpn': { edgeId: 'edge-10' },
  service: { scopeId: 'globalroot-0' },
};

/** What a new item needs that chance would not find. */
const NEW_ITEMS = {
  'vxlan-segment-ranges': (n) => ({ begin: 10_000 + n * 10, end: 10_005 + n * 10 }),
  'vxlan-multicast-ranges': (n) => ({ begin: `239.9.${n}.1`, end: `239.9.${n}.90` }),
  'network-scopes': () => ({ clusters: [{ cluster: { objectId: 'domain-c10' } }] }),
  'ssl-vpn-ip-pools': (n) => ({
    ipRange: `10.99.${n}.10-10.99.${n}.50`,
    gateway: `10.99.${n}.1`,
    netmask: '255.255.255.0',
  }),
};

/** Ids that a reference may take, by the name of its field. The objects are added to them. */
const REFERENCES = {
  vnicGroupId: ['vse', 'internal', 'external', 'vnic-index-1'],
  resourcePoolId: ['domain-c10', 'domain-c11'],
  datastoreId: ['datastore-10', 'datastore-11'],
  hostId: ['host-10', 'host-11'],
  portgroupId: ['dvportgroup-60', 'dvportgroup-61', 'virtualwire-1'],
  resourceId: ['datacenter-2', 'datacenter-21'],
  vdnScopeId: ['vdnscope-1'],
  vmId: ['vm-90010', 'vm-90011', 'vm-90020'],
  objectId: ['vm-90010', 'vm-90020', 'domain-c11'],
};

function operationsOf(resource) {
  if (resource.kind === 'document') return ['replace'];
  if (resource.kind === 'action') return resource.current ? ['run'] : [];
  if (resource.kind !== 'collection' || !(resource.add ?? resource.edit)) return [];
  return ['add', 'edit', 'remove'].filter((operation) => resource[operation]);
}

/** Every document, editable collection and action that sets something, with its operations in an order that works. */
export const EDITABLE = catalog
  .map((resource) => ({ name: resource.name, resource, operations: operationsOf(resource) }))
  .filter(({ operations }) => operations.length > 0);

export function placeOf({ name, route }) {
  const [, own] = Object.entries(PLACES).find(([start]) => name.startsWith(start)) ?? [];
  return Object.fromEntries(routeParams(route).map((param) => [param, own?.[param] ?? USUAL_PARAMS[param]]));
}

export const readerOf = (api) => async (resource, params) => {
  const { status, data, text } = await api.get(routeTo(resource, params ?? {}));
  if (status !== 200) throw new Error(text);
  return data;
};

const withoutGenerated = (shape, value) => {
  if (shape.kind === 'list')
    return value?.filter((item) => !shape.list.locked?.(item)).map((item) => withoutGenerated(shape.item, item));
  if (shape.kind !== 'group' || !value) return value;
  return Object.fromEntries([...shape.fields].map(([name, inner]) => [name, withoutGenerated(inner, value[name])]));
};

const withSecret = (steps, { step, path }) => withValueAt(steps, [step, 'data', ...parsePath(path)], SECRET);

/** The dry run, with any secret typed that it asks for. */
export async function review(api, steps) {
  const { body } = await api.post('/changes?dryRun=true', { steps });
  const needed = body.steps?.flatMap(({ secretsNeeded }, step) => secretsNeeded.map(({ path }) => ({ step, path })));
  return needed?.length > 0 ? review(api, needed.reduce(withSecret, steps)) : { steps, preview: body };
}

/** The reviewed steps that undo a change, as the page sends them. `restoration` has each step's `base`. */
export async function reviewUndo(api, changeId) {
  const { data: restoration, text } = await api.get(`/changes/${changeId}/undo`);
  if (!restoration) throw new Error(text);
  const steps = restoration.steps.map(({ base: _base, ...step }) => step);
  return { restoration, ...(await review(api, restoration.secretsNeeded.reduce(withSecret, steps))) };
}

export function seededEdits(api, seed) {
  const random = randomSource(`${SEED} ${seed}`);
  const read = readerOf(api);
  const number = () => 1 + Math.floor(random.next() * 250);
  /** The items that were there at first, by declaration. They are left alone, since other declarations rely on them. */
  const original = new Map();

  const sourceFor = async (resource) => {
    const ids = async (kind) =>
      (await api.get(`/scopes/globalroot-0/${kind}`)).data.slice(0, 5).map(({ objectId }) => objectId);
    const [sets, services] = await Promise.all([ids('ip-sets'), ids('services')]);
    const objects = { groupingObjectId: sets, containerId: sets, applicationId: services, applicationSetId: services };
    const all = { ...REFERENCES, ...objects, ...(resource.name === 'service-groups' && { objectId: services }) };
    return { random, references: (path) => all[path.findLast((step) => typeof step === 'string')] ?? [] };
  };

  const itemId = (resource, operation, items) => {
    const ids = items.map((item) => String(item[shapeOf(resource.schema).list.key]));
    if (!original.has(resource)) original.set(resource, ids);
    const own = ids.filter((id) => !original.get(resource).includes(id));
    return random.pick(resource.add && (own.length > 0 || operation === 'remove') ? own : ids);
  };

  /** One step that passes the declaration's rules, or nothing if this try found none. */
  const propose = async (resource, operation) => {
    const schema = inputSchemaOf(resource);
    const shape = shapeOf(schema);
    const params = placeOf(resource);
    const step = { resource: resource.name, operation, params };
    const items = resource.kind === 'collection' ? await read(resource, params) : [];
    const id = itemId(resource, operation, items);
    if (operation === 'edit' || operation === 'remove') params.id = id;
    if (operation === 'remove') return step;

    const [source, context] = await Promise.all([sourceFor(resource), resource.context?.(read, params)]);
    const held = operation === 'add' || operation === 'run' ? {} : await api.fresh(routeTo(resource, params));
    const start =
      operation === 'add'
        ? { ...newItem(shape, items, source), ...NEW_ITEMS[resource.name]?.(number()) }
        : (withoutGenerated(shape, held.data) ?? resource.current(context, params));
    const errorsOf = (data) =>
      validate(
        schema,
        complete(shape, data, held.data),
        held.data,
        (whole) => resource.check?.(whole, context, params) ?? [],
      );

    let data = (await repair(shape, start, source, errorsOf)) ?? start;
    for (let count = 1 + Math.floor(random.next() * 4); count > 0; count--)
      data = (await repair(shape, mutate(shape, data, source), source, errorsOf)) ?? data;
    return errorsOf(data).length === 0 ? { ...step, data, ifMatch: held.etag } : undefined;
  };

  return {
    random,

    /**
     * Makes one change, trying others while the manager refuses. `look` is called with the step just before it is sent,
     * and its answer comes back as `before`. `send` makes the call, by default through `POST changes`.
     */
    async apply(resource, operation, { look, send = (step) => api.post('/changes', { steps: [step] }) } = {}) {
      let last;
      for (let tries = 0; tries < 40; tries++) {
        const proposed = await propose(resource, operation);
        if (!proposed) continue;
        const {
          steps: [step],
          preview,
        } = await review(api, [proposed]);
        last = preview;
        if (preview.status >= 500) break;
        if (!preview.changed) continue;

        const before = await look?.(step);
        const { body } = await send(step);
        const change = body.change ?? body;
        last = { ...change, differences: preview.differences };
        if (change.code === 'refused') continue;
        if (change.outcome !== 'applied') break;
        return { step, preview, change, before };
      }
      throw new Error(`No ${operation} of ${resource.name} was applied. The last answer: ${JSON.stringify(last)}`);
    },

    /** The steps for a typed address and port: an IP set, a service, a DNAT rule and the firewall rule that admits it. */
    async publishedServer(edgeId = 'edge-1') {
      const [n, port] = [number(), String(10_000 + number() * 100 + number())];
      const [firewall, nat, edge] = await Promise.all(
        ['/firewall', '/nat', ''].map((part) => api.fresh(`/edges/${edgeId}${part}`)),
      );
      const [address] = edge.data.vnics[0].addressGroups.map(({ primaryAddress }) => primaryAddress);
      const add = (resource, data) => ({
        resource,
        operation: 'add',
        params: { scopeId: edgeId },
        as: `new:${resource}`,
        data,
      });
      const append = (resource, { data, etag }, list, item) => ({
        resource,
        operation: 'replace',
        params: { edgeId },
        ifMatch: etag,
        data: { ...data, [list]: [...data[list], item] },
      });

      return [
        add('ip-sets', { name: `clients-${port}`, value: `203.0.${n}.0/24` }),
        add('services', { name: `tcp-${port}`, element: [{ applicationProtocol: 'TCP', value: port }] }),
        append('edge-firewall', firewall, 'firewallRules', {
          name: `Server ${port}`,
          source: { groupingObjectId: ['new:ip-sets'] },
          application: { applicationId: ['new:services'] },
          action: 'accept',
        }),
        append('edge-nat', nat, 'natRules', {
          action: 'dnat',
          vnic: 0,
          protocol: 'tcp',
          originalAddress: address,
          originalPort: port,
          translatedAddress: `10.10.4.${n}`,
          translatedPort: '443',
        }),
      ];
    },
  };
}
