/** The files that SSL VPN takes. The BFF streams them, so they have routes of their own and no schema. */
import { call, type Call } from '../../resource.ts';
import { SSL_VPN_CONFIG, SSL_VPN_ROUTE } from './ssl-vpn.ts';

export interface ImageFormat {
  name: string;
  extension: string;
  type: string;
  /** The bytes that every such file starts with. */
  signature: readonly number[];
}

const PNG = { name: 'PNG', extension: 'png', type: 'image/png', signature: [0x89, 0x50, 0x4e, 0x47] };
const JPEG = { name: 'JPEG', extension: 'jpg', type: 'image/jpeg', signature: [0xff, 0xd8, 0xff] };
const GIF = { name: 'GIF', extension: 'gif', type: 'image/gif', signature: [0x47, 0x49, 0x46, 0x38] };
const BMP = { name: 'BMP', extension: 'bmp', type: 'image/bmp', signature: [0x42, 0x4d] };
const ICO = { name: 'ICO', extension: 'ico', type: 'image/x-icon', signature: [0, 0, 1, 0] };

export const SIGNATURE_BYTES = 4;

/** None of these can carry a script, as SVG can. */
export function imageFormatOf(start: Uint8Array): ImageFormat | undefined {
  return [PNG, JPEG, GIF, BMP, ICO].find(({ signature }) => signature.every((byte, index) => start[index] === byte));
}

export interface Upload {
  title: string;
  route: string;
  send: Call;
  /** The field of the form that the manager expects the file in. */
  field: string;
  maxBytes: number;
  /** Without them, any content is taken. */
  formats?: readonly ImageFormat[];
  read?: Call;
}

function image(kind: string, title: string, field: string, formats: ImageFormat[]): Upload {
  const path = `${SSL_VPN_CONFIG}/layout/images/${kind}`;
  return {
    title,
    route: `${SSL_VPN_ROUTE}/portal/images/${kind}`,
    send: call('POST', path, 'guide'),
    read: call('GET', path, 'nsx'),
    field,
    maxBytes: 2_000_000,
    formats,
  };
}

export const portalLogo = image('portallogo', 'Portal logo', 'layoutFile', [PNG, JPEG, GIF]);

export const portalImages: readonly Upload[] = [
  portalLogo,
  image('phatbanner', 'Client banner', 'banner', [BMP]),
  image('connecticon', 'Connected icon', 'icon', [ICO]),
  image('disconnecticon', 'Disconnected icon', 'icon', [ICO]),
  image('erroricon', 'Error icon', 'icon', [ICO]),
  image('desktopicon', 'Desktop icon', 'icon', [ICO]),
];

export const rsaFile: Upload = {
  title: 'RSA configuration file',
  route: `${SSL_VPN_ROUTE}/authentication/rsa-file`,
  send: call('POST', `${SSL_VPN_CONFIG}/auth/settings/rsaconfigfile`, 'guide'),
  field: 'file',
  maxBytes: 100_000,
};

export const scriptFile: Upload = {
  title: 'Script file',
  route: `${SSL_VPN_ROUTE}/script-files`,
  send: call('POST', `${SSL_VPN_CONFIG}/script/file`, 'nsx'),
  field: 'file',
  maxBytes: 1_000_000,
};

/** `PNG, JPEG or GIF` */
export function describeFormats(formats: readonly ImageFormat[]): string {
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(formats.map(({ name }) => name));
}

/** What is wrong with a file that starts with these bytes, or nothing. */
export function contentProblem({ title, formats }: Upload, start: Uint8Array): string | undefined {
  if (start.length === 0) return 'The file is empty.';
  const found = imageFormatOf(start);
  if (!formats || (found && formats.includes(found))) return undefined;
  return `The ${title.toLowerCase()} has to be ${describeFormats(formats)}, and this file is ${found?.name ?? 'not'}.`;
}
