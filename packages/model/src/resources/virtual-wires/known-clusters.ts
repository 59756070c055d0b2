import * as z from 'zod';

import { defineView } from '../../resource.ts';
import { scopeList } from '../objects/grouping-object.ts';
import { memberCandidates } from '../objects/security-group.ts';

/** No call lists clusters, but they are among the things that a security group can hold. */
export const knownClusters = defineView({
  name: 'known-clusters',
  title: 'Clusters that the manager mentions',
  route: '/vxlan/known-clusters',
  area: 'virtualWires',
  scopes: () => ['inventory'],
  cacheSeconds: 60,
  schema: z.array(z.object({ id: z.string(), name: z.string() })),

  async derive(read) {
    const datacenters = (await read(scopeList)).filter(({ objectTypeName }) => objectTypeName === 'Datacenter');
    const candidates = await Promise.all(
      datacenters.map(({ objectId }) => read(memberCandidates, { scopeId: objectId }).catch(() => [])),
    );
    return candidates
      .flat()
      .filter(({ objectTypeName }) => objectTypeName === 'ClusterComputeResource')
      .map(({ objectId, name }) => ({ id: objectId, name }));
  },
});
