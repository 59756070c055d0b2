import { canonicalUser } from '@parapet/model/resources/accounts/user-id';
import { ROLE_IDS } from '@parapet/model/roles';
import { normaliseFingerprint } from '@parapet/vshield/client/tls-agent';
import * as z from 'zod';

export const DEFAULT_MANAGER_ID = 'default';

function isManagerUrl(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url?.protocol === 'https:' && url.href === `${url.origin}/`;
}

const seconds = z.number().positive().max(86_400);
const count = z.int().positive().max(1000);

const listedRole = z.strictObject({
  user: z.string().trim().min(1).max(255),
  role: z.enum(ROLE_IDS, `use one of ${ROLE_IDS.join(', ')}`),
  global: z.boolean().default(false),
});

export const managerSettingsSchema = z.strictObject({
  id: z.string().regex(/^[a-z\d][a-z\d-]{0,39}$/, 'use up to 40 lower-case letters, digits and hyphens'),
  name: z.string().min(1).max(80).optional(),
  url: z.string().refine(isManagerUrl, 'give https://host or https://host:port, with no path and no account'),
  fingerprint: z.string().refine(normaliseFingerprint, 'a SHA-256 fingerprint has 64 hex digits').optional(),
  /** PEM text. The command line and the configuration file name a file instead. */
  ca: z.string().includes('BEGIN CERTIFICATE', 'the file holds no PEM certificate').optional(),
  legacyTls: z.boolean().default(false),
  trustMaskedSecrets: z.boolean().default(false),
  serviceAccount: z.strictObject({ user: z.string().min(1), password: z.string().min(1) }).optional(),
  /** For accounts whose role the manager does not tell. */
  roles: z
    .array(listedRole, 'give a list such as [{ "user": "ana@CORP", "role": "auditor" }]')
    .max(10_000)
    .refine(
      (roles) => new Set(roles.map(({ user }) => canonicalUser(user).toLowerCase())).size === roles.length,
      'a user is named twice',
    )
    .default([]),
  maxCalls: count.default(8),
  backgroundCalls: count.default(4),
  backgroundCallsPerSecond: count.default(20),
  /** Between two reads of the edge list. The collector's other intervals are multiples of it. */
  pollSeconds: z.number().min(0.1).max(3600).default(10),
  readSeconds: seconds.default(30),
  writeSeconds: seconds.default(120),
  slowSeconds: seconds.default(1200),
});

export const settingsSchema = z.strictObject({
  managers: z
    .array(managerSettingsSchema)
    .min(1)
    .refine(
      (managers) => new Set(managers.map(({ id }) => id)).size === managers.length,
      'two managers have the same id',
    ),
  host: z.string().min(1).default('127.0.0.1'),
  port: z.int().min(0).max(65_535).default(7470),
  /** Without them, nothing is kept. */
  dataDir: z.string().min(1).optional(),
  /** In place of SQLite in the data folder, for several replicas. */
  database: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'give a URL such as postgres://user@host/parapet')
    .optional(),
  keyFile: z.string().min(1).optional(),
  /** Files. */
  tlsCert: z.string().min(1).optional(),
  tlsKey: z.string().min(1).optional(),
  behindProxy: z.boolean().default(false),
  readOnly: z.boolean().default(false),
  rawXml: z.boolean().default(false),
  /** Alerts are posted here. The URL may hold a secret, so it is never logged. */
  alertWebhook: z.url({ protocol: /^https?$/, error: 'give an http:// or https:// URL' }).optional(),
  logLevel: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  sessionIdleMinutes: z.number().positive().default(30),
  sessionMaxHours: z.number().positive().default(12),
  recheckSeconds: seconds.default(180),
  /** Just over the half hour after which most directories forget a wrong password. */
  refusedRetryMinutes: z.number().positive().max(525_600).default(35),
  historyDays: z.number().positive().max(36_500).default(400),
  historySweepMinutes: z.number().positive().max(10_080).default(15),
  cacheMegabytes: z.int().positive().default(64),
});

export type ManagerSettings = z.output<typeof managerSettingsSchema>;
export type Settings = z.output<typeof settingsSchema>;

/** A fault in how Parapet was started. The command prints its message, with no stack. */
export class StartError extends Error {
  override name = 'StartError';
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

export function parseSettings(input: unknown): Settings {
  const { data: settings, error } = settingsSchema.safeParse(input);
  if (!settings) {
    throw new StartError(
      error.issues.map(({ path, message }) => `Setting ${path.join('.') || 'names'}: ${message}.`).join('\n'),
    );
  }

  if (!settings.tlsCert !== !settings.tlsKey) throw new StartError('Give --tls-cert and --tls-key together.');
  if (!isLoopback(settings.host) && !settings.tlsCert && !settings.behindProxy) {
    throw new StartError(
      `Parapet takes no passwords over plain HTTP. To listen on ${settings.host}, give --tls-cert and --tls-key, or --behind-proxy if a proxy in front of it serves HTTPS.`,
    );
  }
  return settings;
}
