import { API_ROOT, type Envelope } from '@parapet/model/api';
import type { Request, Response } from 'express';
import * as z from 'zod';

import type { Account } from '../accounts/account.ts';
import type { AccountCheck } from '../accounts/accounts.ts';
import type { Manager, Services } from '../services.ts';
import { ProblemError } from './problem.ts';

export const MANAGER_ROOT = `${API_ROOT}/managers/{managerId}`;

export interface PublicCall {
  services: Services;
  request: Request;
  response: Response;
}

export interface AccountCall extends PublicCall {
  manager: Manager;
  account: Account;
}

interface BaseRoute {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** With `{name}` for each parameter. A final `{path}` takes all the remaining segments. */
  path: string;
  summary: string;
  /** These describe the route in the OpenAPI document. A `body` also has JSON parsed. The handler validates. */
  tag?: string;
  /** A parameter that is not named here is refused, but for `anyQuery`: raw XML hands it on, and a probe has no filter. */
  query?: Readonly<Record<string, z.ZodType>>;
  anyQuery?: boolean;
  body?: z.ZodType;
  reply?: z.ZodType;
  replyType?: string;
  needsIfMatch?: boolean;
}

/** A handler returns its JSON, or nothing for 204, or answers by itself. */
export type ApiRoute =
  | (BaseRoute & { access: 'public'; handle(call: PublicCall): Promise<unknown> })
  | (BaseRoute & {
      access: 'account';
      /** It is no sign of a person, so it does not keep a sign-in alive. */
      passive?: boolean;
      /** A write is checked `afresh-if-reachable` unless it says otherwise, as one may that the manager itself judges. */
      accountCheck?: AccountCheck;
      handle(call: AccountCall): Promise<unknown>;
    });

export interface Feature {
  /** Called once at start. Background work starts here too, and ends when `services.stopping` is aborted. */
  routes(services: Services): ApiRoute[];
}

/** The manager in the path. A route outside a manager's takes `?manager=`, and otherwise the first. */
export function managerOf({ managers }: Services, request: Request): Manager {
  const id = request.params.managerId ?? request.query.manager;
  const manager = id === undefined ? [...managers.values()][0] : managers.get(String(id));
  if (!manager) throw new ProblemError('not-found', 'This console has no manager with that id.');
  return manager;
}

export function managerPath(manager: Manager): string {
  return `${API_ROOT}/managers/${manager.id}`;
}

export function envelopeOf(data: z.ZodType): z.ZodObject {
  return z.object({ data, fetchedAt: z.iso.datetime(), stale: z.boolean() });
}

/** For data that Parapet itself holds, which is always current. */
export function envelope<Data>(data: Data): Envelope<Data> {
  return { data, fetchedAt: new Date().toISOString(), stale: false };
}
