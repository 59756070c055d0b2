import { EDGE_FIGURES } from '@parapet/model/monitoring';
import { expect, test } from 'vitest';

import { Schedule } from './schedule.ts';

const PACE = { pollSeconds: 10, backgroundCallsPerSecond: 20 };

const fleet = (count) => Array.from({ length: count }, (_, index) => ({ id: `edge-${index}`, name: '' }));
const outlook = (edges, more) => ({
  edges,
  listed: new Set(edges.map(({ id }) => id)),
  onScreen: () => false,
  ...more,
});
const edgeJobs = (jobs) => jobs.flatMap(({ edgeId, figure }) => (edgeId ? `${edgeId} ${figure}` : [])).toReversed();

test('what is on screen comes first, and a service that an edge lacks comes last', () => {
  const schedule = new Schedule(PACE, 0);
  const edges = fleet(2);
  edges[0].without = ['sites'];
  for (const { id } of edges) for (const figure of EDGE_FIGURES) schedule.tried({ edgeId: id, figure }, 0);
  const watched = outlook(edges, { onScreen: (board, edge) => board === 'vpn' && edge === edges[1] });

  expect(edgeJobs(schedule.due(watched, 25_000))).toEqual(['edge-1 sites']);
  const later = edgeJobs(schedule.due(watched, 601_000));
  expect([later[0], later.at(-1)]).toEqual(['edge-1 sites', 'edge-0 sites']);
});

test('figures count as current for longer where the budget cannot cover the fleet, but health from the list does not', () => {
  const [small, large] = [20, 2000].map((count) => {
    const schedule = new Schedule(PACE, 0);
    schedule.due(outlook(fleet(count)), 0);
    return schedule.freshSeconds();
  });
  expect([small.health, large.health, small.traffic]).toEqual([35, 35, 185]);
  expect(large.traffic).toBeGreaterThan(10 * small.traffic);
});
