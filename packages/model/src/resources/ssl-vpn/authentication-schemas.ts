/** Who may sign in: local users, and the servers that check passwords. */
import * as z from 'zod';

import { ipAddress } from '../../network/fields.ts';
import {
  choice,
  field,
  flag,
  handle,
  integer,
  list,
  owned,
  secret,
  text,
  type FieldMeta,
} from '../../schema/fields.ts';
import { hiddenCharacters as caution, hiddenCharactersOrQuotes } from '../../typed/cautions.ts';

export const MAX_PASSWORD_LENGTH = 63;

export const userList = list(
  z.object({
    objectId: owned(),
    userId: text({ label: 'User name', caution }),
    // Every user has one, though a read of users leaves it out. Nobody has shown that a write without it keeps it.
    password: secret(
      { required: true, secret: { hiddenWhen: () => true } },
      z.string().max(MAX_PASSWORD_LENGTH, `Use at most ${MAX_PASSWORD_LENGTH} characters.`),
    ),
    firstName: text().optional(),
    lastName: text().optional(),
    description: text().optional(),
    disableUserAccount: flag(false, { label: 'Disabled' }),
    passwordNeverExpires: flag(false),
    allowChangePassword: field(
      z.object({ changePasswordOnNextLogin: flag(false, { label: 'Must change it at the next sign-in' }) }).optional(),
      { label: 'May change the password', keepEmpty: true },
    ),
  }),
  { item: 'user', key: 'objectId', noun: 'user', title: ({ userId }) => userId },
);

export type LocalUser = z.output<typeof userList>[number];

export const SERVER_TYPES: Readonly<Record<string, string>> = {
  ad: 'Active Directory',
  ldap: 'LDAP',
  radius: 'RADIUS',
  rsa: 'RSA SecurID',
  local: 'Local users',
};

const passwordPolicySchema = z.object({
  minLength: integer(1, MAX_PASSWORD_LENGTH, { label: 'Minimum length', absent: 1 }),
  maxLength: integer(1, MAX_PASSWORD_LENGTH, { label: 'Maximum length', absent: MAX_PASSWORD_LENGTH }),
  minAlphabets: integer(0, MAX_PASSWORD_LENGTH, { label: 'Minimum letters' }).optional(),
  minDigits: integer(0, MAX_PASSWORD_LENGTH, { label: 'Minimum digits' }).optional(),
  minSpecialChar: integer(0, MAX_PASSWORD_LENGTH, { label: 'Minimum symbols' }).optional(),
  allowUserIdWithinPassword: flag(false, { label: 'May contain the user name' }),
  passwordLifeTime: integer(1, 9999, { label: 'Expires after', unit: 'days', absent: 30 }),
  expiryNotification: integer(1, 9999, { label: 'Expiry notice', unit: 'days', absent: 25 }),
});

export type PasswordPolicy = z.output<typeof passwordPolicySchema>;

const lockoutPolicySchema = z.object({
  retryCount: integer(1, 999, { label: 'Failed attempts', absent: 3 }),
  retryDuration: integer(1, 9999, { label: 'Within', unit: 'days', absent: 2 }),
  lockoutDuration: integer(1, 9999, { label: 'Locked for', unit: 'days', absent: 2 }),
});

const sharedSecret = z.string().max(255, 'Use at most 255 characters.');

/** A switch that only the edge's own list of users has, so that it is not told as "off" for another kind of server. */
const ofLocalUsers: FieldMeta = { keepEmpty: true, omit: ({ type }) => type !== 'local' };

/** All five kinds in one shape. `type` chooses the element, and which of the other fields apply. */
const authServerSchema = z.object({
  handle: handle(),
  type: choice(SERVER_TYPES, { omit: true }),
  // A manager that numbers its servers must not be sent the old numbers with a new order.
  order: owned({ volatile: true, omit: true }),
  ip: ipAddress({ label: 'Address' }).optional(),
  port: integer(1, 65_535, { defaulted: true }).optional(),
  timeOut: integer(1, 3600, { label: 'Timeout', unit: 's', defaulted: true }).optional(),
  enableSsl: field(z.boolean().optional(), { label: 'Use TLS' }),
  searchBase: text({ caution }, 1024).optional(),
  bindDomainName: text(
    { label: 'Bind DN', caution, help: 'The account that searches. Empty means anonymous.' },
    1024,
  ).optional(),
  bindPassword: secret(
    { secret: { boundTo: ['ip', 'bindDomainName'], hiddenWhen: (server) => Boolean(server.bindDomainName) } },
    sharedSecret,
  ).optional(),
  loginAttributeName: text({ label: 'Login attribute', caution, defaulted: true }).optional(),
  searchFilter: text({ caution, defaulted: true }, 1024).optional(),
  secret: secret(
    {
      label: 'Shared secret',
      caution: hiddenCharactersOrQuotes,
      secret: { boundTo: ['ip'], hiddenWhen: (server) => server.type === 'radius' },
    },
    sharedSecret,
  ).optional(),
  nasIp: ipAddress({ label: 'NAS address', defaulted: true }).optional(),
  retryCount: integer(0, 99, { label: 'Retries', defaulted: true }).optional(),
  sourceIp: ipAddress({ label: 'Source address', help: 'The edge’s address towards the RSA server.' }).optional(),
  enabled: z.boolean().optional(),
  passwordPolicy: field(passwordPolicySchema.optional(), ofLocalUsers),
  accountLockoutPolicy: field(lockoutPolicySchema.optional(), { label: 'Lock accounts', ...ofLocalUsers }),
  terminateSessionOnAuthFails: field(z.boolean().optional(), { label: 'End the session if this check fails' }),
});

export type AuthServer = z.output<typeof authServerSchema>;

export function describeAuthServer({ type, ip }: AuthServer): string {
  return [SERVER_TYPES[type] ?? type, ip].filter(Boolean).join(' ');
}

/** Servers are written under their Java class names, and may be read back under short ones. */
function elementsOf(kind: string): string[] {
  return [`com.vmware.vshield.edge.sslvpn.dto.${kind}AuthServerDto`, `${kind.toLowerCase()}AuthServer`];
}

const variants = {
  field: 'type',
  elements: Object.fromEntries(['Ad', 'Ldap', 'Radius', 'Rsa', 'Local'].map((k) => [k.toLowerCase(), elementsOf(k)])),
};

const servers = { variants, key: 'handle', title: describeAuthServer };

export const authenticationSchema = z.object({
  passwordAuthentication: z.object({
    authenticationTimeout: integer(1, 1440, { label: 'Time to sign in', unit: 'min', absent: 1 }),
    primaryAuthServers: list(authServerSchema, { ...servers, ordered: true, noun: 'server' }),
    secondaryAuthServer: list(authServerSchema, { ...servers, noun: 'second check' }),
  }),
});

export type Authentication = z.output<typeof authenticationSchema>;
