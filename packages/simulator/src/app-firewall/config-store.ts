import { statePart, type Estate } from '../estate.ts';
import { descendants, node, textAt, type Node } from '../xml.ts';
import { findContext, namespacesOf, type Context } from './contexts.ts';
import { seedVersions } from './rule-seed.ts';

const KEPT_VERSIONS = 100;
const SEEDED_GAP_MS = 9 * 86_400_000;

export interface Version {
  configId: number;
  userId: string;
  /** Also the generation number, and so the ETag. */
  timestamp: number;
  /** The children of `firewallConfiguration`. */
  rules: Node[];
}

const storeOf = statePart((_estate: Estate) => ({
  versions: new Map<string, Version[]>(),
  lastConfigId: 240,
  lastRuleId: 1100,
}));

/** Oldest first. The last is in force. */
export function versionsOf(estate: Estate, context: Context): Version[] {
  const store = storeOf(estate);
  const versions =
    store.versions.get(context.id) ??
    seedVersions(estate, context).map((rules, index, all) => ({
      configId: ++store.lastConfigId,
      userId: index === 0 ? 'admin' : 'security',
      timestamp: Date.now() - (all.length - index) * SEEDED_GAP_MS,
      rules: estate.switches.unknownElements ? [...rules, node('futureKnob', 7)] : rules,
    }));
  store.versions.set(context.id, versions);
  return versions;
}

export function currentOf(estate: Estate, context: Context): Version {
  const current = versionsOf(estate, context).at(-1);
  if (!current) throw new Error(`${context.id} has no configuration.`);
  return current;
}

export function commit(estate: Estate, context: Context, userId: string, rules: Node[]): Version {
  const timestamp = Math.max(Date.now(), currentOf(estate, context).timestamp + 1);
  const version = { configId: ++storeOf(estate).lastConfigId, userId, timestamp, rules };
  const versions = versionsOf(estate, context);
  if (versions.push(version) > KEPT_VERSIONS) versions.shift();
  return version;
}

export function forgetContext(estate: Estate, contextId: string): void {
  storeOf(estate).versions.delete(contextId);
}

export function nextRuleId(estate: Estate): number {
  return ++storeOf(estate).lastRuleId;
}

/** The App firewall rules that name an object, in words. */
export function appRulesUsing(estate: Estate, objectId: string): string[] {
  const ids = new Set([
    ...estate.datacenters.keys(),
    ...namespacesOf(estate).keys(),
    ...storeOf(estate).versions.keys(),
  ]);

  return [...ids].flatMap((id) => {
    const context = findContext(estate, id);
    return (context ? currentOf(estate, context).rules : [])
      .filter((rule) => descendants(rule).some(({ tag, value }) => tag.endsWith('Id') && value === objectId))
      .map(
        (rule) =>
          `App firewall rule ${textAt(rule, 'name') ?? rule.attributes?.id} of ${estate.datacenters.get(id) ?? id}`,
      );
  });
}
