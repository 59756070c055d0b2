import { catalog } from '@parapet/model/catalog';
import type { Call, Params } from '@parapet/model/resource';
import { callPath } from '@parapet/vshield/client/call-path';
import { ManagerClient, type Caller, type CallOptions, type Reply } from '@parapet/vshield/client/manager-client';
import { ManagerError } from '@parapet/vshield/client/manager-error';

/** A sync and the gathering of support logs are GETs, and are declared as actions. */
const ACTING_GETS = new Set(
  catalog.flatMap((resource) => (resource.kind === 'action' && resource.run.method === 'GET' ? resource.run.path : [])),
);

export interface Exchange {
  /** With its query. */
  path: string;
  outcome: Reply | ManagerError;
}

/** A client that cannot change anything, asks for each address once, and keeps the answers. */
export class ReadOnlyClient extends ManagerClient {
  readonly exchanges = new Map<string, Exchange>();
  /** Told of each reply, whether or not it was kept from earlier. */
  onReply: ((reply: Reply) => void) | undefined;

  override async send(call: Call, params: Params, caller: Caller, options: CallOptions = {}): Promise<Reply> {
    if (call.method !== 'GET' || options.write || ACTING_GETS.has(call.path))
      throw new Error(`${call.method} ${call.path} has side effects, so the doctor does not send it.`);

    const path = callPath(call.path, params, options.query);
    // A list that changed underfoot is paged through again.
    const kept = options.query ? undefined : this.exchanges.get(path);
    const outcome =
      kept?.outcome ??
      (await super.send(call, params, caller, options).catch((error: unknown) => {
        if (error instanceof ManagerError) return error.without([caller.credential.password]);
        throw error;
      }));

    this.exchanges.set(path, { path, outcome });
    if (outcome instanceof ManagerError) throw outcome;
    this.onReply?.(outcome);
    return outcome;
  }
}
