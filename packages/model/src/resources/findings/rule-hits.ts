import * as z from 'zod';

import { defineView } from '../../resource.ts';
import { edgeFirewall, ruleStatistics } from '../firewall/firewall.ts';
import { isGenerated } from '../firewall/firewall-schema.ts';

/** The manager gives counters one rule at a time, so this bounds the calls for one edge. */
export const MAX_COUNTED_RULES = 50;

const ruleHitsSchema = z.object({
  /** Packets by rule id, or connections if that is more. A rule whose counters are not known is left out. */
  hits: z.record(z.string(), z.number()),
  /** Says which rules were not checked, and why. */
  note: z.string().optional(),
});

export type RuleHits = z.output<typeof ruleHitsSchema>;

export const ruleHits = defineView<RuleHits>({
  name: 'edge-firewall-hits',
  title: `Hits of the first ${MAX_COUNTED_RULES} enabled rules`,
  route: '/edges/{edgeId}/firewall/hits',
  area: 'firewall',
  cacheSeconds: 300,
  schema: ruleHitsSchema,
  async derive(read, { edgeId }) {
    const { enabled, firewallRules } = await read(edgeFirewall, { edgeId });
    if (!enabled) return { hits: {}, note: 'Hits were not checked, because the firewall is off.' };

    const ids = firewallRules.flatMap((rule) => (rule.id && rule.enabled && !isGenerated(rule) ? rule.id : []));
    const hits: RuleHits['hits'] = {};
    for (const ruleId of ids.slice(0, MAX_COUNTED_RULES)) {
      const counters = await read(ruleStatistics, { edgeId, ruleId }).catch(() => undefined);
      // An appliance that does not answer for one rule would not for the rest.
      if (!counters) return { hits, note: 'Not all hits were checked, because the edge did not give its counters.' };

      const known = [counters.packetCount, counters.connectionCount].filter((count) => count !== undefined);
      if (known.length > 0) hits[ruleId] = Math.max(...known);
    }
    return ids.length > MAX_COUNTED_RULES
      ? { hits, note: `Hits were checked for the first ${MAX_COUNTED_RULES} of ${ids.length} enabled rules.` }
      : { hits };
  },
});
