import { EVERY_SCOPE, SESSIONS_SCOPE } from '@parapet/model/api';
import { BOARDS } from '@parapet/model/monitoring';
import { DISPLAY_LINKS_SCOPE } from '@parapet/model/resources/display-links/display-link';
import { isBoard } from '@parapet/model/resources/wall/wall-address';
import { wallViewSchema } from '@parapet/model/resources/wall/wall-view';
import * as z from 'zod';

import { monitorOf } from '../collector/monitor.ts';
import type { DisplayLinks } from '../display-links/display-links.ts';
import { EventStream } from '../events/event-stream.ts';
import { envelope, envelopeOf, MANAGER_ROOT, managerOf, type ApiRoute, type PublicCall } from '../http/api-route.ts';
import { parseInput, ProblemError } from '../http/problem.ts';
import type { Announcement } from '../services.ts';
import { admit, keepLink } from './audience.ts';
import { WallFeed } from './wall-feed.ts';

const WALL = `${MANAGER_ROOT}/wall`;
const MAX_SCREENS = 1000;
const READMIT_MS = 10_000;
const ACCESS_SCOPES = [DISPLAY_LINKS_SCOPE, SESSIONS_SCOPE, EVERY_SCOPE];

const tokenSchema = z.strictObject({ token: z.string().min(1).max(200) });
const filterText = z
  .string()
  .max(255)
  .regex(/^\P{Cc}*$/u, 'Use no control characters.')
  .optional();
const filterSchema = z.object({ tenant: filterText, datacenter: filterText });
const streamSchema = filterSchema.extend({
  boards: z
    .string()
    .max(255)
    .refine((names) => names.split(',').every(isBoard), `Name some of these, with commas: ${BOARDS.join(', ')}.`)
    .optional(),
});

async function openStream(call: PublicCall, links: DisplayLinks, feeds: Map<string, WallFeed>): Promise<void> {
  const { services, request, response } = call;
  const manager = managerOf(services, request);
  const monitor = monitorOf(services, manager.id);
  await monitor.ready;

  const audience = await admit(call, links);
  const { boards, ...filter } = parseInput(streamSchema, request.query);
  if (services.stopping.aborted) throw new ProblemError('unavailable', 'Parapet is shutting down.');
  if ([...feeds.values()].reduce((sum, { screens }) => sum + screens, 0) >= MAX_SCREENS)
    throw new ProblemError('unavailable', `This console already serves ${MAX_SCREENS} walls.`);

  const key = JSON.stringify([manager.id, audience.key, filter.tenant, filter.datacenter]);
  const feed = feeds.get(key) ?? new WallFeed(services, manager, audience, filter);
  const stream = new EventStream(response);
  feed.add(stream);
  feeds.set(key, feed);

  const leave = (): void => {
    feed.remove(stream);
    if (feed.screens === 0 && feeds.get(key) === feed) feeds.delete(key);
    stream.close();
  };
  // A screen that is cut off asks again, and is then told why.
  const readmit = async (): Promise<void> => {
    const now = await admit(call, links).catch(() => undefined);
    if (now?.key === audience.key) feed.audience = now;
    else leave();
  };
  const onChange = ({ scopes }: Announcement): void => {
    if (scopes.some((scope) => ACCESS_SCOPES.includes(scope))) void readmit();
  };

  const timer = setInterval(readmit, READMIT_MS);
  const unwatch = monitor.watch({
    ...filter,
    boards: boards?.split(',').filter(isBoard) ?? BOARDS,
    edgeIds: audience.global ? undefined : audience.listed?.edges.map(({ id }) => id),
  });
  manager.events.on('changed', onChange);
  services.stopping.addEventListener('abort', leave);
  stream.onClose(() => {
    clearInterval(timer);
    unwatch();
    manager.events.off('changed', onChange);
    services.stopping.removeEventListener('abort', leave);
    leave();
  });
}

/** These check access themselves, as they alone take a display link in place of an account. */
export function wallRoutes(links: DisplayLinks): ApiRoute[] {
  const feeds = new Map<string, WallFeed>();

  return [
    {
      method: 'POST',
      path: `${WALL}/session`,
      summary: "Exchange a display link's token for a cookie that opens the wall and nothing else",
      tag: 'wall',
      access: 'public',
      body: tokenSchema,
      async handle(call) {
        const { token } = parseInput(tokenSchema, call.request.body);
        const link = await links.use(managerOf(call.services, call.request).id, token);
        if (link instanceof ProblemError) throw link;
        keepLink(call, token);
      },
    },
    {
      method: 'GET',
      path: WALL,
      summary: "The wall's figures, for an account or a display link's cookie",
      tag: 'wall',
      access: 'public',
      // A screen tries its stream's query here first, because EventSource would not say why it was refused.
      query: streamSchema.shape,
      reply: envelopeOf(wallViewSchema),
      async handle(call) {
        const { services, request } = call;
        const manager = managerOf(services, request);
        const feed = new WallFeed(services, manager, await admit(call, links), parseInput(filterSchema, request.query));
        await Promise.all([monitorOf(services, manager.id).ready, feed.loadTrend()]);

        const view = feed.view();
        return {
          ...envelope(view),
          stale: view.silent || ['unreachable', 'password-refused'].includes(view.collector.state),
        };
      },
    },
    {
      method: 'GET',
      path: `${WALL}/events`,
      summary: "Server-Sent Events: the wall's figures as `view` whenever they change, and a `heartbeat` with the time",
      tag: 'wall',
      access: 'public',
      query: streamSchema.shape,
      replyType: 'text/event-stream',
      handle: (call) => openStream(call, links, feeds),
    },
  ];
}
