import { startSimulator } from '@parapet/simulator/simulator';
import { expect, onTestFinished, test } from 'vitest';

import { dataWhen, QUICK_COLLECTOR } from '../../test/collecting.ts';
import { hasPostgres, newDatabase, NO_POSTGRES } from '../../test/postgres.ts';
import { consoleProcesses } from '../../test/replicas.ts';

test('one replica polls, both serve what it finds, and the survivor takes over', async ({ skip }) => {
  skip(!hasPostgres, NO_POSTGRES);
  const simulator = await startSimulator({ edges: 2 });
  onTestFinished(simulator.stop);
  const { serviceAccount, ...manager } = QUICK_COLLECTOR;
  const start = consoleProcesses(simulator, { database: await newDatabase(), manager });
  const variables = { PARAPET_SERVICE_USER: serviceAccount.user, PARAPET_SERVICE_PASSWORD: serviceAccount.password };

  const first = await start(variables);
  await first.command.printed(/collector.*leads/);
  const second = await start(variables);
  const api = second.as('auditor');
  const redAlerts = (alerts) => alerts.filter(({ kind }) => kind === 'edge-red').map(({ edgeId }) => edgeId);

  simulator.estate.edges.get('edge-1').health = 'RED';
  await dataWhen(api, '/overview', ({ edges, alerts }) =>
    expect([edges[0].health.status, redAlerts(alerts)]).toEqual(['red', ['edge-1']]),
  );
  expect(simulator.calls.filter((line) => line.endsWith('/role/parapet'))).toHaveLength(1);

  await first.kill();
  simulator.estate.edges.get('edge-1').health = 'GREEN';
  simulator.estate.edges.get('edge-2').health = 'RED';
  await dataWhen(api, '/alerts', ({ open, cleared }) =>
    expect([redAlerts(open), redAlerts(cleared)]).toEqual([['edge-2'], ['edge-1']]),
  );
}, 120_000);
