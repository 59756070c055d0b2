import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';

import { fieldsOf, isFields, type Fields } from '@parapet/model/schema/values';
import type { Credential } from '@parapet/vshield/client/manager-client';
import { decodeText } from '@parapet/vshield/xml/decode-text';

import { DEFAULT_MANAGER_ID, StartError } from '../settings.ts';
import type { ManagerFlags } from './options.ts';

const PATH_SETTINGS = ['dataDir', 'keyFile', 'tlsCert', 'tlsKey'];

/** A text file as editors on any system save it. */
async function readText(file: string, what: string): Promise<string> {
  try {
    const bytes = await readFile(file);
    return decodeText(bytes);
  } catch (error) {
    const missing = error instanceof Error && 'code' in error && error.code === 'ENOENT';
    throw new StartError(
      `Cannot read ${what} ${file}: ${missing ? 'there is no such file' : error instanceof Error ? error.message : ''}.`,
    );
  }
}

async function serviceAccount(
  user: unknown,
  password: string | undefined,
  passwordFile: string | undefined,
  hint: string,
): Promise<Credential | undefined> {
  if (user === undefined || user === '') return undefined;
  const secret = passwordFile ? (await readText(passwordFile, 'the password file')).replace(/\r?\n$/, '') : password;
  if (!secret) throw new StartError(`The service account ${String(user)} has no password. ${hint}`);
  return { user: String(user), password: secret };
}

function serviceAccountFromEnvironment(): Promise<Credential | undefined> {
  const {
    PARAPET_SERVICE_USER: user,
    PARAPET_SERVICE_PASSWORD: password,
    PARAPET_SERVICE_PASSWORD_FILE: file,
  } = process.env;
  return serviceAccount(user, password, file, 'Set PARAPET_SERVICE_PASSWORD or PARAPET_SERVICE_PASSWORD_FILE.');
}

/** The one manager that flags and variables describe. */
export async function managerFromFlags({ manager, ca, ...rest }: ManagerFlags): Promise<Fields> {
  const pem = ca === undefined ? undefined : await readText(ca, 'the authority');
  return {
    id: DEFAULT_MANAGER_ID,
    url: manager,
    ca: pem,
    ...rest,
    serviceAccount: await serviceAccountFromEnvironment(),
  };
}

async function managerFromFile(entry: unknown, locate: (path: unknown) => string | undefined): Promise<Fields> {
  const { ca, serviceUser, servicePasswordVariable, servicePasswordFile, ...rest } = fieldsOf(entry);
  if ('serviceAccount' in rest || 'servicePassword' in rest) {
    throw new StartError(
      'A password does not belong in the configuration file. Use servicePasswordVariable or servicePasswordFile.',
    );
  }

  const caFile = locate(ca);
  const password = typeof servicePasswordVariable === 'string' ? process.env[servicePasswordVariable] : undefined;
  const own = await serviceAccount(
    serviceUser,
    password,
    locate(servicePasswordFile),
    'Give servicePasswordFile, or servicePasswordVariable and set that variable.',
  );
  return {
    ...rest,
    ca: caFile && (await readText(caFile, 'the authority')),
    serviceAccount: own ?? (await serviceAccountFromEnvironment()),
  };
}

/** The settings in a JSON file, with its paths taken from the file's own folder. They are validated later, with the flags. */
export async function readConfigFile(file: string): Promise<Fields> {
  const text = await readText(file, 'the configuration file');
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = position && ` at line ${text.slice(0, Number(position)).split('\n').length}`;
    throw new StartError(`The configuration file ${file} is not valid JSON${line ?? ''}.`);
  }
  if (!isFields(parsed)) throw new StartError(`The configuration file ${file} must hold a JSON object.`);

  const locate = (path: unknown): string | undefined =>
    typeof path === 'string' ? resolve(dirname(file), path) : undefined;
  const settings = { ...parsed };
  for (const name of PATH_SETTINGS) settings[name] = locate(parsed[name]) ?? parsed[name];
  if (Array.isArray(parsed.managers))
    settings.managers = await Promise.all(parsed.managers.map((entry) => managerFromFile(entry, locate)));
  return settings;
}
