/** Work is counted in steps, not in time, so a policy gets the same answer on every machine. */
export const DEFAULT_BUDGET = 60_000_000;

/** The most regions that the rules of one policy may expand to, which bounds memory. */
export const MAX_REGIONS = 250_000;

/** The whole answer when work ran past the budget. Nothing partial comes with it. */
export interface TooComplex {
  status: 'too-complex';
  message: string;
}

class OverBudget extends Error {}

export class Budget {
  private spent = 0;

  constructor(private readonly steps: number) {}

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.steps) throw new OverBudget(`it needs more than ${this.steps.toLocaleString('en')} steps`);
  }

  hold(regions: number): void {
    if (regions > MAX_REGIONS) {
      throw new OverBudget(`its rules expand to more than ${MAX_REGIONS.toLocaleString('en')} regions`);
    }
  }
}

export function withinBudget<Result>(steps: number | undefined, work: (budget: Budget) => Result): Result | TooComplex {
  try {
    return work(new Budget(steps ?? DEFAULT_BUDGET));
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
    return { status: 'too-complex', message: `This policy is too complex to analyse: ${error.message}.` };
  }
}
