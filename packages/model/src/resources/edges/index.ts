import type { Resource } from '../../resource.ts';
import { edgeAppliance, edgeAppliances, resizeEdge } from './appliances.ts';
import { edgeConfiguration } from './configuration.ts';
import { edgeList } from './edge-list.ts';
import { edge, edgeStatus } from './edge.ts';
import { edgeGeneral } from './general.ts';
import { edgeHighAvailability } from './high-availability.ts';
import { installEdge } from './install.ts';
import { clearInterface, edgeInterfaces } from './interfaces.ts';
import { edgeInventory } from './inventory.ts';
import { collectSupportLog, deleteEdge, forceSyncEdge, redeployEdge, upgradeEdge } from './lifecycle.ts';
import { edgeAutoConfiguration, edgeCliSettings, edgeSyslog } from './settings.ts';
import { connectionStatistics, interfaceStatistics, internalStatistics, uplinkStatistics } from './statistics.ts';
import { setLogLevel, switchAesni, switchFips, switchSsh, switchTcpLoose } from './switches.ts';

export const edgeResources: Resource[] = [
  edgeList,
  edge,
  edgeStatus,
  edgeInventory,
  interfaceStatistics,
  uplinkStatistics,
  internalStatistics,
  connectionStatistics,

  installEdge,
  edgeConfiguration,
  upgradeEdge,
  resizeEdge,
  redeployEdge,
  forceSyncEdge,
  deleteEdge,

  edgeAppliances,
  edgeAppliance,
  edgeInterfaces,
  clearInterface,

  edgeGeneral,
  edgeHighAvailability,
  edgeSyslog,
  edgeAutoConfiguration,
  edgeCliSettings,
  switchAesni,
  switchFips,
  switchTcpLoose,
  switchSsh,
  setLogLevel,
  collectSupportLog,
];
