import { Checkbox, Text } from '@mantine/core';
import { edgeFirewall } from '@parapet/model/resources/firewall/firewall';
import type { FirewallRule } from '@parapet/model/resources/firewall/firewall-schema';
import { matchingFirewallRule, sameEffect } from '@parapet/model/resources/nat/matching-rule';
import type { NatRule } from '@parapet/model/resources/nat/nat-schema';
import type { VisibleObjects } from '@parapet/model/resources/objects/visible-objects';
import type { ReactNode } from 'react';

import { useRuleContext } from '~/api/resources.ts';
import { FieldSection } from '~/components/forms/layout.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { termNames } from '~/components/rules/terms.tsx';

import { firewallTerms, type FirewallTerms } from './firewall-terms.ts';

interface Props {
  edgeId: string;
  rule: NatRule;
  firewallRules: readonly FirewallRule[];
  checked: boolean;
  /** Given the objects to build the rule from, or nothing when it is not wanted after all. */
  onChange(objects: VisibleObjects | undefined): void;
}

function describeMatch(match: FirewallRule, terms: FirewallTerms): string {
  const [source, destination] = [match.source, match.destination].map((side) => termNames(terms.ofEndpoint(side)));
  const service = match.application.applicationId.length > 0 ? termNames(terms.ofService(match)) : 'all traffic';
  return `Accepts ${service} from ${source} to ${destination}, after your other rules.`;
}

export function MatchingRuleOffer({ edgeId, rule, firewallRules, checked, onChange }: Props): ReactNode {
  return (
    <FieldSection title="Firewall">
      <Loaded query={useRuleContext(edgeFirewall, { edgeId })} lines={2}>
        {({ context }) => {
          const match = matchingFirewallRule(rule, context.objects);
          const twin = match && firewallRules.find((held) => sameEffect(held, match));
          if (twin) return <Text size="sm">The firewall has the matching rule{twin.name && `, “${twin.name}”`}.</Text>;

          const detail = match
            ? describeMatch(match, firewallTerms(context))
            : 'This needs an original address, and TCP, UDP, ICMP or any protocol.';
          return (
            <Checkbox
              label="Add the matching firewall rule"
              description={`NAT lets nothing through by itself. ${detail}`}
              disabled={!match}
              checked={checked && match !== undefined}
              onChange={(event) => onChange(event.currentTarget.checked ? context.objects : undefined)}
            />
          );
        }}
      </Loaded>
    </FieldSection>
  );
}
