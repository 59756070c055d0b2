import { API_ROOT, CLIENT_HEADER, CLIENT_IDLE, type Problem } from '@parapet/model/api';
import { hearTime, stopwatch } from '@parapet/model/clock';

const IDLE_AFTER_MS = 60_000;

export class ApiError extends Error {
  override name = 'ApiError';
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

export function problemOf(error: unknown): Problem {
  if (error instanceof ApiError) return error.problem;
  const detail = error instanceof Error ? error.message : String(error);
  return { type: 'about:blank', code: 'page', status: 0, title: 'This page ran into a problem', detail };
}

/** Fires the code of each problem that a request meets, such as `signed-out`, and `signed-in` after a sign-in. */
export const apiEvents = new EventTarget();

let sinceInput = stopwatch();
for (const type of ['pointerdown', 'keydown', 'wheel']) {
  addEventListener(type, () => (sinceInput = stopwatch()), { capture: true, passive: true });
}

export function managerUrl(managerId: string, route: string): string {
  return `${API_ROOT}/managers/${encodeURIComponent(managerId)}${route}`;
}

export interface RequestOptions {
  method?: string;
  /** Sent as JSON, unless it is a file or a form. */
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal | undefined;
}

/** The successful response, or else an `ApiError`. */
export async function send(
  url: string,
  { method = 'GET', body, headers, signal }: RequestOptions = {},
): Promise<Response> {
  const raw = body === undefined || body instanceof Blob || body instanceof FormData;
  const sinceSent = stopwatch();
  const response = await fetch(url, {
    method,
    signal,
    body: raw ? body : JSON.stringify(body),
    headers: {
      // Polling must not keep an abandoned browser signed in.
      [CLIENT_HEADER]: sinceInput() > IDLE_AFTER_MS ? CLIENT_IDLE : 'active',
      ...(!raw && { 'Content-Type': 'application/json' }),
      ...headers,
    },
  }).catch((error: unknown) => {
    if (signal?.aborted) throw error;
    return undefined;
  });
  // The header is cut to whole seconds, and was written at some moment while the request was under way.
  if (response) hearTime(Date.parse(response.headers.get('date') ?? ''), 1000 + sinceSent());
  if (response && (response.ok || response.status === 304)) return response;

  const problem: Problem = response?.headers.get('content-type')?.includes('problem+json')
    ? await response.json()
    : {
        type: 'about:blank',
        code: 'offline',
        status: response?.status ?? 0,
        title: 'Parapet cannot be reached',
        detail: 'Check your connection, or whether Parapet is running.',
      };
  apiEvents.dispatchEvent(new Event(problem.code));
  throw new ApiError(problem);
}

export async function request<Reply>(url: string, options?: RequestOptions): Promise<Reply> {
  return (await send(url, options)).json();
}
