/** Manager calls with 200 walls connected, against one. Two consoles run side by side, so both count over the same time. */
import { setTimeout as sleep } from 'node:timers/promises';

import { startStack } from '../../apps/bff/test/stack.ts';
import { lastView, openLink } from '../../apps/bff/test/walls.ts';
import { report } from './measure.ts';

const SECONDS = 45 * Number(process.env.BENCH_SCALE ?? 1);

async function consoleWith(walls) {
  const stack = await startStack({
    // The budget is far above what is used: a collector at its limit would hide any extra demand.
    manager: { serviceAccount: { user: 'parapet', password: 'demo' }, pollSeconds: 2, backgroundCallsPerSecond: 200 },
    settings: { logLevel: 'silent' },
  });
  const links = [];
  for (let count = 0; count < walls; count++) links.push(await openLink(stack, `Screen ${count}`));
  return { stack, links };
}

const consoles = [await consoleWith(1), await consoleWith(200)];
await sleep(10_000);

const before = consoles.map(({ stack }) => stack.simulator.calls.length);
const streams = await Promise.all(
  consoles.flatMap(({ links }) =>
    links.map(async ({ screen }) => {
      await screen.get('/wall');
      return screen.events('/wall/events');
    }),
  ),
);
await sleep(SECONDS * 1000);
const [one, many] = consoles.map(({ stack }, index) => stack.simulator.calls.length - before[index]);

report(`manager calls in ${SECONDS} s, 200 walls (${many}) against one (${one})`, many / one, {
  unit: '×',
  atMost: 1.05,
});
report('walls that are still connected', streams.slice(1).filter(({ ended }) => !ended).length, { atLeast: 200 });
report('one update', JSON.stringify(lastView(streams[0])).length / 1000, { unit: ' kB' });
await Promise.all(consoles.map(({ stack }) => stack.stop()));
