import * as z from 'zod';

import { call, defineAction, defineReport } from '../../resource.ts';
import { field, list } from '../../schema/fields.ts';

/** Parapet's own view of the way to a manager. */
export const MANAGER_STATUS_ROUTE = '/manager/status';

export const managerStatusSchema = z.object({
  address: z.string(),
  reachable: z.boolean(),
  /** Why not. */
  problem: z.string().optional(),
  latencyMs: z.number().optional(),
  /** How far the manager's clock is ahead of Parapet's. */
  clockAheadSeconds: z.number().optional(),
  trust: z.enum(['fingerprint', 'authority', 'system']),
  legacyTls: z.boolean(),
  rawXml: z.boolean(),
});

export type ManagerStatus = z.output<typeof managerStatusSchema>;

const attribute = field(z.string().optional(), { attribute: true });

export const apiVersions = defineReport({
  name: 'manager-versions',
  title: 'API versions',
  route: '/manager/versions',
  area: 'managerSettings',
  cacheSeconds: 60,
  read: call('GET', '/api/versions', 'client'),
  root: 'versions',
  // The guide has the number in `version`, and a client reads it from `value`.
  schema: list(
    z.object({
      version: attribute,
      value: attribute,
      module: list(z.object({ name: attribute, baseUri: attribute, version: attribute })),
    }),
    { item: 'version' },
  ),
});

export const gatherSupportLog = defineAction({
  name: 'manager-support-log',
  title: "Gather the manager's support log",
  route: '/manager/support-log',
  area: 'managerSettings',
  // It takes minutes, and must not hold up changes to the settings.
  scopes: () => ['manager-support-log'],
  run: call('GET', '/api/2.0/global/techSupportLogs', 'guide', { slow: true }),
  schema: z.object({}),
  result: { root: [], plainText: true, schema: z.string() },
  warnings: () => ['The manager writes the file to its own disk. The API gives its path, and cannot download it.'],
});
