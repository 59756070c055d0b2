import { appRulesUsing } from '../app-firewall/config-store.ts';
import type { Estate } from '../estate.ts';
import { edgeRulesUsing } from '../firewall/firewall-routes.ts';
import { objectsOf } from './object-store.ts';

/** Everything that refers to a grouping object, in words. */
export function usersOf(estate: Estate, objectId: string): string[] {
  const groups = [...objectsOf(estate).values()].filter(({ members }) => members.includes(objectId));
  return [
    ...groups.map(({ name }) => `group ${name}`),
    ...edgeRulesUsing(estate, objectId),
    ...appRulesUsing(estate, objectId),
  ];
}
