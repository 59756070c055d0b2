import { ENDPOINT_CODES } from '@parapet/model/resources/endpoint/codes';
import { endpointOf } from '@parapet/simulator/endpoint/endpoint-store';
import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';

const VENDORS = '/endpoint/vendors';
const SOLUTIONS = `${VENDORS}/7001/solutions`;
const ACTIVE = `${SOLUTIONS}/9007199254740993`;
const BARE = `${SOLUTIONS}/7002`;

test('a solution is set up and torn down in order, and its long numbers stay exact', async () => {
  const stack = await testStack();
  const api = stack.as('operator');
  const solution = `${VENDORS}/007/solutions/18014398509481985`;

  for (const [path, body] of [
    [VENDORS, { id: '007', title: 'R&D <1>' }],
    [`${VENDORS}/007/solutions`, { altitude: '18014398509481985', title: 'Scanner' }],
    [`${solution}/location`, { ip: '169.254.1.40', port: 4000 }],
    [`${solution}/activations`, { moid: 'vm-98112' }],
  ])
    expect((await api.post(path, body)).body).toMatchObject({ change: { outcome: 'applied', notes: [] } });

  expect((await api.get('/endpoint')).data[1]).toMatchObject({
    id: '007',
    title: 'R&D <1>',
    solutions: [
      {
        id: '6341068275337723907',
        altitude: '18014398509481985',
        location: { ip: '169.254.1.40', port: 4000 },
        activations: [{ hostMoid: 'host-12', solutionId: '6341068275337723907' }],
      },
    ],
  });

  for (const path of [`${solution}/activations/vm-98112`, `${solution}/location`, solution, `${VENDORS}/007`])
    expect((await api.delete(path)).body).toMatchObject({ change: { outcome: 'applied' } });
  expect([...endpointOf(stack.simulator.estate).vendors.keys()]).toEqual(['7001']);
});

test.each([false, true])('a refusal says what to do, with the code as the status: %s', async (codeAsStatus) => {
  const stack = await testStack();
  const held = Object.assign(endpointOf(stack.simulator.estate), { codeAsStatus });
  const api = stack.as('operator');

  const refusals = {
    600: () => api.get(`${VENDORS}/nobody/solutions`),
    601: () => api.post(VENDORS, { id: '7001', title: 'Again' }),
    602: () => api.post(`${SOLUTIONS}/1/location`, { ip: '169.254.1.9', port: 1 }),
    603: () => api.post(SOLUTIONS, { altitude: '7002', title: 'Again' }),
    604: () => api.post(`${BARE}/location`, { ip: '10.0.0.1', port: 1 }),
    607: () => api.post(`${ACTIVE}/activations`, { moid: 'vm-1' }),
    608: () => api.post(`${ACTIVE}/location`, { ip: '169.254.1.9', port: 1 }),
    609: () => api.post(`${BARE}/activations`, { moid: 'vm-98110' }),
    612: () => api.delete(`${VENDORS}/7001`),
    613: () => api.delete(ACTIVE),
    614: () => api.delete(`${ACTIVE}/location`),
    615: () => api.delete(`${ACTIVE}/activations/vm-98112`),
    616: () => api.post(`${ACTIVE}/activations`, { moid: 'vm-98010' }),
    617: () => api.post(`${BARE}/location`, { ip: '169.254.1.31', port: 48_651 }),
    618: () => api.get(`${VENDORS}/7001/activations/1`),
  };
  for (const [code, send] of Object.entries(refusals))
    expect((await send()).body).toMatchObject({
      code: 'refused',
      detail: expect.stringContaining(ENDPOINT_CODES[code]),
      causes: [{ code }],
    });

  // A missing location is a state, not a fault.
  expect((await api.get('/endpoint')).data[0].solutions[1]).not.toHaveProperty('problem');

  held.licensed = false;
  expect((await api.fresh('/endpoint')).body.detail).toContain('not licensed');
  expect((await api.fresh('/hosts')).data).toHaveLength(8);
});

test.each([605, 606, 620])('code %i, which valid input does not provoke here, says what to do', async (failWith) => {
  const switches = { failWith, errorStyle: 'empty', only: 'POST .*/location' };
  const stack = await testStack({ simulator: { switches } });
  const { body } = await stack.as('operator').post(`${BARE}/location`, { ip: '169.254.1.9', port: 1 });
  expect(body.detail).toContain(ENDPOINT_CODES[failWith]);
});

test('a solution that cannot be read says so, and spoils no other', async () => {
  const stack = await testStack({ simulator: { switches: { failWith: 500, only: '7002/location' } } });
  const [active, unread] = (await stack.as('auditor').get('/endpoint')).data[0].solutions;
  expect(active.activations).toHaveLength(4);
  expect(unread.problem).toContain('could not be completed');
});
