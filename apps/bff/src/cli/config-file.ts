import { dirname, resolve } from 'node:path';

import { fieldsOf, isFields, type Fields } from '@parapet/model/schema/values';
import { INVISIBLE, nameOfCharacter } from '@parapet/model/typed/characters';
import type { Credential } from '@parapet/vshield/client/credential-gate';

import { readNamedFile } from '../named-files.ts';
import { DEFAULT_MANAGER_ID, StartError } from '../settings.ts';
import { readAuthority } from '../tls-files.ts';
import type { ManagerFlags } from './options.ts';

const PATH_SETTINGS = ['dataDir', 'keyFile', 'tlsCert', 'tlsKey'];

/** The parser's own message can quote the file, and with it a secret, so the usual causes are named here. */
const JSON_MISTAKES: [RegExp, string][] = [
  [/[“”]\s*:/, ' It has curly quotes in place of straight ones.'],
  [/(^|\s)(\/\/|\/\*|#)/, ' JSON takes no comments.'],
  [/,\s*[\]}]/, ' JSON takes no comma before a closing bracket.'],
  [/[^\\]\\[^\\"]/, ' Write each backslash of a path twice.'],
];

/** Blank lines round it are an editor's. Spaces may be the password's own, so they stay, with a warning. */
async function readPassword(path: string): Promise<string> {
  const file = await readNamedFile(path, 'the password file');
  const lines = file
    .text()
    .split('\n')
    .filter((line) => line.trim() !== '');
  if (lines.length > 1) file.refuse(`it has ${lines.length} lines, and must hold only the password`);
  const password = lines[0] ?? file.refuse('it is blank');

  const [odd] = INVISIBLE.exec(password) ?? /^ | $/.exec(password) ?? [];
  const where = odd === ' ' ? 'begins or ends with' : 'contains';
  if (odd)
    console.error(`parapet: The password in ${path} ${where} ${nameOfCharacter(odd)}, which counts as part of it.`);
  return password;
}

async function serviceAccount(
  user: unknown,
  password: string | undefined,
  passwordFile: string | undefined,
  hint: string,
): Promise<Credential | undefined> {
  if (user === undefined || user === '') return undefined;
  const secret = passwordFile ? await readPassword(passwordFile) : password;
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
  const pem = ca === undefined ? undefined : await readAuthority(ca);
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

  for (const [name, path] of Object.entries({ ca, servicePasswordFile })) {
    if (path && typeof path !== 'string') throw new StartError(`Setting ${name}: give the path of one file.`);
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
    ca: caFile && (await readAuthority(caFile)),
    serviceAccount: own ?? (await serviceAccountFromEnvironment()),
  };
}

/** The settings in a JSON file, with its paths taken from the file's own folder. They are validated later, with the flags. */
export async function readConfigFile(file: string): Promise<Fields> {
  const text = (await readNamedFile(file, 'the configuration file')).text();
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = position && ` at line ${text.slice(0, Number(position)).split('\n').length}`;
    const hint = JSON_MISTAKES.find(([pattern]) => pattern.test(text))?.[1] ?? '';
    throw new StartError(`The configuration file ${file} is not valid JSON${line ?? ''}.${hint}`);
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
