import { statePart, type Edge } from '../estate.ts';
import { noise } from '../seed/random.ts';

/** With `wrong-subnet` the channel opens, and the tunnel to the site's last subnet does not. */
export type TunnelFault = 'no-answer' | 'wrong-key' | 'no-proposal' | 'wrong-subnet';

const SEEDED = new Map<number, [site: string, fault: TunnelFault][]>([
  [6, [['branch-north', 'wrong-key']]],
  [7, [['packaging-supplier', 'no-answer']]],
  [8, [['customs-broker', 'wrong-subnet']]],
]);

/** What is wrong at the far end, by the site's name. Set an entry to bring a site down, and delete it to mend it. */
export const tunnelFaults = statePart((edge: Edge) => {
  const number = edge.blueprint?.number ?? 0;
  const unlucky = number > 24 && noise(`tunnel${number}`) < 0.08;
  return new Map<string, TunnelFault>(unlucky ? [['parcel-carrier', 'no-answer']] : SEEDED.get(number));
});
