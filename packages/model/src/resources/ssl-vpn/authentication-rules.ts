import { errorsUnder, type Problems } from '../../schema/problems.ts';
import type { FieldError } from '../../schema/validate.ts';
import { fieldsOf, type Fields } from '../../schema/values.ts';
import {
  SERVER_TYPES,
  type Authentication,
  type AuthServer,
  type LocalUser,
  type PasswordPolicy,
} from './authentication-schemas.ts';

export const MAX_AUTH_SERVERS = 4;
export const LDAP_PORTS = { plain: 389, tls: 636 };

type ServerField = keyof AuthServer;

interface ServerKind {
  /** What a new server of this kind starts with. */
  defaults: Partial<AuthServer>;
  required: ServerField[];
  optional?: ServerField[];
  /** An edge takes only one. */
  single?: boolean;
}

function directory(loginAttributeName: string): ServerKind {
  return {
    defaults: {
      port: LDAP_PORTS.tls,
      timeOut: 10,
      enableSsl: true,
      loginAttributeName,
      searchFilter: 'objectClass=*',
      enabled: true,
    },
    // The guide's default port for TLS is a misprint, so the port is always sent.
    required: ['ip', 'port', 'searchBase'],
    optional: ['bindDomainName', 'bindPassword'],
  };
}

export const SERVER_KINDS: Readonly<Record<string, ServerKind>> = {
  ad: directory('sAMAccountName'),
  ldap: directory('uid'),
  radius: { defaults: { port: 1812, timeOut: 10, retryCount: 3 }, required: ['ip', 'secret'], optional: ['nasIp'] },
  rsa: { defaults: { timeOut: 60 }, required: ['sourceIp'], single: true },
  local: {
    defaults: { enabled: true },
    required: [],
    optional: ['passwordPolicy', 'accountLockoutPolicy'],
    single: true,
  },
};

const OF_EVERY_KIND = ['handle', 'type', 'order', 'terminateSessionOnAuthFails'];

function fieldsOfKind({ defaults, required, optional = [] }: ServerKind): string[] {
  return [...OF_EVERY_KIND, ...Object.keys(defaults), ...required, ...optional];
}

/** A new server of another kind, with what was typed for `server` as far as that kind has the same fields. */
export function asKind(type: string, server: Fields = {}): Fields {
  const kind = SERVER_KINDS[type];
  const untouched: Fields = SERVER_KINDS[String(server.type)]?.defaults ?? {};
  const known = kind ? fieldsOfKind(kind) : [];
  // A port belongs to its protocol, so it is kept only between the two kinds of directory.
  const keepsPort = kind?.defaults.port === untouched.port;
  const typed = Object.entries(server).filter(
    ([field, value]) => known.includes(field) && value !== untouched[field] && (field !== 'port' || keepsPort),
  );
  return { ...kind?.defaults, ...Object.fromEntries(typed), type };
}

export function allServers({ passwordAuthentication }: Authentication): AuthServer[] {
  return [...passwordAuthentication.primaryAuthServers, ...passwordAuthentication.secondaryAuthServer];
}

export function activeServers({ passwordAuthentication }: Authentication): AuthServer[] {
  return passwordAuthentication.primaryAuthServers.filter(({ enabled }) => enabled !== false);
}

function isGiven(value: unknown): boolean {
  return value !== undefined && fieldsOf(value).isSet !== false;
}

function policyProblems(policy: PasswordPolicy): Problems {
  const { minLength, maxLength, minAlphabets = 0, minDigits = 0, minSpecialChar = 0 } = policy;
  const least = Math.max(minLength, minAlphabets + minDigits + minSpecialChar);
  return {
    'passwordPolicy.maxLength': maxLength < least ? `The other rules need at least ${least} characters.` : undefined,
    'passwordPolicy.expiryNotification':
      policy.expiryNotification > policy.passwordLifeTime ? 'This is longer than a password lasts.' : undefined,
  };
}

