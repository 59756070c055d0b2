import type { AppContext } from '@parapet/model/resources/app-firewall/app-contexts';
import { appFirewall } from '@parapet/model/resources/app-firewall/app-firewall';
import { appRuleTitle } from '@parapet/model/resources/app-firewall/app-firewall-schema';
import type { Flow } from '@parapet/model/resources/flows/flow';
import { useQuery } from '@tanstack/react-query';
import { useCallback, useMemo } from 'react';

import { readerFor } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';

export interface FlowRule {
  /** The context whose rules the flow met. */
  contextId: string;
  /** Missing when the flow names no rule, or one that is no longer there. */
  rule?: { id: string; title: string; position: number; layer2: boolean } | undefined;
}

/** Finds a flow's rule. A flow on a virtual wire, or on a port group with a namespace, meets that context's rules. */
export function useFlowRules(
  flows: readonly Flow[],
  contexts: readonly AppContext[],
  fallbackId: string,
): (flow: Flow) => FlowRule {
  const { managerId } = useSession();
  const contextOf = useMemo(() => {
    const ids = new Set(contexts.map(({ id }) => id));
    return ({ networkId }: Flow): string => (networkId && ids.has(networkId) ? networkId : fallbackId);
  }, [contexts, fallbackId]);
  const contextIds = useMemo(() => [...new Set(flows.map(contextOf))].toSorted(), [flows, contextOf]);

  const { data: rules } = useQuery({
    queryKey: ['read', `rules of flows ${managerId} ${contextIds.join()}`, 'any'],
    async queryFn() {
      const read = readerFor(managerId);
      const found = new Map<string, FlowRule['rule']>();
      await Promise.allSettled(
        contextIds.map(async (contextId) => {
          const { layer3FirewallRule, layer2FirewallRule } = await read(appFirewall, { contextId });
          for (const layer of [layer3FirewallRule, layer2FirewallRule]) {
            layer.forEach(({ id = '', ...rule }, index) => {
              const title = appRuleTitle(rule) ?? `Rule ${index + 1}`;
              found.set(`${contextId} ${id}`, { id, title, position: index + 1, layer2: layer === layer2FirewallRule });
            });
          }
        }),
      );
      return found;
    },
  });

  return useCallback(
    (flow) => ({ contextId: contextOf(flow), rule: rules?.get(`${contextOf(flow)} ${flow.ruleId}`) }),
    [contextOf, rules],
  );
}
