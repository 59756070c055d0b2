import { fillDisk } from '../../apps/bff/test/storage-faults.ts';
import { expect, expectAccessible, row, test } from '../support/fixtures.ts';

test('a full disk is named above a page that still reads, until there is room again', async ({ signIn, stack }) => {
  const page = await signIn('admin');
  const free = await fillDisk(stack);
  await page.reload();

  const banner = page.getByRole('alert').filter({ hasText: "The disk of Parapet's database is full." });
  await expect(banner).toBeVisible();
  await expect(row(page, 'Edges', 'lon-shop-01')).toBeVisible();
  await expectAccessible(page);

  await free();
  await expect(banner).toBeHidden();
});
