import { itemRoutes, listIn } from '../edges/item-routes.ts';
import type { Route } from '../http/route.ts';
import { natFeature } from './features.ts';

/** The guide has no call that reads one rule. */
export const natRoutes: Route[] = itemRoutes(
  { ...listIn(natFeature, 'natRules', 'natRule'), path: 'nat/config/rules', idTag: 'ruleId' },
  ['POST ?aboveRuleId', 'PUT /{id}', 'DELETE /{id}'],
);
