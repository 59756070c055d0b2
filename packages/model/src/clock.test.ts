import { afterEach, expect, test, vi } from 'vitest';

import { currentTime, fromLocalTime, hearTime } from './clock.ts';

const HOUR = 3_600_000;
afterEach(() => vi.useRealTimers());

test.each([-3 * HOUR, 3 * HOUR])("a page whose clock is %i ms off follows the server's", (off) => {
  const server = Date.parse('2030-01-01T12:00:00Z') + 10 * off;
  vi.useFakeTimers({ now: server + off });
  hearTime(server, 1000);
  expect(currentTime()).toBe(server + 1000);
  expect(fromLocalTime(server + off - 5000)).toBe(server - 4000);

  vi.advanceTimersByTime(60_000);
  hearTime(server + 60_000, 90_000);
  hearTime(Number.NaN, 1000);
  expect(currentTime()).toBe(server + 61_000);

  vi.setSystemTime(Date.now() - HOUR);
  expect(currentTime()).toBe(server + 61_000);
});
