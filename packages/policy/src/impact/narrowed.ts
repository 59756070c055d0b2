import type { Budget } from '../budget.ts';
import { overlaps, weightOf, without, type Region } from '../space/region.ts';

/** More pieces than this are harder to read than one region and its exceptions. */
export const MAX_PIECES = 4;

/** Takes holes out of a region as long as it stays readable, and gives those that are left in. */
export function narrowed<Hole extends { region: Region }>(
  region: Region,
  holes: Hole[],
  budget: Budget,
  limitFor: (hole: Hole, count: number) => number = () => MAX_PIECES,
): { pieces: Region[]; left: Hole[] } {
  let pieces = [region];
  const left: Hole[] = [];
  for (const hole of holes) {
    budget.spend(5 * pieces.reduce((weight, piece) => weight + weightOf(piece), 0));
    const rest = pieces.flatMap((piece) => without(piece, hole.region));
    if (rest.length <= limitFor(hole, pieces.length)) pieces = rest;
    else left.push(hole);
  }
  return { pieces, left: left.filter((hole) => pieces.some((piece) => overlaps(piece, hole.region))) };
}
