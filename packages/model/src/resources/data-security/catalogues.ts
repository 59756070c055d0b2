/** What a policy can choose from. Ids differ from one manager to the next, so they are always looked up. */
import * as z from 'zod';

import { call, defineReport, type Call, type Evidence } from '../../resource.ts';
import { field, flag, list, text } from '../../schema/fields.ts';
import { strayCharacters } from '../../typed/cautions.ts';

/** Publishing restarts a scan and a scan changes the violations, so all of Data Security is one scope. */
export const DLP = { area: 'dataSecurity', scopes: (): string[] => ['data-security'] } as const;

export function dlpCall(method: Call['method'], path: string, evidence: Evidence, root?: string): Call {
  return call(method, `/api/2.0/dlp${path}`, evidence, { root });
}

const classificationSchema = z.object({
  id: z.string(),
  name: z.string().optional(),
  providerName: z.string().optional(),
  description: z.string().optional(),
  customizable: flag(false),
});

const regulationSchema = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string().optional(),
  classifications: list(classificationSchema, { item: 'Classification', key: 'id' }),
});

export type Regulation = z.output<typeof regulationSchema>;

export const regulations = defineReport({
  ...DLP,
  name: 'data-security-regulations',
  title: 'Regulations',
  route: '/data-security/regulations',
  scopes: () => ['inventory'],
  cacheSeconds: 300,
  read: dlpCall('GET', '/regulation', 'guide'),
  root: 'set',
  schema: list(regulationSchema, { item: 'Regulation', key: 'id' }),
});

export const MAX_PATTERN_LENGTH = 2000;

/** The scanner's dialect is not known, so what JavaScript cannot compile is not refused. */
function patternCaution(pattern: string): string | undefined {
  if (/[\r\n]/.test(pattern)) return 'It has a line end in it, which then has to be in the file too.';
  try {
    RegExp(pattern);
    return strayCharacters(pattern);
  } catch {
    return 'Parapet cannot read it as a regular expression. If the scanner cannot either, it finds nothing.';
  }
}

export const classificationValueSchema = z.object({
  id: text(),
  // The id decides it, and the title of a difference names it already.
  classification: field(classificationSchema, { volatile: true }),
  value: text({ label: 'Pattern', mono: true, caution: patternCaution }, MAX_PATTERN_LENGTH),
});

export type ClassificationValue = z.output<typeof classificationValueSchema>;

export const customClassifications = defineReport({
  ...DLP,
  name: 'data-security-classification-values',
  title: 'Classifications that take a pattern',
  route: '/data-security/classification-values',
  read: dlpCall('GET', '/classificationvalue', 'guide'),
  root: 'set',
  schema: list(classificationValueSchema, { item: 'ClassificationValue', key: 'id' }),
});

export const INVENTORY_ITEMS = ['EnhancedInfo', 'basicinfo'];

const inventoryList = list(
  z.object({ objectId: z.string(), name: z.string(), objectTypeName: z.string().optional() }),
  {
    item: INVENTORY_ITEMS,
    key: 'objectId',
  },
);

export const excludableAreas = defineReport({
  ...DLP,
  name: 'data-security-areas',
  title: 'Datacenters, clusters and resource pools',
  route: '/data-security/areas',
  cacheSeconds: 60,
  read: dlpCall('GET', '/excludableareas', 'nsx'),
  root: 'set',
  schema: inventoryList,
});

function groupList(kind: 'included' | 'excluded'): typeof excludableAreas {
  return defineReport({
    ...DLP,
    name: `data-security-${kind}-groups`,
    title: `Security groups ${kind} by the policy`,
    route: `/data-security/${kind}-groups`,
    read: dlpCall('GET', `/policy/${kind}securitygroups`, 'nsx'),
    root: 'set',
    schema: inventoryList,
  });
}

export const includedGroups = groupList('included');
export const excludedGroups = groupList('excluded');
