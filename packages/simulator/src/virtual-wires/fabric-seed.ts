import { statePart, type Estate } from '../estate.ts';
import { textAt, type Node } from '../xml.ts';
import { addWire, type Fabric, type Range } from './fabric.ts';

const APPLICATIONS = [
  ['shop', 'Retail'],
  ['search', 'Retail'],
  ['loyalty', 'Retail'],
  ['ledger', 'Finance'],
  ['payroll', 'Finance'],
  ['tracking', 'Logistics'],
  ['intranet', 'Corporate IT'],
  ['preview', 'Engineering'],
] as const;

const TIERS = [
  ['web', 'Web tier'],
  ['app', 'Application tier'],
  ['db', 'Databases'],
] as const;

const SEEDED_WIRES = 45;

function seed(estate: Estate, fabric: Fabric): void {
  fabric.switches.set('dvs-10', { teaming: 'LACP_ACTIVE', mtu: 1600 });
  // Too small for VXLAN, so tests with packets of the standard size fail in Frankfurt.
  fabric.switches.set('dvs-20', { teaming: 'FAILOVER_ORDER', mtu: 1500 });

  const addRange = (pool: Map<string, Range>, name: string, begin: string, end: string): void => {
    const id = estate.nextId('range').replace('range-', '');
    pool.set(id, { id, name, desc: 'Both sites', begin, end });
  };
  addRange(fabric.segments, 'Production segments', '5000', '5999');
  addRange(fabric.multicasts, 'Production groups', '239.1.0.0', '239.1.3.255');

  for (const [name, code, base] of [
    ['London', 'lon', 10],
    ['Frankfurt', 'fra', 20],
  ] as const) {
    const clusterIds = [`domain-c${base}`, `domain-c${base + 1}`];
    for (const id of clusterIds) fabric.mappings.set(id, { switchId: `dvs-${base}`, vlanId: 200 + base });
    const scope = {
      id: estate.nextId('vdnscope'),
      name: `${name} production`,
      description: 'Edge and compute',
      clusterIds,
    };
    fabric.scopes.set(scope.id, scope);

    for (const [application, tenantId] of APPLICATIONS) {
      for (const [tier, description] of TIERS) {
        if (fabric.wires.size === SEEDED_WIRES) return;
        addWire(estate, fabric, scope, { name: `${code}-${application}-${tier}`, description, tenantId });
      }
    }
  }
}

export const fabricOf = statePart((estate: Estate): Fabric => {
  const fabric: Fabric = {
    switches: new Map(),
    mappings: new Map(),
    segments: new Map(),
    multicasts: new Map(),
    scopes: new Map(),
    wires: new Map(),
    udpPort: 8472,
  };
  if ([...estate.edges.values()].some(({ blueprint }) => blueprint)) seed(estate, fabric);
  return fabric;
});

/** A virtual wire as other areas need it: as an interface's network, or as an App firewall's context. */
export function findWire(estate: Estate, id: string): { name: string; datacenterId: string | undefined } | undefined {
  const wire = fabricOf(estate).wires.get(id);
  return (
    wire && { name: textAt(wire, 'name') ?? id, datacenterId: textAt(wire, 'vdsContextWithBacking/switch/scope/id') }
  );
}

/** Takes saved `virtualWire` elements as they stand. Their scopes are known only by id. */
export function loadWires(estate: Estate, wires: readonly Node[]): boolean {
  const fabric = fabricOf(estate);

  for (const wire of wires) {
    const id = textAt(wire, 'objectId');
    if (!id) throw new Error('a virtual wire has no objectId');
    estate.reserveId(id);
    fabric.wires.set(id, wire);

    const scopeId = textAt(wire, 'vdnScopeId');
    if (!scopeId || fabric.scopes.has(scopeId)) continue;
    estate.reserveId(scopeId);
    fabric.scopes.set(scopeId, { id: scopeId, name: scopeId, description: undefined, clusterIds: [] });
  }
  return wires.length > 0;
}
