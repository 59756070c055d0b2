import { seesDatacenter } from '../accounts/access.ts';
import { anyText, conform, required } from '../grammar.ts';
import { currentHost } from '../hosts/host-store.ts';
import { bodyOf, ok, type Request, type Response, type Route } from '../http/route.ts';
import { invalid, notFound } from '../refusal.ts';
import { node, textAt } from '../xml.ts';
import { endpointRoute, locationOf, solutionOf, vendorOf } from './endpoint-access.ts';
import { endpointRefusal, partnerActivationsOn, securityVmsOf, type SecurityVm } from './endpoint-store.ts';

const SOLUTION = '/activation/{vendorId}/{altitude}';

interface Activation {
  vendorId: string;
  solutionId: string;
  vm: SecurityVm;
}

function listOf({ estate, account }: Request, activations: Activation[]): Response {
  const ActivationInfo = activations
    .filter(({ vm }) => seesDatacenter(account, vm.host.datacenterId))
    .map(({ vendorId, solutionId, vm: { id, name, host } }) => ({
      moid: id,
      hostMoid: host.id,
      vmName: name,
      hostName: host.name,
      clusterName: host.clusterName,
      dcName: estate.datacenters.get(host.datacenterId),
      vendorId,
      solutionId,
    }));
  return ok(node('ActivatedSVMs', { ActivationInfo }));
}

function activationsOnHost(request: Request): Response {
  const hostId = request.query.get('hostId') ?? '';
  const host = currentHost(request.estate, hostId);
  if (!host) throw notFound(hostId);

  const activations = partnerActivationsOn(request.estate, host).map(({ vendor, solution, vm }) => ({
    vendorId: vendor.id,
    solutionId: solution.id,
    vm,
  }));
  if (host.installed.has('vsds')) {
    const vm = { id: `vm-989${hostId.replaceAll(/\D/g, '')}`, name: `data-security-${host.name.split('.')[0]}`, host };
    activations.push({ vendorId: 'VMWARE', solutionId: '6341068275337723904', vm });
  }
  return listOf(request, activations);
}

function activate(request: Request): Response {
  const solution = solutionOf(request);
  const body = bodyOf(request, 'ActivationInfo');
  conform(body, { moid: required(anyText) });
  locationOf(solution);

  const moid = textAt(body, 'moid');
  const vm = securityVmsOf(request.estate).find(({ id }) => id === moid);
  if (!vm) throw endpointRefusal(607, `Unknown VM ${moid}.`);
  if ([...solution.active.values()].some(({ host }) => host === vm.host))
    throw endpointRefusal(616, `Already activated on ${vm.host.name}.`);
  if (!currentHost(request.estate, vm.host.id)?.installed.has('epsec'))
    throw invalid(`vShield Endpoint is not installed on ${vm.host.name}.`);

  solution.active.set(vm.id, vm);
  return { status: 201 };
}

export const activationRoutes: Route[] = [
  endpointRoute('GET /activation', activationsOnHost),
  endpointRoute('GET /activation/{vendorId}/{solutionId}', (request) => {
    const vendor = vendorOf(request);
    const solution = [...vendor.solutions.values()].find(({ id }) => id === request.params.solutionId);
    if (!solution) throw endpointRefusal(618, 'Bad solution id.');
    const activations = [...solution.active.values()].map((vm) => ({
      vendorId: vendor.id,
      solutionId: solution.id,
      vm,
    }));
    return listOf(request, activations);
  }),
  endpointRoute(`POST ${SOLUTION}`, activate),
  endpointRoute(`GET ${SOLUTION}/{moid}`, (request) =>
    ok(node('boolean', solutionOf(request).active.has(request.params.moid ?? ''))),
  ),
  endpointRoute(`DELETE ${SOLUTION}/{moid}`, (request) => {
    if (!solutionOf(request).active.delete(request.params.moid ?? '')) throw endpointRefusal(615, 'Not activated.');
    return ok();
  }),
];
