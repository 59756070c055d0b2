/** The checks that come before any read: the way to the manager, which product it is, the account and the clock. */
import { TLSSocket } from 'node:tls';

import { call } from '@parapet/model/resource';
import { AREAS, hiddenAreas, isKnownRole, roleTitle } from '@parapet/model/roles';
import type { Caller, ManagerClient, Reply } from '@parapet/vshield/client/manager-client';
import { ManagerError } from '@parapet/vshield/client/manager-error';
import { descend } from '@parapet/vshield/xml/element';

import type { Account } from '../accounts/account.ts';
import type { ManagerSettings } from '../settings.ts';

export const PRODUCT_CALLS = {
  nsx: call('GET', '/api/1.0/appliance-management/global/info', 'nsx'),
  vshield: call('GET', '/api/2.0/global/config', 'client'),
};

const MAX_SKEW_SECONDS = 60;

export interface Check {
  name: 'Connection' | 'TLS' | 'Sign-in' | 'Product' | 'Role' | 'Clock';
  result: 'ok' | 'warning' | 'failed';
  message: string;
}

function tlsCheck(socket: TLSSocket, { fingerprint, ca, legacyTls }: ManagerSettings): Check {
  const protocol = socket.getProtocol() ?? 'TLS';
  const end = new Date(socket.getPeerCertificate().valid_to);
  const trust = fingerprint ? 'its fingerprint' : ca ? 'the given authority' : "the system's authorities";
  const old = ['TLSv1', 'TLSv1.1'].includes(protocol);

  const warnings = [
    old && 'That version is obsolete, so keep the network between Parapet and the manager private.',
    legacyTls && !old && 'Try without --legacy-tls.',
    end.getTime() < Date.now() && `The certificate expired on ${end.toISOString().slice(0, 10)}.`,
  ].filter(Boolean);
  const message = [`${protocol}, with a certificate that is trusted by ${trust}.`, ...warnings].join(' ');
  return { name: 'TLS', result: warnings.length > 0 ? 'warning' : 'ok', message };
}

/** Opens one connection and sends nothing on it. */
export function connectionChecks({ origin, writeAgent }: ManagerClient, settings: ManagerSettings): Promise<Check[]> {
  const reached: Check = { name: 'Connection', result: 'ok', message: `${origin.host} answers.` };
  const address = { host: origin.hostname.replaceAll(/[[\]]/g, ''), port: origin.port || 443 };

  return new Promise((resolve) => {
    writeAgent.createConnection(address, (error, socket) => {
      if (error instanceof ManagerError && error.failure === 'untrusted')
        resolve([reached, { name: 'TLS', result: 'failed', message: error.message }]);
      else if (error) resolve([{ name: 'Connection', result: 'failed', message: error.message }]);
      else resolve(socket instanceof TLSSocket ? [reached, tlsCheck(socket, settings)] : [reached]);
      socket.destroy();
    });
  });
}

/** Early versions answer in JSON, whatever is asked for. */
function nsxVersion({ root, text }: Reply): string {
  return ['majorVersion', 'minorVersion', 'patchVersion']
    .map(
      (name) => descend(root, ['versionInfo', name])?.text ?? new RegExp(`"${name}"\\s*:\\s*"?(\\d+)`).exec(text)?.[1],
    )
    .filter(Boolean)
    .join('.');
}

/** NSX 6.0 serves the edge API of vShield too, so only these two calls tell them apart. */
export async function productCheck(client: ManagerClient, caller: Caller): Promise<Check> {
  const info = await client.send(PRODUCT_CALLS.nsx, {}, caller).catch(() => undefined);
  const version = info && nsxVersion(info);
  if (version) {
    return {
      name: 'Product',
      result: 'failed',
      message: `This is NSX for vSphere ${version}, the successor of vShield Manager, and Parapet does not support it. NSX has dropped the call that Parapet signs in with, and its edges hold settings, such as dynamic routing, that a write in vShield's form could erase. That goes for any 5.5 edges that it still manages too. Use NSX's own console.`,
    };
  }

  const config = await client.send(PRODUCT_CALLS.vshield, {}, caller).catch(() => undefined);
  return config
    ? { name: 'Product', result: 'ok', message: 'vShield Manager 5.x.' }
    : {
        name: 'Product',
        result: 'warning',
        message: "It did not say that it is NSX, and it did not show this account vShield's global configuration.",
      };
}

export function roleCheck({ role, global, roleFrom }: Account): Check {
  const hidden = hiddenAreas(role).map((area) => AREAS[area]);
  const warnings = isKnownRole(role)
    ? [
        !global && 'Its scope is not everything, so monitoring will miss what it cannot see.',
        roleFrom === 'setting' && 'The manager does not tell the role, so this is what the setting “roles” says.',
        hidden.length > 0 && `It cannot see ${hidden.join(' or ')}.`,
      ].filter(Boolean)
    : [
        roleFrom === 'nowhere'
          ? 'The manager does not tell it. Give the account a role of its own, or name it in the setting “roles”.'
          : `The manager gave “${role}”.`,
        'Parapet lets such an account read and not change.',
      ];
  const message = [`${roleTitle(role)}${global ? ', with global scope' : ''}.`, ...warnings].join(' ');
  return { name: 'Role', result: warnings.length > 0 ? 'warning' : 'ok', message };
}

/** `date` is the header of a reply that came at `now`. It is cut to whole seconds. */
export function clockCheck(date: string | undefined, now: number): Check {
  const ahead = Math.round((Date.parse(date ?? '') + 500 - now) / 1000);
  if (Number.isNaN(ahead)) return { name: 'Clock', result: 'warning', message: 'The manager does not give its time.' };
  if (Math.abs(ahead) <= MAX_SKEW_SECONDS)
    return { name: 'Clock', result: 'ok', message: "Within a minute of this machine's." };
  return {
    name: 'Clock',
    result: 'warning',
    message: `${Math.abs(ahead)} seconds ${ahead > 0 ? 'ahead of' : 'behind'} this machine's, so charts, flows and log times will be off. Give both a time server.`,
  };
}
