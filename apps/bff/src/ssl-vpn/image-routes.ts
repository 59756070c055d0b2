import type { Call } from '@parapet/model/resource';
import { imageFormatOf, type Upload } from '@parapet/model/resources/ssl-vpn/uploads';
import { interpret } from '@parapet/vshield/client/manager-client';
import type { RawReply } from '@parapet/vshield/client/transport';
import * as z from 'zod';

import { MANAGER_ROOT, type AccountCall, type ApiRoute } from '../http/api-route.ts';
import { parseInput, ProblemError } from '../http/problem.ts';
import { forward } from '../proxy/forward.ts';

/** An image that was put there by other means may be larger than Parapet would upload. */
const MAX_IMAGE_BYTES = 16_000_000;

const pathSchema = z.object({ edgeId: z.string().regex(/^[\w-]{1,64}$/, 'This is not the id of an edge.') });

export function edgeIdOf({ request }: AccountCall): string {
  return parseInput(pathSchema, request.params).edgeId;
}

export async function readImage(call: AccountCall, read: Call): Promise<Buffer> {
  const params = { edgeId: edgeIdOf(call) };
  const ask = (accept: string): Promise<RawReply> =>
    forward(call.manager.client, call.account, {
      call: read,
      params,
      headers: { accept },
      maxReplyBytes: MAX_IMAGE_BYTES,
    });

  // Errors can be read only if XML was asked for, but a strict manager may then refuse to send an image.
  const first = await ask('application/xml');
  const reply = first.status === 406 ? await ask('*/*') : first;
  if (reply.status === 200 && imageFormatOf(reply.body)) return reply.body;

  await interpret(reply);
  throw new ProblemError('manager-failed', 'What the manager sent is not an image.');
}

/** The type comes from the first bytes and never from the manager, so nothing served here can run as a page. */
export function imageRoutes({ title, route, read }: Upload): ApiRoute[] {
  if (!read) return [];
  return [
    {
      method: 'GET',
      path: MANAGER_ROOT + route,
      summary: title,
      tag: 'vpn',
      access: 'account',
      replyType: 'image/*',
      async handle(call) {
        const image = await readImage(call, read);
        call.response
          .set({
            'Content-Type': imageFormatOf(image)?.type,
            'X-Content-Type-Options': 'nosniff',
            'Content-Security-Policy': "default-src 'none'; sandbox",
          })
          .send(image);
      },
    },
  ];
}
