import { expect, vi } from 'vitest';

import { testStack } from './harness.ts';

export const WAIT = { timeout: 40_000, interval: 50 };

/** A manager's settings under which the collector does in seconds what takes it minutes. */
export const QUICK_COLLECTOR = {
  serviceAccount: { user: 'parapet', password: 'demo' },
  pollSeconds: 0.25,
  backgroundCallsPerSecond: 1000,
};

export const collectingStack = ({ manager, ...options } = {}) =>
  testStack({ ...options, manager: { ...QUICK_COLLECTOR, ...manager } });

/** The data at `path`, once `check` no longer throws on it. */
export const dataWhen = (api, path, check) =>
  vi.waitFor(async () => {
    const { data } = await api.get(path);
    check(data);
    return data;
  }, WAIT);

const FIGURES = ['traffic', 'connections', 'sites', 'sslVpn', 'virtualServers', 'certificates'];
const tried = (edge, figure) => edge[figure] ?? edge.unread?.[figure] ?? edge.without?.includes(figure);

/** The overview, once everything has been tried. */
export const firstPass = (api) =>
  dataWhen(api, '/overview', ({ edges, blockedFlows, systemEvents }) => {
    expect(edges.length > 0 && blockedFlows && systemEvents).toBeTruthy();
    expect(edges.filter((edge) => !edge.idle && !FIGURES.every((figure) => tried(edge, figure)))).toEqual([]);
  });

export const inCollectorState = (api, state) =>
  dataWhen(api, '/overview', ({ collector }) => expect(collector.state).toBe(state));
