import { ok, route, type Request, type Response, type Route } from '../http/route.ts';
import { invalid } from '../refusal.ts';
import { node, textAt } from '../xml.ts';
import { connectedVnics, EDGE, edgeOf } from './edge-access.ts';
import { dashboardSeries, dashboardWindow, loadAt, windowBetween } from './load-curve.ts';

const DEPLOYED_FOR = 400 * 86_400;

/** As the manager writes rates: `9.19e+02`. */
function scientific(value: number): string {
  return value.toExponential(2).replace(/e([+-])(\d)$/, 'e$10$2');
}

function interfaceStatistics(request: Request, type?: string): Response {
  const edge = edgeOf(request);
  const now = Math.floor(Date.now() / 1000);
  const from = Math.max(Number(request.query.get('startTime') ?? 0), now - DEPLOYED_FOR);
  const to = Math.min(Number(request.query.get('endTime') ?? now), now);
  if (!(from <= to)) throw invalid('startTime must be a time in seconds before endTime.');

  const { meta, times } = windowBetween(from, to);
  const vnics = connectedVnics(edge);
  const inside = Math.max(1, vnics.length - 1);

  const statistic = vnics
    .filter((vnic) => type === undefined || textAt(vnic, 'type') === type)
    .flatMap((vnic) => {
      const index = textAt(vnic, 'index');
      // Servers send more than they receive, and people the reverse. Inside, the directions swap.
      const [received, sent] = edge.blueprint?.purpose === 'web' ? [7000, 24_000] : [18_000, 6000];
      const [inward, outward] =
        textAt(vnic, 'type') === 'uplink' ? [received, sent] : [sent / inside, received / inside];
      return times.map((timestamp) => ({
        vnic: index,
        timestamp,
        in: scientific(loadAt(edge, timestamp, `in${index}`) * inward),
        out: scientific(loadAt(edge, timestamp, `out${index}`) * outward),
      }));
    });
  return ok(node('statistics', { meta, data: { statistic } }));
}

export const statisticsRoutes: Route[] = [
  route(`GET ${EDGE}/statistics/interfaces`, 'read', (request) => interfaceStatistics(request)),
  route(`GET ${EDGE}/statistics/interfaces/uplink`, 'read', (request) => interfaceStatistics(request, 'uplink')),
  route(`GET ${EDGE}/statistics/interfaces/internal`, 'read', (request) => interfaceStatistics(request, 'internal')),

  route(`GET ${EDGE}/statistics/dashboard`, 'read', (request) => {
    const window = dashboardWindow(request.query);
    const connections = dashboardSeries(edgeOf(request), window, 'connections', 1400);
    return ok(node('dashboardStatistics', { meta: window.meta, data: { firewall: { connections } } }));
  }),
];
