import { route, type Request, type Route } from '../http/route.ts';
import { Refusal } from '../refusal.ts';
import { endpointOf, endpointRefusal, type Solution, type Vendor } from './endpoint-store.ts';

/** `endpointRoute('GET /registration/vendors', ...)`, behind the licence check. */
export function endpointRoute(call: string, handle: Route['handle']): Route {
  const access = call.startsWith('GET') ? 'read' : 'operations';

  return route(call.replace(' ', ' /api/2.0/endpointsecurity'), access, async (request) => {
    const { licensed, codeAsStatus } = endpointOf(request.estate);
    try {
      if (!licensed) throw endpointRefusal(619, 'Endpoint has no licence.');
      return await handle(request);
    } catch (error) {
      if (codeAsStatus && error instanceof Refusal && Math.floor(error.code / 100) === 6) return { status: error.code };
      throw error;
    }
  });
}

export function vendorOf({ estate, params: { vendorId = '' } }: Request): Vendor {
  const vendor = endpointOf(estate).vendors.get(vendorId);
  if (!vendor) throw endpointRefusal(600, `Unknown vendor ${vendorId}.`);
  return vendor;
}

export function solutionOf(request: Request): Solution {
  const { altitude = '' } = request.params;
  const solution = vendorOf(request).solutions.get(altitude);
  if (!solution) throw endpointRefusal(602, `Unknown altitude ${altitude}.`);
  return solution;
}

export function locationOf({ location }: Solution): NonNullable<Solution['location']> {
  if (!location) throw endpointRefusal(609, 'No location is set.');
  return location;
}
