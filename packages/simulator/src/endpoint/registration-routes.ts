import { isAddress } from '../addresses.ts';
import { anyText, conform, required, such } from '../grammar.ts';
import { bodyOf, ok, type Request, type Response, type Route } from '../http/route.ts';
import { node, textAt, type Content, type Node } from '../xml.ts';
import { endpointRoute, locationOf, solutionOf, vendorOf } from './endpoint-access.ts';
import { addSolution, endpointOf, endpointRefusal, type Solution, type Vendor } from './endpoint-store.ts';

const VENDOR = '/registration/{vendorId}';
const SOLUTION = `${VENDOR}/{altitude}`;
const DESCRIBED = { title: required(anyText), description: anyText };
const CHANGED: Response = { status: 201 };

function vendorInfo({ id, title, description }: Vendor): Content {
  return { id, title, description };
}

function solutionInfo({ id, altitude, title, description }: Solution): Content {
  return { id, altitude, title, description };
}

function describedBy(body: Node): Pick<Vendor, 'title' | 'description'> {
  return { title: textAt(body, 'title') ?? '', description: textAt(body, 'description') };
}

function registerVendor(request: Request): Response {
  const body = bodyOf(request, 'VendorInfo');
  conform(body, { id: required(anyText), ...DESCRIBED });
  const id = textAt(body, 'id') ?? '';

  const { vendors } = endpointOf(request.estate);
  if (vendors.has(id)) throw endpointRefusal(601, `Vendor ${id} exists.`);
  vendors.set(id, { id, ...describedBy(body), solutions: new Map() });
  return CHANGED;
}

function registerSolution(request: Request): Response {
  const vendor = vendorOf(request);
  const body = bodyOf(request, 'SolutionInfo');
  conform(body, { altitude: required(such((value) => /^\d+$/.test(value))), ...DESCRIBED });
  const altitude = textAt(body, 'altitude') ?? '';

  if (vendor.solutions.has(altitude)) throw endpointRefusal(603, `Altitude ${altitude} is taken.`);
  addSolution(endpointOf(request.estate), vendor, { altitude, ...describedBy(body) });
  return CHANGED;
}

function setLocation(request: Request): Response {
  const solution = solutionOf(request);
  const body = bodyOf(request, 'LocationInfo');
  conform(body, { ip: required(anyText), port: required(anyText) });
  const [ip = '', port = ''] = [textAt(body, 'ip'), textAt(body, 'port')];

  if (!isAddress(ip) || !ip.startsWith('169.254.')) throw endpointRefusal(604, `Bad address ${ip}.`);
  if (!/^\d+$/.test(port)) throw endpointRefusal(605, `Bad port ${port}.`);
  if (Number(port) < 1 || Number(port) > 65_535) throw endpointRefusal(606, `Port ${port} is out of range.`);
  if (solution.location) throw endpointRefusal(608, 'A location is already set.');

  const others = [...endpointOf(request.estate).vendors.values()].flatMap(({ solutions }) => [...solutions.values()]);
  if (others.some(({ location }) => location?.ip === ip && location.port === port))
    throw endpointRefusal(617, `${ip}:${port} is taken.`);
  solution.location = { ip, port };
  return CHANGED;
}

/** `vendors` and `solutions` stand where ids do, so they come first. */
export const registrationRoutes: Route[] = [
  endpointRoute('GET /registration/vendors', ({ estate }) =>
    ok(node('list', { VendorInfo: [...endpointOf(estate).vendors.values()].map(vendorInfo) })),
  ),
  endpointRoute(`GET ${VENDOR}/solutions`, (request) =>
    ok(node('list', { SolutionInfo: [...vendorOf(request).solutions.values()].map(solutionInfo) })),
  ),

  endpointRoute('POST /registration', registerVendor),
  endpointRoute(`GET ${VENDOR}`, (request) => ok(node('VendorInfo', vendorInfo(vendorOf(request))))),
  endpointRoute(`DELETE ${VENDOR}`, (request) => {
    const { id, solutions } = vendorOf(request);
    if (solutions.size > 0) throw endpointRefusal(612, 'Solutions are still registered.');
    endpointOf(request.estate).vendors.delete(id);
    return ok();
  }),

  endpointRoute(`POST ${VENDOR}`, registerSolution),
  endpointRoute(`GET ${SOLUTION}`, (request) => ok(node('SolutionInfo', solutionInfo(solutionOf(request))))),
  endpointRoute(`DELETE ${SOLUTION}`, (request) => {
    const { altitude, location } = solutionOf(request);
    if (location) throw endpointRefusal(613, 'A location is still set.');
    vendorOf(request).solutions.delete(altitude);
    return ok();
  }),

  endpointRoute(`POST ${SOLUTION}/location`, setLocation),
  endpointRoute(`GET ${SOLUTION}/location`, (request) => ok(node('LocationInfo', locationOf(solutionOf(request))))),
  endpointRoute(`DELETE ${SOLUTION}/location`, (request) => {
    const solution = solutionOf(request);
    locationOf(solution);
    if (solution.active.size > 0) throw endpointRefusal(614, 'The solution is still activated.');
    solution.location = undefined;
    return ok();
  }),
];
