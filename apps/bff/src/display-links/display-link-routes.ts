import {
  createdDisplayLinkSchema,
  DISPLAY_LINKS_ROUTE,
  DISPLAY_LINKS_SCOPE,
  displayLinkSchema,
  MAX_DISPLAY_LINKS,
  newDisplayLinkSchema,
  type CreatedDisplayLink,
} from '@parapet/model/resources/display-links/display-link';
import { wallPath } from '@parapet/model/resources/wall/wall-address';
import * as z from 'zod';

import { addressOf } from '../accounts/authenticate.ts';
import { envelope, envelopeOf, MANAGER_ROOT, type AccountCall, type ApiRoute } from '../http/api-route.ts';
import { invalidFields, parseInput, ProblemError } from '../http/problem.ts';
import type { Relayed } from '../writes/write-path.ts';
import type { DisplayLinks } from './display-links.ts';

const LINKS = MANAGER_ROOT + DISPLAY_LINKS_ROUTE;
const MAX_LIFE_MS = 3653 * 86_400_000;

function checkGlobal({ account }: AccountCall): void {
  if (!account.global)
    throw new ProblemError(
      'forbidden',
      'A display link shows the whole fleet, so links need an account with global scope.',
    );
}

/** The manager is not involved, but the role check, the lock and the journal are those of any other change. */
async function change(
  call: AccountCall,
  what: Pick<Relayed, 'title' | 'evenIfReadOnly'>,
  apply: () => Promise<string>,
): Promise<void> {
  await call.manager.writes.relay(
    { account: call.account, address: addressOf(call.request) },
    { ...what, area: 'displayLinks', scopes: [DISPLAY_LINKS_SCOPE], send: async () => ({ detail: await apply() }) },
  );
}

export function displayLinkRoutes(links: DisplayLinks): ApiRoute[] {
  return [
    {
      method: 'GET',
      path: LINKS,
      summary: 'The display links, without their tokens',
      tag: 'displayLinks',
      access: 'account',
      reply: envelopeOf(z.array(displayLinkSchema)),
      async handle(call) {
        checkGlobal(call);
        return envelope(await links.list(call.manager.id));
      },
    },
    {
      method: 'POST',
      path: LINKS,
      summary: 'Create a display link. Only this answer holds its token',
      tag: 'displayLinks',
      access: 'account',
      // A link outlasts its maker's account.
      accountCheck: 'afresh',
      body: newDisplayLinkSchema.partial({ showAddresses: true }),
      reply: envelopeOf(createdDisplayLinkSchema),
      async handle(call) {
        const { manager, account, request } = call;
        checkGlobal(call);
        const given = parseInput(newDisplayLinkSchema.partial({ showAddresses: true }), request.body);
        const wanted = { ...given, name: given.name.trim(), showAddresses: given.showAddresses ?? false };
        const lifeMs = given.expiresAt === undefined ? undefined : Date.parse(given.expiresAt) - Date.now();
        if (lifeMs !== undefined && (lifeMs <= 0 || lifeMs > MAX_LIFE_MS))
          throw invalidFields([{ path: 'expiresAt', message: 'Give a time within the next ten years, or none.' }]);
        let created: CreatedDisplayLink | undefined;

        await change(call, { title: `Create display link ${wanted.name}` }, async () => {
          const existing = await links.list(manager.id);
          if (existing.some(({ name }) => name.toLowerCase() === wanted.name.toLowerCase()))
            throw invalidFields([{ path: 'name', message: 'Another display link has this name.' }]);
          if (existing.length >= MAX_DISPLAY_LINKS)
            throw new ProblemError(
              'invalid',
              `A manager can have ${MAX_DISPLAY_LINKS} display links. Revoke one first.`,
            );

          const link = await links.create(account, wanted);
          created = { ...link, path: wallPath({ manager: manager.id }, link.token) };
          return `It ${link.showAddresses ? 'shows' : 'hides'} internal addresses${link.expiresAt ? `, and expires at ${link.expiresAt}` : ''}.`;
        });
        return envelope(created);
      },
    },
    {
      method: 'DELETE',
      path: `${LINKS}/{id}`,
      summary: 'Revoke a display link, and end the walls that use it',
      tag: 'displayLinks',
      access: 'account',
      async handle(call) {
        checkGlobal(call);
        const link = (await links.list(call.manager.id)).find(({ id }) => id === call.request.params.id);
        if (!link) throw new ProblemError('not-found', 'There is no such display link. It may have been revoked.');

        await change(call, { title: `Revoke display link ${link.name}`, evenIfReadOnly: true }, async () => {
          await links.revoke(link.id);
          return `${link.createdBy} created it at ${link.createdAt}.`;
        });
      },
    },
  ];
}
