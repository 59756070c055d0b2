import { EDGE, reachableEdgeOf } from '../edges/edge-access.ts';
import { storedFeature } from '../edges/edge-feature.ts';
import { ok, route, type Route } from '../http/route.ts';
import { noise } from '../seed/random.ts';
import { node, textAt } from '../xml.ts';
import { dnsFeature } from './features.ts';

const WEEK_SECONDS = 604_800;

export const dnsRoutes: Route[] = [
  route(`GET ${EDGE}/dns/statistics`, 'read', (request) => {
    const edge = reachableEdgeOf(request);
    const running = textAt(storedFeature(dnsFeature, { estate: request.estate, edge }), 'enabled') === 'true';
    const seconds = WEEK_SECONDS + ((Date.now() / 1000) % WEEK_SECONDS);
    const total = running && edge.blueprint ? Math.floor(seconds * (0.2 + noise(`dns${edge.id}`))) : 0;

    const share = (part: number): number => Math.floor(total * part);
    const failures = {
      nxrrset: share(0.04),
      servFail: share(edge.health === 'YELLOW' ? 0.09 : 0.002),
      formErr: share(0.0001),
      nxdomain: share(0.06),
      others: share(0.001),
    };
    const success = Object.values(failures).reduce((left, count) => left - count, total);

    const stats = {
      timeStamp: new Date().toISOString().slice(0, 19).replace('T', ' '),
      requests: { total, queries: total },
      responses: { total, success, ...failures },
      cachedDBRRSet: share(0.003),
    };
    return ok(node('dns', { stats }));
  }),
];
