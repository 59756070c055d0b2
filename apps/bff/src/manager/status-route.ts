import { MANAGER_STATUS_ROUTE, managerStatusSchema, type ManagerStatus } from '@parapet/model/resources/manager/status';
import { ManagerError } from '@parapet/vshield/client/manager-error';

import { SIGN_IN_CALLS } from '@parapet/vshield/client/credential-gate';
import { envelope, envelopeOf, MANAGER_ROOT, type AccountCall, type ApiRoute } from '../http/api-route.ts';

type Reachability = Pick<ManagerStatus, 'reachable' | 'problem' | 'latencyMs' | 'clockAheadSeconds'>;

async function reachability({ manager, account }: AccountCall): Promise<Reachability> {
  const started = performance.now();
  try {
    const { headers } = await manager.client.send(SIGN_IN_CALLS.heartbeat, {}, account);
    // The header is cut to whole seconds.
    const ahead = Math.round((Date.parse(headers.date ?? '') + 500 - Date.now()) / 1000);
    const latencyMs = Math.round(performance.now() - started);
    return { reachable: true, latencyMs, clockAheadSeconds: Number.isNaN(ahead) ? undefined : ahead };
  } catch (error) {
    if (error instanceof ManagerError && error.isOutage) return { reachable: false, problem: error.message };
    throw error;
  }
}

export const managerStatusRoute: ApiRoute = {
  method: 'GET',
  path: MANAGER_ROOT + MANAGER_STATUS_ROUTE,
  summary: 'Whether the manager answers just now, and how Parapet connects to it',
  tag: 'managerSettings',
  access: 'account',
  reply: envelopeOf(managerStatusSchema),
  async handle(call) {
    const { url, fingerprint, ca, legacyTls } = call.manager.settings;
    const { rawXml, readOnly } = call.services.settings;
    return envelope<ManagerStatus>({
      address: url,
      ...(await reachability(call)),
      trust: fingerprint ? 'fingerprint' : ca ? 'authority' : 'system',
      legacyTls,
      rawXml: rawXml && !readOnly,
    });
  },
};
