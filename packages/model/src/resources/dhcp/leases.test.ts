import { expect, test } from 'vitest';

import { parseLeaseTime, poolUsage } from './leases.ts';

test('a pool counts the addresses inside it whose last lease is active', () => {
  const leases = [
    [9, 'active'],
    [10, 'active'],
    [10, 'active'],
    [11, 'active'],
    [11, 'free'],
    [19, 'active'],
  ].map(([host, bindingState]) => ({ ipAddress: `10.0.0.${host}`, bindingState }));
  expect(poolUsage({ ipRange: '10.0.0.10-10.0.0.19' }, leases)).toEqual({ used: 2, size: 10 });
});

test('a lease time is in UTC after its weekday', () => {
  expect(parseLeaseTime('2 2019/12/17 06:12:03')).toBe(Date.UTC(2019, 11, 17, 6, 12, 3));
  expect(parseLeaseTime('never')).toBeUndefined();
});
