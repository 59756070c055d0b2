/** The weight of the latest call in the share of calls that go badly. */
const WEIGHT = 0.1;
const MAX_PAUSE_POLLS = 3;
const MIN_PAUSE_POLLS = 0.1;

/** Tells a struggling manager from a few broken edges: most of its recent calls fail or are slow. */
export class BackOff {
  #badShare = 0;
  #pausePolls = 0;

  /** How long to wait before each read, as a multiple of `pollSeconds`. */
  get pausePolls(): number {
    return this.#pausePolls;
  }

  record(bad: boolean): void {
    this.#badShare += WEIGHT * (Number(bad) - this.#badShare);
    if (!bad) this.#pausePolls = this.#pausePolls > MIN_PAUSE_POLLS ? this.#pausePolls / 4 : 0;
    else if (this.#badShare > 0.5)
      this.#pausePolls = Math.min(MAX_PAUSE_POLLS, Math.max(MIN_PAUSE_POLLS, this.#pausePolls * 2));
  }
}
