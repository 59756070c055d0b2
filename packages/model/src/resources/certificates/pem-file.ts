import { MAX_PEM_LENGTH } from './pem.ts';

/** UTF-16 takes two bytes for each character. */
const MAX_FILE_BYTES = 2 * MAX_PEM_LENGTH;

const BLOCK = /-----BEGIN ([A-Z\d ]{1,40})-----(?:[^-]|-(?!-))*-----END \1-----/g;

interface ChosenFile {
  name: string;
  size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** The PEM blocks of a file whose label ends in `label`. A bundle holds both a key and certificates, for two fields. */
export async function readPemFile(file: ChosenFile, label: string): Promise<string> {
  if (file.size === 0) throw new Error(`${file.name} is empty.`);
  if (file.size > MAX_FILE_BYTES) throw new Error(`${file.name} is larger than ${MAX_FILE_BYTES / 1024} kB.`);

  // PEM is ASCII, so this undoes UTF-16 and UTF-32 in either byte order.
  const bytes = new Uint8Array(await file.arrayBuffer()).filter((byte) => byte !== 0);
  const text = new TextDecoder().decode(bytes).replaceAll(/\r\n?/g, '\n');

  const blocks = [...text.matchAll(BLOCK)];
  if (blocks.length < text.split('-----BEGIN').length - 1) throw new Error(`${file.name} is cut off or damaged.`);

  const wanted = blocks.filter(([, found]) => found?.endsWith(label)).map(([block]) => `${block}\n`);
  if (wanted.length > 0) return wanted.join('');
  throw new Error(
    blocks.length > 0
      ? `${file.name} holds no ${label} block.`
      : `${file.name} is not PEM text. Convert a DER or PKCS #12 file to PEM first.`,
  );
}
