import { tunnelFaults } from '@parapet/simulator/ipsec/tunnel-faults';

import { expect, expectAccessible, row, test } from '../support/fixtures.ts';

const serviceAccount = { user: 'parapet', password: 'demo' };
const SLOW = { timeout: 30_000 };

test.use({ setup: { manager: { serviceAccount, pollSeconds: 0.5, backgroundCallsPerSecond: 60 } } });

test('an alert leads to its cause, moves to the history when mended, and an outage is said', async ({
  stack,
  signIn,
}) => {
  const page = await signIn('auditor', 'alerts');
  const title = 'Tunnel to branch-north is down';
  await expect(row(page, 'Open alerts', title)).toContainText('Critical', SLOW);
  await expectAccessible(page);

  await page.getByRole('link', { name: title }).click();
  await expect(page).toHaveURL(/edges\/edge-6\/ipsec/);
  tunnelFaults(stack.simulator.estate.edges.get('edge-6')).clear();
  await page.goBack();
  await expect(row(page, 'Open alerts', 'packaging-supplier')).toBeVisible();
  await expect(row(page, 'Open alerts', title)).toHaveCount(0, SLOW);
  await page.getByRole('tab', { name: 'History' }).click();
  await expect(row(page, 'Cleared alerts', title)).toContainText('second');

  await stack.simulator.stop();
  await expect(page.getByRole('alert').filter({ hasText: 'Alerts may be out of date' })).toContainText(
    'does not answer',
    SLOW,
  );
});
test.describe('without health in the list', () => {
  test.use({
    setup: {
      simulator: { edges: 80, switches: { noStatusInList: true } },
      manager: { serviceAccount, backgroundCallsPerSecond: 60 },
    },
  });

  test('the Edges page sorts by the health that the collector has read', async ({ stack, signIn }) => {
    const known = async () => Object.keys((await stack.as('auditor').get('/fleet/health')).data).length;
    await expect.poll(known, SLOW).toBeGreaterThanOrEqual(79);
    const page = await signIn('auditor', 'edges');
    await expect(row(page, 'Edges', '').first()).toContainText('Down');
  });
});
