import type { Params, Readable, Reader } from '@parapet/model/resource';
import { edge } from '@parapet/model/resources/edges/edge';
import { edgeFirewall } from '@parapet/model/resources/firewall/firewall';
import { isGenerated } from '@parapet/model/resources/firewall/firewall-schema';
import { edgeNat } from '@parapet/model/resources/nat/nat';
import { ipSets } from '@parapet/model/resources/objects/ip-set';
import { visibleObjects } from '@parapet/model/resources/objects/visible-objects';
import { firewallSheet } from '@parapet/model/resources/spreadsheets/firewall-sheet';
import { ipSetSheet } from '@parapet/model/resources/spreadsheets/ip-set-sheet';
import { natSheet } from '@parapet/model/resources/spreadsheets/nat-sheet';
import { exportSheet } from '@parapet/model/resources/spreadsheets/sheet';

import { MANAGER_ROOT, type ApiRoute } from '../http/api-route.ts';
import { checkedParams } from '../reads/parameters.ts';

/** The suffix keeps the address apart from that of a collection's item. */
function sheetRoute(resource: Readable, csvOf: (read: Reader, params: Params) => Promise<string>): ApiRoute {
  return {
    method: 'GET',
    path: `${MANAGER_ROOT}${resource.route}.csv`,
    summary: `${resource.title} as a spreadsheet that can be imported`,
    tag: resource.area,
    access: 'account',
    replyType: 'text/csv',
    async handle({ manager, account, request, response }) {
      const params = checkedParams(resource, request.params, false);
      const csv = await csvOf(manager.reads.reader(account, { fresh: true }), params);
      response.attachment(`${params.edgeId ?? params.scopeId}-${resource.route.split('/').at(-1)}.csv`).send(csv);
    },
  };
}

export const sheetRoutes: ApiRoute[] = [
  sheetRoute(edgeFirewall, async (read, { edgeId = '' }) => {
    const [{ firewallRules }, { vnics }, objects] = await Promise.all([
      read(edgeFirewall, { edgeId }),
      read(edge, { edgeId }),
      read(visibleObjects, { scopeId: edgeId }),
    ]);
    const own = firewallRules.filter((rule) => !isGenerated(rule));
    return exportSheet(firewallSheet(edgeId, { objects, vnics, natRuleCount: 0 }), own);
  }),
  sheetRoute(edgeNat, async (read, { edgeId = '' }) => {
    const [{ natRules }, context] = await Promise.all([read(edgeNat, { edgeId }), read(edge, { edgeId })]);
    const own = natRules.filter((rule) => !isGenerated(rule));
    return exportSheet(natSheet(edgeId, context), own);
  }),
  sheetRoute(ipSets, async (read, params) => exportSheet(ipSetSheet, await read(ipSets, params))),
];
