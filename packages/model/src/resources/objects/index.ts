import type { Resource } from '../../resource.ts';
import { scopeList } from './grouping-object.ts';
import { ipSets } from './ip-set.ts';
import { macSets } from './mac-set.ts';
import { memberCandidates, securityGroups } from './security-group.ts';
import { serviceGroups } from './service-group.ts';
import { services } from './service.ts';
import { visibleObjects, visibleOfKind } from './visible-objects.ts';

export const objectResources: Resource[] = [
  scopeList,
  ipSets,
  services,
  serviceGroups,
  macSets,
  securityGroups,
  memberCandidates,
  visibleObjects,
  visibleOfKind(ipSets),
  visibleOfKind(services),
  visibleOfKind(serviceGroups),
  visibleOfKind(macSets),
  visibleOfKind(securityGroups),
];
