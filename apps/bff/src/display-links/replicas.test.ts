import { startSimulator } from '@parapet/simulator/simulator';
import { expect, onTestFinished, test, vi } from 'vitest';

import { hasPostgres, newDatabase, NO_POSTGRES } from '../../test/postgres.ts';
import { consoleProcesses } from '../../test/replicas.ts';
import { openLink } from '../../test/walls.ts';

test(
  'a link works on every replica, and revoking it on one ends its stream on another',
  { timeout: 120_000 },
  async ({ skip }) => {
    skip(!hasPostgres, NO_POSTGRES);
    const simulator = await startSimulator({ edges: 2 });
    onTestFinished(simulator.stop);
    const start = consoleProcesses(simulator, { database: await newDatabase() });
    const [first, second] = [await start(), await start()];

    const { link, cookie } = await openLink(first);
    const stream = await second.anonymous({ cookie }).events('/wall/events');
    await vi.waitFor(() => expect(stream.text).toContain('event: view'), { timeout: 5000 });

    await first.as('admin').delete(`/display-links/${link.id}`);
    // Sooner than the stream's own check of its link.
    await vi.waitFor(() => expect(stream.ended).toBe(true), { timeout: 5000 });
  },
);
