/** What the VPN and the load balancer both ask of a configuration. */
import type { Edge } from '../estate.ts';
import { boolean, group, such, withDefault, type Rule } from '../grammar.ts';
import { invalid } from '../refusal.ts';
import { textsAt, type Content } from '../xml.ts';

const LEVEL = /^(emergency|alert|critical|error|warning|notice|info|debug)$/i;

export const loggingRule: Rule = group({
  enable: withDefault(boolean, false),
  logLevel: withDefault(
    such((level) => LEVEL.test(level)),
    'info',
  ),
});

export const NO_LOGGING: Content = { enable: false, logLevel: 'info' };

export function requireOwnAddress({ config, id }: Edge, address = ''): void {
  const groups = 'vnics/vnic/addressGroups/addressGroup';
  const own = [
    ...textsAt(config, `${groups}/primaryAddress`),
    ...textsAt(config, `${groups}/secondaryAddresses/ipAddress`),
  ];
  if (!own.includes(address)) throw invalid(`${address} is not assigned to any vnic of ${id}.`);
}

export function requireDistinct(values: readonly (string | undefined)[], what: string): void {
  const seen = new Set<string | undefined>();
  for (const value of values) {
    if (seen.has(value)) throw invalid(`${what} ${value} is used twice.`);
    seen.add(value);
  }
}
