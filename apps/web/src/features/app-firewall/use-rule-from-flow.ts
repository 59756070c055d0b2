import { withServices, withTargets } from '@parapet/model/resources/app-firewall/app-addresses';
import { appRuleSchema, type AppRule, type Layer } from '@parapet/model/resources/app-firewall/app-firewall-schema';
import type { AppObjects } from '@parapet/model/resources/app-firewall/app-objects';
import { idForService } from '@parapet/model/resources/objects/typed-objects';
import { blank } from '@parapet/model/schema/complete';
import { useEffect } from 'react';

import { useSearchValues, useSetSearch } from '~/components/location.ts';

import { TYPED_ADDRESSES } from './app-rule-fields.tsx';

export interface NewRule {
  rule: AppRule;
  /** Parts of the flow that a rule cannot say, and that are therefore left as "any". */
  leftOut: string[];
}

/** What a new rule starts as. The flows page fills it in through the address. */
export function useRuleFromFlow(layer: Layer, objects: AppObjects): NewRule {
  const { rule: open, flowSource, flowDestination, flowService, flowAction } = useSearchValues();
  const setSearch = useSetSearch();

  // They are for one form only, and must not fill in the next.
  useEffect(() => {
    if (!open && flowAction)
      setSearch({ flowSource: undefined, flowDestination: undefined, flowService: undefined, flowAction: undefined });
  }, [open, flowAction, setSearch]);

  if (!flowAction) return { rule: blank(appRuleSchema, { action: 'allow' }), leftOut: [] };

  const leftOut: string[] = [];
  const idsOf = (part: string, text = '', idFor = TYPED_ADDRESSES[layer].idFor): string[] => {
    const id = idFor(text, objects);
    if (id === undefined) leftOut.push(part);
    return id === undefined ? [] : [id];
  };
  const layer3 = layer === 'layer3FirewallRule';

  const rule = blank(appRuleSchema, {
    name: `${flowSource} to ${flowDestination}`,
    action: flowAction === 'deny' ? 'deny' : 'allow',
    source: { address: withTargets([], idsOf('source', flowSource)) },
    destination: {
      address: withTargets([], idsOf('destination', flowDestination)),
      application: layer3 ? withServices([], idsOf('service', flowService, idForService)) : [],
    },
    protocol: layer3 ? undefined : flowService,
  });
  return { rule, leftOut };
}
