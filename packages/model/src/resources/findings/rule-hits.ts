import * as z from 'zod';

import { defineView, type Reader } from '../../resource.ts';
import { edgeFirewall, ruleStatistics } from '../firewall/firewall.ts';
import { isGenerated } from '../firewall/firewall-schema.ts';

/** The manager gives counters one rule at a time, so this bounds the calls for one request. */
export const MAX_COUNTED_RULES = 50;

const ruleHitsSchema = z.object({
  /** Packets by rule id, or connections if that is more. A rule whose counters are not known is left out. */
  hits: z.record(z.string(), z.number()),
  /** Says which rules were not checked, and why. */
  note: z.string().optional(),
  /** The enabled rules that have counters. */
  total: z.number(),
  /** The `from` that goes on after these rules. */
  next: z.number().optional(),
});

export type RuleHits = z.output<typeof ruleHitsSchema>;

export const ruleHits = defineView<RuleHits>({
  name: 'edge-firewall-hits',
  title: `Hits of up to ${MAX_COUNTED_RULES} enabled rules`,
  route: '/edges/{edgeId}/firewall/hits',
  area: 'firewall',
  params: {
    from: z
      .string()
      .regex(/^\d{1,7}$/, 'Use a whole number.')
      .optional(),
  },
  cacheSeconds: 300,
  schema: ruleHitsSchema,
  async derive(read, { edgeId, from }) {
    const { enabled, firewallRules } = await read(edgeFirewall, { edgeId });
    if (!enabled) return { hits: {}, total: 0, note: 'Hits were not checked, because the firewall is off.' };

    const ids = firewallRules.flatMap((rule) => (rule.id && rule.enabled && !isGenerated(rule) ? rule.id : []));
    const hits: RuleHits['hits'] = {};
    const [start, total] = [Number(from ?? 0), ids.length];
    const next = start + MAX_COUNTED_RULES;
    for (const ruleId of ids.slice(start, next)) {
      const counters = await read(ruleStatistics, { edgeId, ruleId }).catch(() => undefined);
      // An appliance that does not answer for one rule would not for the rest.
      if (!counters)
        return { hits, total, note: 'Not all hits were checked, because the edge did not give its counters.' };

      const known = [counters.packetCount, counters.connectionCount].filter((count) => count !== undefined);
      if (known.length > 0) hits[ruleId] = Math.max(...known);
    }
    if (next >= total) return { hits, total };
    const checked = start === 0 ? `the first ${next}` : `${start + 1} to ${next}`;
    return { hits, total, next, note: `Hits were checked for ${checked} of ${total} enabled rules.` };
  },
});

export async function allRuleHits(read: Reader, edgeId: string): Promise<RuleHits> {
  let all = await read(ruleHits, { edgeId });
  while (all.next !== undefined) {
    const more = await read(ruleHits, { edgeId, from: String(all.next) });
    all = { ...more, hits: { ...all.hits, ...more.hits } };
  }
  return all;
}
