import { expect, submitSignIn, test } from '../support/fixtures.ts';

const HOUR = 3_600_000;

test("a browser whose clock is 3 hours behind shows ages, timers and charts by the server's", async ({
  page,
  stack,
}) => {
  const api = stack.as('admin');
  const { data, etag } = await api.get('/edges/edge-1/firewall');
  data.firewallRules.push({ name: 'New', action: 'deny' });
  await api.send('PUT', '/edges/edge-1/firewall?rollbackSeconds=600', data, { 'if-match': etag });

  await page.clock.install({ time: Date.now() - 3 * HOUR });
  await page.goto(stack.url);
  await submitSignIn(page, 'admin');
  await expect(page.getByRole('region', { name: 'Recent changes' })).toContainText(/\d+ (second|minute)s? ago/);
  await expect(page.getByRole('timer')).toHaveText(/^([5-9]:\d\d|10:00)$/);

  const asked = page.waitForRequest(/endTime=/);
  await page.goto(`${stack.url}/m/default/edges/edge-1`);
  const end = new URL((await asked).url()).searchParams.get('endTime') * 1000;
  expect(Math.abs(end - Date.now())).toBeLessThan(HOUR / 2);
});
