import { edgeOf } from '../edges/edge-access.ts';
import { NO_CONTENT, ok, route, type Request, type Route } from '../http/route.ts';
import { invalid, notFound } from '../refusal.ts';
import { CONFIG } from './config-routes.ts';
import { sslVpnState, type UploadedFile } from './ssl-vpn-state.ts';

const ICON = { field: 'icon', extensions: ['ico'] };

const IMAGE_KINDS = new Map([
  ['portallogo', { field: 'layoutFile', extensions: ['jpg', 'jpeg', 'png', 'gif'] }],
  ['phatbanner', { field: 'banner', extensions: ['bmp'] }],
  ['connecticon', ICON],
  ['disconnecticon', ICON],
  ['desktopicon', ICON],
  ['erroricon', ICON],
]);

async function fileOf({ headers, body }: Request, field: string): Promise<UploadedFile> {
  const type = headers['content-type'] ?? '';
  if (!type.startsWith('multipart/form-data')) throw invalid('The content type must be multipart/form-data.');

  const form = await new Response(new Uint8Array(body), { headers: { 'content-type': type } }).formData().catch(() => {
    throw invalid('The form cannot be read.');
  });
  const file = form.get(field);
  if (file === null || typeof file === 'string' || file.size === 0) throw invalid(`The form has no file in ${field}.`);
  return { name: file.name, bytes: Buffer.from(await file.arrayBuffer()) };
}

export const uploadRoutes: Route[] = [
  route(`POST ${CONFIG}/auth/settings/rsaconfigfile`, 'security', async (request) => {
    sslVpnState(edgeOf(request)).rsaFile = await fileOf(request, 'file');
    return NO_CONTENT;
  }),

  route(`POST ${CONFIG}/script/file`, 'security', async (request) => {
    const { scriptFiles } = sslVpnState(edgeOf(request));
    const file = await fileOf(request, 'file');
    const id = request.estate.nextId('logonlogoffscriptfile');
    scriptFiles.set(id, file);
    return ok(id);
  }),

  ...[...IMAGE_KINDS].flatMap(([kind, { field, extensions }]) => [
    route(`POST ${CONFIG}/layout/images/${kind}`, 'security', async (request) => {
      const { images } = sslVpnState(edgeOf(request));
      const file = await fileOf(request, field);
      if (!extensions.includes(file.name.split('.').at(-1)?.toLowerCase() ?? ''))
        throw invalid(`The ${kind} must be a file of type ${extensions.join(', ')}.`);
      images.set(kind, file);
      return NO_CONTENT;
    }),

    route(`GET ${CONFIG}/layout/images/${kind}`, 'read', (request) => {
      const file = sslVpnState(edgeOf(request)).images.get(kind);
      if (!file) throw notFound(kind);
      return { ...ok(file.bytes), headers: { 'content-type': 'application/octet-stream' } };
    }),
  ]),
];
