import { useHotkeys } from '@mantine/hooks';
import { BOARDS, type Board } from '@parapet/model/monitoring';
import { DEFAULT_INTERVAL_SECONDS, isBoard, MAX_INTERVAL_SECONDS } from '@parapet/model/resources/wall/wall-address';
import { useEffect, useState } from 'react';

import { useSearchValues } from '~/components/location.ts';

export interface Rotation {
  boards: readonly Board[];
  board: Board;
  seconds: number;
  paused: boolean;
  /** What in the address was ignored. A screen with a mistyped address still has to show something. */
  mistake: string | undefined;
  show(board: Board): void;
  togglePause(): void;
}

export function useRotation(): Rotation {
  const { boards: named = '', interval } = useSearchValues();
  const names = named.split(',').filter(Boolean);
  const known = [...new Set(names.filter(isBoard))];
  const boards = known.length > 0 ? known : BOARDS;
  const unknown = names.find((name) => !isBoard(name));

  const wanted = Number(interval || DEFAULT_INTERVAL_SECONDS);
  const valid = wanted >= 1 && wanted <= MAX_INTERVAL_SECONDS;
  const seconds = valid ? wanted : DEFAULT_INTERVAL_SECONDS;

  const [turn, setTurn] = useState(0);
  const [paused, setPaused] = useState(false);
  const togglePause = (): void => setPaused(!paused);

  useEffect(() => {
    if (paused) return undefined;
    const timer = setTimeout(() => setTurn(turn + 1), seconds * 1000);
    return () => clearTimeout(timer);
  }, [turn, seconds, paused]);

  useHotkeys([
    ['ArrowRight', () => setTurn(turn + 1)],
    ['ArrowLeft', () => setTurn(turn + boards.length - 1)],
    ['P', togglePause],
  ]);

  const badInterval = valid ? undefined : `The interval must be 1 to ${MAX_INTERVAL_SECONDS} seconds.`;
  return {
    boards,
    board: boards[turn % boards.length] ?? 'health',
    seconds,
    paused,
    mistake: unknown ? `There is no board “${unknown}”.` : badInterval,
    show: (board) => setTurn(boards.indexOf(board)),
    togglePause,
  };
}
