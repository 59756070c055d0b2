import { createHash, type Hash } from 'node:crypto';

import { changeResultSchema, type ChangeResult } from '@parapet/model/api';
import {
  contentProblem,
  imageFormatOf,
  scriptFile,
  SIGNATURE_BYTES,
  type Upload,
} from '@parapet/model/resources/ssl-vpn/uploads';
import { interpret, type Reply } from '@parapet/vshield/client/manager-client';
import { ManagerError } from '@parapet/vshield/client/manager-error';
import { createdId } from '@parapet/vshield/client/read-reply';
import * as z from 'zod';

import { addressOf } from '../accounts/authenticate.ts';
import { MANAGER_ROOT, type AccountCall, type ApiRoute } from '../http/api-route.ts';
import { parseInput, ProblemError, toProblem } from '../http/problem.ts';
import { forward } from '../proxy/forward.ts';
import { asFormFile, peek, streamedBody, type StreamedBody } from '../proxy/streamed-body.ts';
import { writeQuery } from '../writes/change-routes.ts';
import { edgeIdOf, readImage } from './image-routes.ts';

const uploadQuery = z.strictObject({
  fileName: z.string().min(1).max(255).optional(),
  reason: writeQuery.shape.reason,
});

interface CheckedFile {
  name: string;
  body: StreamedBody;
}

async function checkFile({ request, response }: AccountCall, upload: Upload, name = 'upload'): Promise<CheckedFile> {
  const whole = streamedBody(request, response, 'application/octet-stream', upload.maxBytes);
  if (request.is('multipart'))
    throw new ProblemError('unsupported-type', 'Send the file itself as the body, not a form.');

  const { start, body } = await peek(whole, SIGNATURE_BYTES);
  const problem = contentProblem(upload, start);
  if (problem) throw new ProblemError('invalid', problem);

  // The manager goes by an image's extension, so that has to match its content.
  const format = upload.formats && imageFormatOf(start);
  return format
    ? { name: `${name.replace(/\.\w*$/, '')}.${format.extension}`, body: { ...body, type: format.type } }
    : { name, body };
}

async function* hashing(chunks: AsyncIterable<Buffer>, hash: Hash): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    hash.update(chunk);
    yield chunk;
  }
}

/** The digest of the image that the manager holds, `none` if it has none, or nothing if it cannot be read. */
async function heldDigest(call: AccountCall, { read }: Upload): Promise<string | undefined> {
  return (
    read &&
    readImage(call, read).then(
      (image) => createHash('sha256').update(image).digest('hex'),
      (error: unknown) => (toProblem(error).code === 'not-found' ? 'none' : undefined),
    )
  );
}

function scriptFileIdOf(reply: Reply): string {
  const id = createdId(reply, 'scriptFileId') ?? reply.root?.text.trim();
  if (!id || !/^[\w.-]{1,255}$/.test(id))
    throw new ManagerError('malformed', 'The manager did not say which id it gave the file.');
  return id;
}

/** Gives the id of the file, where the manager makes one. */
async function sendFile(
  call: AccountCall,
  upload: Upload,
  { name, body }: CheckedFile,
): Promise<{ id?: string | undefined; detail: string }> {
  const before = await heldDigest(call, upload);
  const hash = createHash('sha256');
  const form = asFormFile({ ...body, chunks: hashing(body.chunks, hash) }, upload.field, name);
  const params = { edgeId: edgeIdOf(call) };
  const reply = await interpret(
    await forward(call.manager.client, call.account, { call: upload.send, params, body: form }),
  );

  // A manager may convert an image, so any change counts, and only the old image staying put is a failure.
  const digest = hash.digest('hex');
  if (before !== undefined && before !== digest && (await heldDigest(call, upload)) === before)
    throw new ProblemError('not-applied', 'The manager accepted the image, but still shows what it had before.');

  const id = upload === scriptFile ? scriptFileIdOf(reply) : undefined;
  // The RSA file is key material, so its digest stays out of the journal. That of a script or an image is evidence.
  const evidence = upload.formats || id ? `, SHA-256 ${digest}` : '';
  return { id, detail: `${name}, ${body.length} bytes${evidence}${id ? `, stored as ${id}` : ''}.` };
}

export function uploadRoute(upload: Upload): ApiRoute {
  const title = `Upload SSL VPN ${upload.title.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())}`;

  return {
    method: 'POST',
    path: MANAGER_ROOT + upload.route,
    summary: `${title}. The body is the file, of at most ${upload.maxBytes} bytes`,
    tag: 'vpn',
    access: 'account',
    accountCheck: 'usual',
    query: uploadQuery.shape,
    reply: z.object({ change: changeResultSchema }),

    async handle(call): Promise<{ change: ChangeResult }> {
      const { manager, account, request } = call;
      const { fileName, reason } = parseInput(uploadQuery, request.query);
      const scopes = [edgeIdOf(call)];

      // The first bytes are awaited before the edge is locked. A bad file is refused after the role, and journalled.
      const file = checkFile(call, upload, fileName);
      await Promise.allSettled([file]);

      let id: string | undefined;
      const send = async (): Promise<{ detail: string }> => {
        const sent = await sendFile(call, upload, await file);
        id = sent.id;
        return sent;
      };
      const author = { account, address: addressOf(request) };
      const changeId = await manager.writes.relay(author, { title, area: 'vpn', scopes, reason, send });
      return { change: { changeId, outcome: 'applied', notes: [], steps: [{ id }] } };
    },
  };
}
