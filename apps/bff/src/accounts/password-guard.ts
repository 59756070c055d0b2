import type { Call } from '@parapet/model/resource';
import { ManagerError } from '@parapet/vshield/client/manager-error';

/**
 * Stands before every call of the service account. Once the manager has refused its password, no call is sent again
 * in this process, not even one that was already queued: more attempts would lock the account.
 */
export class PasswordGuard {
  readonly #isAccepted: () => Promise<boolean>;
  readonly #onRefusal: () => void;
  /** The calls that the manager forbids to this account although its password is right. */
  readonly #forbidden = new Set<string>();
  #asking: Promise<void> | undefined;
  #refused = false;

  constructor(isAccepted: () => Promise<boolean>, onRefusal: () => void) {
    this.#isAccepted = isAccepted;
    this.#onRefusal = onRefusal;
  }

  refuse(): void {
    if (this.#refused) return;
    this.#refused = true;
    this.#onRefusal();
  }

  /** Throws what the manager would answer, with the status 401, once the password has been refused. */
  check(): void {
    if (!this.#refused) return;
    const message =
      'The manager refused the password of the service account, which is not tried again until a restart.';
    throw new ManagerError('refused', message, { status: 401, sent: false });
  }

  async send<Result>(call: Call, attempt: () => Promise<Result>): Promise<Result> {
    await this.#asking;
    this.check();
    try {
      return await attempt();
    } catch (error) {
      const status = error instanceof ManagerError ? error.status : undefined;
      if (status === 401) this.refuse();
      // Some managers answer a wrong password with 403.
      if (status === 403 && !this.#refused && !this.#forbidden.has(call.path)) await (this.#asking ??= this.#ask(call));
      this.check();
      throw error;
    }
  }

  async #ask(call: Call): Promise<void> {
    const accepted = await this.#isAccepted().catch(() => undefined);
    if (accepted) this.#forbidden.add(call.path);
    if (accepted === false) this.refuse();
    this.#asking = undefined;
  }
}
