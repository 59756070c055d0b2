import { expect, test } from 'vitest';

import { hideAddresses, hideHosts } from './hide-addresses.ts';

test.each([
  ['to 10.0.0.5.', 'to •••.'],
  ['net_192.168.1.0/24', 'net_•••'],
  ['web-10-0-0-5', 'web-•••'],
  ['01.10.20.30.40', '•••'],
  ['10.0.0.5-10.0.0.9:443', '•••-•••:443'],
  ['fd00::1 and 2001:db8:0:0:0:0:2:1', '••• and •••'],
  ['00:50:56:aa:bb:cc or 00-50-56-AA-BB-CC', '••• or •••'],
  ['lon-shop-01 ran 5.5.3 at 12:30:45 on 2026-01-31', 'lon-shop-01 ran 5.5.3 at 12:30:45 on 2026-01-31'],
])('%s is shown as %s', (text, shown) => {
  expect(hideAddresses(text)).toBe(shown);
});

test("the manager's sentences also lose their hosts", () => {
  expect(hideHosts('Host esx-01.corp.example failed. See https://vc/log for 10.1.1.1')).toBe(
    'Host ••• failed. See ••• for •••',
  );
});
