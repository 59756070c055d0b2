import type { Resource } from '../../resource.ts';
import { clusterMappings, mapCluster, unmapCluster } from './cluster-mappings.ts';
import { scopeMulticastTest, wireMulticastTest, wirePingTest } from './connectivity.ts';
import { knownClusters } from './known-clusters.ts';
import { expandScope, networkScopes, shrinkScope } from './network-scopes.ts';
import { multicastRanges, segmentRanges } from './ranges.ts';
import { prepareSwitch, releaseSwitch, vxlanSwitches } from './switches.ts';
import { setVxlanPort, vxlanPort } from './udp-port.ts';
import { virtualWires } from './virtual-wire.ts';

export const virtualWireResources: Resource[] = [
  virtualWires,
  networkScopes,
  expandScope,
  shrinkScope,
  vxlanSwitches,
  prepareSwitch,
  releaseSwitch,
  clusterMappings,
  knownClusters,
  mapCluster,
  unmapCluster,
  segmentRanges,
  multicastRanges,
  vxlanPort,
  setVxlanPort,
  wirePingTest,
  wireMulticastTest,
  scopeMulticastTest,
];
