import * as z from 'zod';

import { firewallRefSchema } from '../findings/firewalls.ts';

/** Takes `?objects=`, ids joined by commas. */
export const AFFECTED_FIREWALLS_ROUTE = '/fleet/affected-firewalls';

const namedFirewallSchema = firewallRefSchema.extend({ name: z.string() });

export const affectedFirewallsSchema = z.object({
  /** How many edges and App firewall contexts the account can see, and how many of them have been tried. */
  total: z.number(),
  read: z.number(),
  /** The account has a narrow scope, so firewalls that it cannot see may use the objects too. */
  scoped: z.boolean(),
  /** Those with a rule that names one of the objects, directly or through a group. */
  affected: z.array(namedFirewallSchema),
  unchecked: z.array(namedFirewallSchema.extend({ problem: z.string() })),
});

export type AffectedFirewalls = z.output<typeof affectedFirewallsSchema>;
