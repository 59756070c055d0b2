import { call, type Call, type Params } from '@parapet/model/resource';
import { canonicalUser } from '@parapet/model/resources/accounts/user-id';

import { UnsafeParameterError } from './call-path.ts';
import { ManagerError, refusal } from './manager-error.ts';
import type { RawReply } from './transport.ts';

export interface Credential {
  user: string;
  password: string;
}

export interface Bearer {
  credential: Credential;
  /** This call is the one more try of a refused credential. Only the heartbeat is sent so. */
  retry?: boolean | undefined;
}

export const SIGN_IN_CALLS = {
  heartbeat: call('GET', '/api/2.0/global/heartbeat', 'guide'),
  role: call('GET', '/api/2.0/services/usermgmt/role/{user}', 'guide'),
  user: call('GET', '/api/2.0/services/usermgmt/user/{user}', 'other-edition'),
};

/** The credentials that a manager has refused. */
export interface Refusals {
  has(credential: Credential): boolean;
  add(credential: Credential): void;
  delete(credential: Credential): void;
}

export function basicAuthorization({ user, password }: Credential): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}

/** The manager does not accept the credential, whichever status it gave, or the gate has stopped the call. */
export function isRefusedCredential(error: unknown): error is ManagerError {
  return error instanceof ManagerError && error.status === 401;
}

export function refusedCredential(sent: boolean): ManagerError {
  return new ManagerError('refused', 'The manager did not accept that user name and password.', { status: 401, sent });
}

function forThisProcess(): Refusals {
  const refused = new Set<string>();
  return {
    has: (credential) => refused.has(basicAuthorization(credential)),
    add: (credential) => void refused.add(basicAuthorization(credential)),
    delete: (credential) => void refused.delete(basicAuthorization(credential)),
  };
}

/** Anyone may ask for the heartbeat. A role may be forbidden, but then with 403. */
function provesWrong({ path }: Call, status: number): boolean {
  if (path === SIGN_IN_CALLS.heartbeat.path) return status === 401 || status === 403;
  return path === SIGN_IN_CALLS.role.path && status === 401;
}

/** A 401 or 403 that has not been explained yet. */
interface Doubt {
  status: number;
  check?: Promise<void> | undefined;
}

type Ask = (call: Call, params: Params, credential: Credential) => Promise<RawReply>;

/**
 * Stands between the queue and the wire, so that no account is locked by a run of wrong passwords. A manager may answer
 * a wrong password and a forbidden call alike, so after a 401 or 403 that credential's calls wait for one check.
 */
export class CredentialGate {
  readonly #ask: Ask;
  readonly #refusals: Refusals;
  readonly #doubts = new Map<string, Doubt>();

  /** `ask` must not wait in the queue, whose every place may be held by a call that waits for its answer. */
  constructor(ask: Ask, refusals = forThisProcess()) {
    this.#ask = ask;
    this.#refusals = refusals;
  }

  stopIfRefused({ credential, retry }: Bearer): void {
    if (!retry && this.#refusals.has(credential)) throw refusedCredential(false);
  }

  /** A 401 or 403 that this returns is about the call, and not about the password. */
  async pass(made: Call, bearer: Bearer, attempt: () => Promise<RawReply>): Promise<RawReply> {
    const { credential, retry } = bearer;
    const key = basicAuthorization(credential);
    while (this.#doubts.has(key)) await this.#resolve(credential);
    this.stopIfRefused(bearer);

    const reply = await attempt();
    const { status } = reply;
    if (retry && status < 300) this.#refusals.delete(credential);
    if (status !== 401 && status !== 403) return reply;

    if (provesWrong(made, status)) this.#refusals.add(credential);
    else if (!this.#doubts.has(key)) this.#doubts.set(key, { status });
    await this.#resolve(credential).catch((error: unknown) => {
      if (status === 401) throw error;
    });

    if (this.#refusals.has(credential)) throw refusedCredential(true);
    return reply;
  }

  /** If the check gets no answer, the doubt stays, and the next call is held for another. */
  async #resolve(credential: Credential): Promise<void> {
    const key = basicAuthorization(credential);
    const doubt = this.#doubts.get(key);
    if (!doubt) return;

    await (doubt.check ??= this.#check(credential, doubt.status).then(
      () => void this.#doubts.delete(key),
      (error: unknown) => {
        doubt.check = undefined;
        throw error instanceof ManagerError
          ? new ManagerError(error.failure, error.message, { status: error.status, sent: false })
          : error;
      },
    ));
  }

  async #check(credential: Credential, doubted: number): Promise<void> {
    if (this.#refusals.has(credential)) return;

    const askWith = async (check: Call): Promise<void> => {
      const { status } = await this.#ask(check, { user: canonicalUser(credential.user) }, credential);
      if (status >= 500) throw refusal(status, undefined);
      if (provesWrong(check, status)) this.#refusals.add(credential);
    };
    // The role is the surer test of a 401, in case a manager gives its heartbeat to any password.
    await askWith(doubted === 401 ? SIGN_IN_CALLS.role : SIGN_IN_CALLS.heartbeat).catch((error: unknown) =>
      error instanceof UnsafeParameterError ? askWith(SIGN_IN_CALLS.heartbeat) : Promise.reject(error),
    );
  }
}
