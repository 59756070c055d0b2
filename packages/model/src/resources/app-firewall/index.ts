import type { Resource } from '../../resource.ts';
import { appContexts } from './app-contexts.ts';
import {
  appFirewall,
  appFirewallStatus,
  consolidatedAppFirewall,
  ethernetProtocols,
  resetAppFirewall,
} from './app-firewall.ts';
import { appFirewallHistory, appFirewallVersion } from './app-history.ts';
import { appObjects } from './app-objects.ts';
import {
  applianceSupportLog,
  appSyslog,
  clearAppSyslog,
  excludeMachine,
  exclusions,
  failSafe,
  protectMachine,
  syncAppliance,
} from './app-settings.ts';
import { datacenterState, migrateDatacenter } from './datacenter-state.ts';
import { createNamespace, namespaces, removeNamespace } from './namespaces.ts';
import { approveAddresses, publishSpoofGuard, revokeAddresses, spoofGuard, spoofGuardEntries } from './spoofguard.ts';

export const appFirewallResources: Resource[] = [
  appContexts,
  appFirewall,
  appObjects,
  consolidatedAppFirewall,
  appFirewallStatus,
  appFirewallHistory,
  appFirewallVersion,
  resetAppFirewall,
  ethernetProtocols,
  datacenterState,
  migrateDatacenter,
  namespaces,
  createNamespace,
  removeNamespace,
  failSafe,
  exclusions,
  excludeMachine,
  protectMachine,
  appSyslog,
  clearAppSyslog,
  syncAppliance,
  applianceSupportLog,
  spoofGuard,
  spoofGuardEntries,
  approveAddresses,
  revokeAddresses,
  publishSpoofGuard,
];
