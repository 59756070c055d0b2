import { ok, type Response } from './http/route.ts';
import type { Switches } from './switches.ts';
import { node } from './xml.ts';

const versionInfo = { majorVersion: '6', minorVersion: '2', buildNumber: '2986609' };

/** The calls by which NSX for vSphere differs at the door. Nothing for any other call, or for vShield. */
export function answerAsNsx(product: Switches['product'], path: string): Response | undefined {
  if (product === 'vshield') return undefined;
  if (['/api/2.0/global/config', '/api/2.0/global/heartbeat'].includes(path)) return { status: 404 };
  if (path !== '/api/1.0/appliance-management/global/info') return undefined;

  if (product === 'nsx') return ok(node('globalInfo', { versionInfo: { ...versionInfo, patchVersion: '4' } }));
  const body = JSON.stringify({ versionInfo: { ...versionInfo, patchVersion: '0' } });
  return { status: 200, body, headers: { 'content-type': 'application/json' } };
}
