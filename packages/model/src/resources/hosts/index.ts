import type { Resource } from '../../resource.ts';
import {
  installApp,
  installAppAndEndpoint,
  installService,
  uninstallService,
  upgradeApp,
  upgradeService,
} from './host-operations.ts';
import { hostStatus } from './host-status.ts';
import { knownHosts } from './known-hosts.ts';

export const hostResources: Resource[] = [
  knownHosts,
  hostStatus,
  installApp,
  installAppAndEndpoint,
  upgradeApp,
  ...[installService, upgradeService, uninstallService].flatMap((actions) => Object.values(actions)),
];
