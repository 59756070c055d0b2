import { X509Certificate } from 'node:crypto';
import type { ClientRequestArgs } from 'node:http';
import { Agent } from 'node:https';
import { isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import { connect, type TLSSocket } from 'node:tls';

import { ManagerError } from './manager-error.ts';

export interface TlsSettings {
  /** SHA-256 of the one certificate to trust, whatever its name, issuer or dates. */
  fingerprint?: string | undefined;
  /** PEM certificates to trust instead of the system's. */
  ca?: string | undefined;
  /** Allow TLS 1.0 and the ciphers of its day. */
  legacyTls?: boolean | undefined;
}

const CONNECT_DEADLINE_MS = 10_000;

const OLD_TLS =
  /UNSUPPORTED_PROTOCOL|PROTOCOL_VERSION|HANDSHAKE_FAILURE|DH_KEY_TOO_SMALL|LEGACY_RENEG|SIGALG|NO_PROTOCOLS/i;

const DISTRUST: [RegExp, string][] = [
  [/SELF_SIGNED/, 'it is self-signed'],
  [/ALTNAME|HOSTNAME/, 'it was issued for another name'],
  [/EXPIRED/, 'it has expired'],
  [/NOT_YET_VALID/, 'it is not valid yet'],
  [/UNABLE_TO/, 'its issuer is unknown'],
];

const NETWORK_CAUSES: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: 'the connection was closed',
  ENOTFOUND: 'its name was not found',
  EAI_AGAIN: 'its name could not be looked up',
  EHOSTUNREACH: 'there is no route to it',
  ENETUNREACH: 'there is no route to it',
  ERR_SSL_WRONG_VERSION_NUMBER: 'that port does not speak HTTPS',
};

/** Hex digits in upper case, or nothing if the text is not a SHA-256 fingerprint. */
export function normaliseFingerprint(text: string): string | undefined {
  const digits = text
    .replace(/^sha-?256(?: fingerprint)?[:=/]?/i, '')
    .replaceAll(/[:\s]/g, '')
    .toUpperCase();
  return /^[\dA-F]{64}$/.test(digits) ? digits : undefined;
}

function nameIn(distinguished: string | undefined = ''): string {
  return `“${/^CN=(.*)/m.exec(distinguished)?.[1] ?? distinguished.replaceAll('\n', ', ')}”`;
}

/** Why the authorities that were given do not vouch for a certificate. */
function faultOfAuthority(ca: string, peer: X509Certificate | undefined): string {
  const given = (ca.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? []).map(
    (pem) => new X509Certificate(pem),
  );
  const top = given.find(({ issuer }) => !given.some(({ subject }) => subject === issuer));
  if (top && !given.some(({ subject, issuer }) => subject === issuer)) {
    const kind = top.ca ? 'the intermediate authority' : 'the certificate';
    return `the file given with --ca holds ${kind} ${nameIn(top.subject)} but no root. Add the certificate of its issuer, ${nameIn(top.issuer)}, to that file`;
  }
  return `it was issued by ${nameIn(peer?.issuer)}, and the file given with --ca holds no chain from there to a root. Add the issuer and each authority above it to that file`;
}

function distrust(socket: TLSSocket, where: string, { fingerprint: pinned, ca }: TlsSettings): string | undefined {
  const found = socket.getPeerCertificate().fingerprint256;

  if (pinned !== undefined) {
    if (found && normaliseFingerprint(found) === normaliseFingerprint(pinned)) return undefined;
    return `The certificate of ${where} is not the one given with --fingerprint. Its SHA-256 fingerprint is ${found}. If the manager's certificate was replaced, check the new one there and update --fingerprint.`;
  }
  if (socket.authorized) return undefined;

  const code = String(socket.authorizationError);
  if (ca !== undefined && /SELF_SIGNED|UNABLE_TO/.test(code)) {
    return `The certificate of ${where} is not trusted: ${faultOfAuthority(ca, socket.getPeerX509Certificate())}. Or, if this is the manager's SHA-256 fingerprint, start Parapet with --fingerprint ${found}.`;
  }
  const cause = DISTRUST.find(([pattern]) => pattern.test(code))?.[1] ?? code;
  return `The certificate of ${where} is not trusted: ${cause}. If this is the manager's SHA-256 fingerprint, start Parapet with --fingerprint ${found}${ca === undefined ? ', or give its issuer with --ca FILE' : ''}.`;
}

function connectionFailure(error: NodeJS.ErrnoException, where: string, legacyTls: boolean | undefined): ManagerError {
  if (!legacyTls && OLD_TLS.test(error.code ?? '')) {
    const message = `The manager at ${where} offers only a version of TLS or ciphers that are off by default. Start Parapet with --legacy-tls to allow TLS 1.0.`;
    return new ManagerError('untrusted', message, { sent: false });
  }
  const cause = NETWORK_CAUSES[error.code ?? ''] ?? error.code ?? error.message;
  return new ManagerError('unreachable', `The manager at ${where} cannot be reached: ${cause}.`, { sent: false });
}

/**
 * Hands out a socket only after its certificate has passed, so no request can leak a credential to an impostor.
 * Node's own check cannot do this for a pinned certificate, and would not reveal the fingerprint of a refused one.
 */
export class TlsAgent extends Agent {
  readonly #settings: TlsSettings;

  constructor(settings: TlsSettings, keepAlive: boolean) {
    super({ keepAlive, timeout: keepAlive ? 15_000 : undefined });
    this.#settings = settings;
  }

  override createConnection(
    options: ClientRequestArgs,
    done?: (error: Error | null, socket: Duplex) => void,
  ): undefined {
    const { ca, legacyTls } = this.#settings;
    const host = options.host ?? '';
    const where = `${host}:${options.port}`;

    const socket = connect({
      host,
      port: Number(options.port),
      servername: isIP(host) ? undefined : host,
      ca,
      rejectUnauthorized: false,
      // 0x4 is SSL_OP_LEGACY_SERVER_CONNECT, for servers from before secure renegotiation.
      ...(legacyTls && { minVersion: 'TLSv1', ciphers: 'DEFAULT:@SECLEVEL=0', secureOptions: 0x4 }),
    });

    const timer = setTimeout(() => socket.destroy(new Error('it did not answer')), CONNECT_DEADLINE_MS).unref();
    const finish = (error: ManagerError | null): void => {
      clearTimeout(timer);
      socket.off('error', onError);
      if (error) socket.destroy();
      done?.(error, socket);
    };
    const onError = (error: Error): void => finish(connectionFailure(error, where, legacyTls));

    socket.setNoDelay(true).once('error', onError);
    socket.once('secureConnect', () => {
      const message = distrust(socket, where, this.#settings);
      finish(message ? new ManagerError('untrusted', message, { sent: false }) : null);
    });
    return undefined;
  }
}
