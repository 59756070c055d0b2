import type { Board } from '@parapet/model/monitoring';
import { BOARD_TITLES } from '@parapet/model/resources/wall/wall-address';
import type { WallView } from '@parapet/model/resources/wall/wall-view';
import { Maximize, Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';

import { formatNumber } from '~/components/format.ts';

import type { Rotation } from './use-rotation.ts';
import classes from './wall.module.css';

function problemsOn(
  board: Board,
  { health, sites, virtualServers, certificates }: WallView,
): [bad: number, warn: number] {
  if (board === 'health') return [health.counts.red, health.counts.yellow];
  if (board === 'security') return [certificates.expired, certificates.expiring];
  if (board === 'traffic') return [0, 0];
  const { down, degraded } = (board === 'vpn' ? sites : virtualServers).counts;
  return [down, degraded];
}

function toggleFullScreen(): void {
  void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
}

/** Counts each board's problems, so that none hides while another board has its turn. */
export function WallFooter({ view, rotation }: { view: WallView; rotation: Rotation }): ReactNode {
  const { boards, board: current, seconds, paused, mistake } = rotation;
  const PauseIcon = paused ? Play : Pause;

  return (
    <footer className={classes.footer}>
      {boards.map((board) => {
        const [bad, warn] = problemsOn(board, view);
        return (
          <button key={board} type="button" aria-current={board === current} onClick={() => rotation.show(board)}>
            {BOARD_TITLES[board]}
            {bad + warn > 0 && <b data-tone={bad > 0 ? 'bad' : 'warn'}>{formatNumber(bad + warn)}</b>}
            {board === current && !paused && boards.length > 1 && (
              <i
                style={{ animationDuration: `${seconds}s`, animationTimingFunction: `steps(${Math.ceil(seconds)})` }}
              />
            )}
          </button>
        );
      })}
      <span className={classes.mistake}>{mistake}</span>
      <button
        type="button"
        aria-label={paused ? 'Resume the rotation' : 'Pause the rotation'}
        onClick={rotation.togglePause}
      >
        <PauseIcon size="1em" />
      </button>
      <button type="button" aria-label="Full screen" onClick={toggleFullScreen}>
        <Maximize size="1em" />
      </button>
    </footer>
  );
}
