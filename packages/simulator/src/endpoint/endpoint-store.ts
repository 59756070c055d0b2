import { statePart, type Estate } from '../estate.ts';
import { hostsOf, type Host } from '../hosts/host-store.ts';
import { inventoryOf } from '../objects/inventory.ts';
import { Refusal } from '../refusal.ts';

export interface SecurityVm {
  id: string;
  name: string;
  host: Host;
}

export interface Solution {
  id: string;
  altitude: string;
  title: string;
  description?: string | undefined;
  location?: { ip: string; port: string } | undefined;
  /** By the id of the VM. */
  active: Map<string, SecurityVm>;
}

export interface Vendor {
  id: string;
  title: string;
  description?: string | undefined;
  /** By altitude. */
  solutions: Map<string, Solution>;
}

interface EndpointState {
  vendors: Map<string, Vendor>;
  licensed: boolean;
  /** Sends each 6xx code as the HTTP status, with no body, as one reading of the guide has it. */
  codeAsStatus: boolean;
  lastSolutionId: bigint;
}

/** Each host has the appliances of two partner products deployed, whether or not they are activated. */
export function securityVmsOf(estate: Estate): SecurityVm[] {
  return [...hostsOf(estate).byId.values()].flatMap((host) =>
    ['antivirus', 'integrity'].map((product, index) => ({
      id: `vm-98${index}${host.id.replaceAll(/\D/g, '')}`,
      name: `${product}-${host.name.split('.')[0]}`,
      host,
    })),
  );
}

/** Puts them in the inventory, where the manager's other calls name them. */
export function seedSecurityVms(estate: Estate): void {
  for (const { id, name, host } of securityVmsOf(estate))
    inventoryOf(estate).set(id, { id, name, typeName: 'VirtualMachine', datacenterId: host.datacenterId });
}

export function addSolution(
  state: EndpointState,
  vendor: Vendor,
  fields: Pick<Solution, 'altitude' | 'title' | 'description' | 'location'>,
): Solution {
  const solution = { ...fields, id: String(++state.lastSolutionId), active: new Map<string, SecurityVm>() };
  vendor.solutions.set(solution.altitude, solution);
  return solution;
}

export const endpointOf = statePart((estate: Estate): EndpointState => {
  const state: EndpointState = {
    vendors: new Map(),
    licensed: true,
    codeAsStatus: false,
    lastSolutionId: 6_341_068_275_337_723_904n,
  };
  if (hostsOf(estate).byId.size === 0) return state;

  const vendor: Vendor = {
    id: '7001',
    title: 'Example Security',
    description: 'Agentless protection',
    solutions: new Map(),
  };
  state.vendors.set(vendor.id, vendor);

  const antivirus = addSolution(state, vendor, {
    altitude: '9007199254740993',
    title: 'Antivirus',
    description: 'Scans files as guests open them',
    location: { ip: '169.254.1.31', port: '48651' },
  });
  for (const vm of securityVmsOf(estate))
    if (vm.name.startsWith('antivirus') && /[01]$/.test(vm.host.id)) antivirus.active.set(vm.id, vm);

  addSolution(state, vendor, {
    altitude: '7002',
    title: 'Integrity monitor',
    description: 'Its rollout is unfinished',
  });
  return state;
});

export function partnerActivationsOn(
  estate: Estate,
  host: Host,
): { vendor: Vendor; solution: Solution; vm: SecurityVm }[] {
  return [...endpointOf(estate).vendors.values()].flatMap((vendor) =>
    [...vendor.solutions.values()].flatMap((solution) =>
      [...solution.active.values()].filter((vm) => vm.host === host).map((vm) => ({ vendor, solution, vm })),
    ),
  );
}

export function endpointRefusal(code: number, details: string): Refusal {
  return new Refusal(400, code, details);
}
