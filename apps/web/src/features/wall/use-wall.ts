import type { Problem } from '@parapet/model/api';
import { currentTime, hearTime, stopwatch } from '@parapet/model/clock';
import type { WallView } from '@parapet/model/resources/wall/wall-view';
import { useEffect, useState } from 'react';

import { keepConnected, SILENCE_MS } from './connection.ts';

export interface Wall {
  managerId?: string | undefined;
  view?: WallView | undefined;
  /** Why the last try to connect failed. */
  problem?: Problem | undefined;
  /** The BFF's time, carried on by the screen's own clock, so that a screen that is set wrongly shows the right ages. */
  now: number;
  /** When the BFF was last heard, if it is gone. */
  lostSince?: number | undefined;
}

/** The BFF has answered, and will show nothing. */
export function isRefusal({ status, code }: Problem): boolean {
  return status >= 400 && status < 500 && code !== 'offline';
}

/** The BFF has answered, and says why it cannot serve for now. */
export function causeOf(problem: Problem | undefined): string | undefined {
  return problem?.code === 'unavailable' ? problem.detail : undefined;
}

export function useWall(manager: string | undefined, query: string): Wall {
  const [wall, setWall] = useState<Wall>(() => ({ now: currentTime() }));

  useEffect(() => {
    const stop = new AbortController();
    const update = (change: Partial<Wall>): void => setWall((old) => ({ ...old, ...change }));
    let silence = stopwatch();
    let failed = false;

    const tick = (): void => {
      const now = currentTime();
      update({ now, lostSince: failed || silence() > SILENCE_MS ? now - silence() : undefined });
    };
    const timer = setInterval(tick, 1000);

    void keepConnected(
      manager,
      query,
      {
        onManager: (managerId) => update({ managerId }),
        onView(view) {
          failed = false;
          update({ view, problem: undefined, lostSince: undefined });
        },
        onHeartbeat(serverTime) {
          hearTime(serverTime, 1000);
          silence = stopwatch();
          update({ now: serverTime });
        },
        onProblem(problem) {
          failed = true;
          update(isRefusal(problem) ? { problem, view: undefined } : { problem });
          tick();
        },
      },
      stop.signal,
    );

    return () => {
      clearInterval(timer);
      stop.abort();
    };
  }, [manager, query]);

  return wall;
}
