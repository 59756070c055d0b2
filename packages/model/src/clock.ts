/** The server's time, by which everything is dated. A browser's own clock may be hours off. */
/* oxlint-disable no-restricted-properties */

/** Gives the milliseconds since it was made. One clock stands still while a machine sleeps, and the other can be set back. */
export function stopwatch(): () => number {
  const [date, ticks] = [Date.now(), performance.now()];
  return () => Math.max(Date.now() - date, Math.floor(performance.now() - ticks));
}

/** Never set in the server, whose own clock is the right one. */
let heard: { time: number; elapsed: () => number } | undefined;

export function currentTime(): number {
  return heard ? heard.time + heard.elapsed() : Date.now();
}

/**
 * Tells a page that the server's time is at least `earliest`, and at most `slack` later. A clock that agrees is left
 * alone, so that countdowns do not jump.
 */
export function hearTime(earliest: number, slack = 0): void {
  const ahead = currentTime() - earliest;
  if (Number.isNaN(earliest) || (ahead >= 0 && ahead <= slack)) return;
  // Rather a moment late than early, or what has just happened would lie in the future.
  heard = { time: earliest + Math.min(slack, 1000), elapsed: stopwatch() };
}

/** A time that a library took from this machine's clock, by the server's. */
export function fromLocalTime(time: number): number {
  return time + currentTime() - Date.now();
}