function serverProblems(server: AuthServer, earlier: AuthServer[]): Problems {
  const kind = Object.hasOwn(SERVER_KINDS, server.type) ? SERVER_KINDS[server.type] : undefined;
  if (!kind) return {};

  const known = fieldsOfKind(kind);
  const name = SERVER_TYPES[server.type];
  const problems: Problems = server.passwordPolicy ? policyProblems(server.passwordPolicy) : {};

  for (const [field, value] of Object.entries(server))
    if (isGiven(value) && !known.includes(field)) problems[field] = `This does not apply to ${name}.`;
  for (const field of kind.required) if (!isGiven(server[field])) problems[field] = 'This is required.';

  if (server.bindDomainName && !server.bindPassword?.isSet) problems.bindPassword = 'The bind DN needs its password.';
  if (kind.single && earlier.some(({ type }) => type === server.type))
    problems.type = `${name} can be listed only once.`;
  return problems;
}

export function checkAuthentication(authentication: Authentication): FieldError[] {
  const { primaryAuthServers: primary, secondaryAuthServer: secondary } = authentication.passwordAuthentication;
  const servers = allServers(authentication);

  const ofServers = servers.flatMap((server, index) => {
    const path =
      index < primary.length ? `primaryAuthServers.${index}` : `secondaryAuthServer.${index - primary.length}`;
    return errorsUnder(`passwordAuthentication.${path}`, serverProblems(server, servers.slice(0, index)));
  });
  const ofLists = errorsUnder('passwordAuthentication', {
    primaryAuthServers:
      servers.length > MAX_AUTH_SERVERS
        ? `An edge takes at most ${MAX_AUTH_SERVERS} servers, counting the second check.`
        : undefined,
    secondaryAuthServer: secondary.length > 1 ? 'An edge takes only one second check.' : undefined,
  });
  return [...ofLists, ...ofServers];
}

export function authenticationWarnings(before: Authentication, after: Authentication): string[] {
  const has = (authentication: Authentication, test: (server: AuthServer) => boolean): boolean =>
    allServers(authentication).some(test);
  const gains = (test: (server: AuthServer) => boolean): boolean => has(after, test) && !has(before, test);
  const secondChecks = ({ passwordAuthentication }: Authentication): number =>
    passwordAuthentication.secondaryAuthServer.length;

  return [
    activeServers(before).length > 0 && activeServers(after).length === 0 && 'Nobody will be able to sign in.',
    secondChecks(after) < secondChecks(before) && 'One password alone will be enough to sign in.',
    gains(({ type }) => type === 'rsa') && 'The manager refuses an RSA server until its file has been uploaded.',
    gains(({ type, enableSsl }) => (type === 'ad' || type === 'ldap') && !enableSsl) &&
      'Without TLS, users’ passwords cross the network to the directory in clear.',
  ].filter((warning) => warning !== false);
}

function passwordProblem(password: string, userId: string, policy: PasswordPolicy): string | undefined {
  const countOf = (pattern: RegExp): number => password.match(pattern)?.length ?? 0;
  const needs = [
    password.length < policy.minLength && `at least ${policy.minLength} characters`,
    password.length > policy.maxLength && `at most ${policy.maxLength} characters`,
    countOf(/\p{L}/gu) < (policy.minAlphabets ?? 0) && `${policy.minAlphabets} or more letters`,
    countOf(/\d/g) < (policy.minDigits ?? 0) && `${policy.minDigits} or more digits`,
    countOf(/[^\p{L}\d]/gu) < (policy.minSpecialChar ?? 0) && `${policy.minSpecialChar} or more symbols`,
    !policy.allowUserIdWithinPassword && userId !== '' && password.includes(userId) && 'no user name in it',
  ].filter((need) => need !== false);
  return needs.length > 0 ? `The password policy asks for ${needs.join(', ')}.` : undefined;
}

export function userProblems(user: LocalUser, others: LocalUser[], authentication: Authentication): Problems {
  const policy = allServers(authentication).find(({ type }) => type === 'local')?.passwordPolicy;
  const { value } = user.password;
  return {
    userId: others.some(({ userId }) => userId === user.userId) ? 'Another user has this name.' : undefined,
    password: value && policy ? passwordProblem(value, user.userId, policy) : undefined,
  };
}
