/** Links from a finding or a trace to the rules that it speaks of. */
import type { FirewallRef } from '@parapet/model/resources/findings/firewalls';
import { capitalise } from '@parapet/model/schema/shape';
import { describeRule, type RuleReference } from '@parapet/policy/policy';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';

import { useManagerPath } from '../location.ts';
import classes from './analysis.module.css';

interface Props {
  firewall: FirewallRef;
  page?: 'firewall' | 'nat' | 'load-balancer' | 'settings' | 'trace' | undefined;
  search?: Record<string, string | undefined>;
  className?: string | undefined;
  children: ReactNode;
}

export function FirewallLink({ firewall, page = 'firewall', search, className = 'link', children }: Props): ReactNode {
  const pathTo = useManagerPath();
  const target =
    firewall.kind === 'edge'
      ? { to: pathTo('edges', firewall.id, page), search: { ...search } }
      : {
          to: pathTo('app-firewall'),
          search: { context: firewall.id, tab: page === 'trace' ? page : undefined, ...search },
        };
  return (
    <Link {...target} className={className}>
      {children}
    </Link>
  );
}

/** Without a firewall it is only the rule's name, as in a dialog that must stay open. */
export function RuleLink({
  firewall,
  rule,
}: {
  firewall: FirewallRef | undefined;
  rule: Omit<RuleReference, 'action'>;
}): ReactNode {
  const name = capitalise(describeRule(rule));
  const target: Pick<Props, 'page' | 'search'> =
    rule.translates === 'virtual-server'
      ? { page: 'load-balancer' }
      : { page: rule.translates && 'nat', search: { show: rule.id } };
  return firewall ? (
    <FirewallLink firewall={firewall} {...target} className={classes.link}>
      {name}
    </FirewallLink>
  ) : (
    name
  );
}
