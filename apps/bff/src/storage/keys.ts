import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';
import { mkdir, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, isAbsolute, relative } from 'node:path';

import { readNamedFile } from '../named-files.ts';
import { StartError } from '../settings.ts';

const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Hashes and seals with keys derived from one secret, a different one for each purpose. */
export class Keys {
  readonly #secret: Buffer;
  readonly #derived = new Map<string, Buffer>();

  constructor(secret: Buffer = randomBytes(KEY_BYTES)) {
    this.#secret = secret;
  }

  /** Tells keys apart, and reveals nothing of one. */
  get fingerprint(): string {
    return this.hash('fingerprint', '');
  }

  hash(purpose: string, content: string | Buffer): string {
    return createHmac('sha256', this.#key(`hash ${purpose}`))
      .update(content)
      .digest('base64url');
  }

  seal(purpose: string, text: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.#key(`seal ${purpose}`), nonce);
    return Buffer.concat([nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString('base64url');
  }

  /** Nothing, if it was sealed under another key or has been altered. */
  open(purpose: string, sealed: string): string | undefined {
    const bytes = Buffer.from(sealed, 'base64url');
    try {
      const decipher = createDecipheriv('aes-256-gcm', this.#key(`seal ${purpose}`), bytes.subarray(0, NONCE_BYTES));
      decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
      return Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]).toString();
    } catch {
      return undefined;
    }
  }

  #key(purpose: string): Buffer {
    const key = this.#derived.get(purpose) ?? Buffer.from(hkdfSync('sha256', this.#secret, '', purpose, KEY_BYTES));
    this.#derived.set(purpose, key);
    return key;
  }
}

const PROCESS_KEYS = new Keys();

/** Nothing, if there is no such file. Without a name, the keys last as long as the process. */
export async function findKeys(keyFile: string | undefined, dataDir?: string): Promise<Keys | undefined> {
  if (keyFile === undefined) return PROCESS_KEYS;

  const fromData = dataDir === undefined ? '..' : relative(dataDir, keyFile);
  if (!fromData.startsWith('..') && !isAbsolute(fromData)) {
    throw new StartError(
      `The key file ${keyFile} is inside the data folder, where a copy of the data would carry it. Put it elsewhere with --key-file.`,
    );
  }
  const failure = await stat(keyFile).then(
    () => undefined,
    (error: NodeJS.ErrnoException) => error.code,
  );
  return failure === 'ENOENT' ? undefined : readKeys(keyFile);
}

/** Reads the key file, making it first if there is none. */
export async function loadKeys(keyFile: string | undefined, dataDir: string | undefined): Promise<Keys> {
  return (await findKeys(keyFile, dataDir)) ?? makeKeys(String(keyFile));
}

async function readKeys(keyFile: string): Promise<Keys> {
  const text = (await readNamedFile(keyFile, 'the key file')).text();
  if (!/^[\da-f]{64}$/i.test(text.trim())) throw new StartError(`The key file ${keyFile} must hold 64 hex digits.`);
  return new Keys(Buffer.from(text.trim(), 'hex'));
}

async function makeKeys(keyFile: string): Promise<Keys> {
  try {
    await mkdir(dirname(keyFile), { recursive: true, mode: 0o700 });
    // It has to be on disk before the database depends on it.
    await writeFile(keyFile, `${randomBytes(KEY_BYTES).toString('hex')}\n`, { mode: 0o600, flag: 'wx', flush: true });
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    // A full disk leaves an empty file, which would be refused ever after.
    if ('syscall' in error && error.syscall === 'write') await rm(keyFile, { force: true });
    // Another console may be starting too. Whoever wrote first wins.
    if (error.code !== 'EEXIST') throw new StartError(`Cannot make the key file ${keyFile}: ${error.message}.`);
  }
  return readKeys(keyFile);
}
