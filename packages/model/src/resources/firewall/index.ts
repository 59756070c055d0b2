import type { Resource } from '../../resource.ts';
import { edgeFirewall, ruleStatistics } from './firewall.ts';

export const firewallResources: Resource[] = [edgeFirewall, ruleStatistics];
