import { fleetSchema } from '@parapet/model/resources/fleet/fleet-view';

import { envelopeOf, MANAGER_ROOT, type ApiRoute } from '../http/api-route.ts';
import { sendSnapshot, wantsFresh } from '../reads/send-snapshot.ts';
import { bodyHash } from '../reads/source.ts';
import type { Sweeps } from './sweeps.ts';

/** Answers at once with what the sweep has. A caller asks again until `read` reaches `total`. */
export function fleetRoute<Data, Row>(sweeps: Sweeps<Data, Row>): ApiRoute {
  const { view } = sweeps;
  return {
    method: 'GET',
    path: MANAGER_ROOT + view.route,
    summary: `${view.title}, as far as they have been read`,
    tag: view.source.area,
    access: 'account',
    reply: envelopeOf(fleetSchema(view)),
    async handle({ services, manager, account, request, response }) {
      const { data, fetchedAt, stale } = await sweeps.look(manager, account, { fresh: wantsFresh(request) });
      const json = Buffer.from(JSON.stringify(data));
      sendSnapshot(request, response, {
        json,
        etag: `"${bodyHash(services.keys, json)}"`,
        fetchedAt,
        stale,
        scopes: [],
      });
    },
  };
}
