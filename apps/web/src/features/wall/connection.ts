/** Keeps a wall connected for as long as it is open, whatever happens to the BFF or the network. */
import { API_ROOT, type ConsoleInfo, type Problem } from '@parapet/model/api';
import { TOKEN_PARAMETER } from '@parapet/model/resources/wall/wall-address';
import { WALL_HEARTBEAT_MS, type WallView } from '@parapet/model/resources/wall/wall-view';

import { managerUrl, problemOf, request, send } from '~/api/request.ts';

/** With no message for this long, the BFF counts as gone even if the connection looks open. */
export const SILENCE_MS = WALL_HEARTBEAT_MS * 3 + 1000;

const RETRY_MS = 1500;

export interface WallListener {
  onManager(id: string): void;
  onView(view: WallView): void;
  onHeartbeat(serverTime: number): void;
  onProblem(problem: Problem): void;
}

/** Out of the address bar, and not yet exchanged for a cookie. */
let heldToken: string | undefined;
let firstVersion: string | undefined;

function takeToken(): void {
  const token = new URLSearchParams(location.hash.slice(1)).get(TOKEN_PARAMETER);
  if (token === null) return;
  heldToken = token;
  history.replaceState(history.state, '', location.pathname + location.search);
}

function entryScript(page: Document): string | null | undefined {
  return page.querySelector('script[type=module][src]')?.getAttribute('src');
}

/** True only once the new page has been fetched: a browser's error page would never try again. */
async function isUpgraded(version: string, signal: AbortSignal): Promise<boolean> {
  firstVersion ??= version;
  const html = await (await send(location.pathname, { signal })).text();
  const served = /<script type="module"[^>]* src="([^"]+)"/.exec(html)?.[1];
  return served !== undefined && (served !== entryScript(document) || version !== firstVersion);
}

/** Resolves when the stream has ended or fallen silent, with whether it ever spoke. */
function listen(url: string, listener: WallListener, stopped: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    const source = new EventSource(url);
    let spoke = false;
    let watchdog = setTimeout(end, SILENCE_MS);

    function end(): void {
      clearTimeout(watchdog);
      source.close();
      stopped.removeEventListener('abort', end);
      removeEventListener('hashchange', end);
      resolve(spoke);
    }

    source.addEventListener('view', (event) => listener.onView(JSON.parse(event.data)));
    source.addEventListener('heartbeat', (event) => {
      spoke = true;
      clearTimeout(watchdog);
      watchdog = setTimeout(end, SILENCE_MS);
      listener.onHeartbeat(JSON.parse(event.data).now);
    });
    // EventSource gives up for good on an error status, so the retrying is done here.
    source.addEventListener('error', end);
    stopped.addEventListener('abort', end);
    addEventListener('hashchange', end);
  });
}

/** Gives the address of the stream, or throws why there is none: EventSource would not tell. */
async function prepare(manager: string | undefined, query: string, listener: WallListener): Promise<string> {
  const signal = AbortSignal.timeout(SILENCE_MS);
  const { version, managers } = await request<ConsoleInfo>(`${API_ROOT}/managers`, { signal });
  const managerId = manager ?? managers[0]?.id ?? '';
  const wall = managerUrl(managerId, '/wall');
  listener.onManager(managerId);

  if (heldToken !== undefined) {
    await send(`${wall}/session`, { method: 'POST', body: { token: heldToken }, signal });
    heldToken = undefined;
  }
  if (await isUpgraded(version, signal)) location.reload();
  await request(`${wall}?${query}`, { signal });
  return `${wall}/events?${query}`;
}

export async function keepConnected(
  manager: string | undefined,
  query: string,
  listener: WallListener,
  stopped: AbortSignal,
): Promise<void> {
  while (!stopped.aborted) {
    takeToken();
    let spoke = false;
    try {
      const url = await prepare(manager, query, listener);
      if (!stopped.aborted) spoke = await listen(url, listener, stopped);
    } catch (error) {
      if (!stopped.aborted) listener.onProblem(problemOf(error));
    }
    // The random part keeps every screen of a restarted console from arriving at once.
    await new Promise((resolve) => setTimeout(resolve, (spoke ? 200 : RETRY_MS) * (1 + Math.random())));
  }
}
