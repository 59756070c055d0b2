/** The findings of a whole fleet, as the API gives them. */
import * as z from 'zod';

import { FINDING_KINDS, SEVERITIES, type Finding, type FindingKind } from './findings.ts';

/** The most findings listed for one firewall or scope. The most severe are kept. */
export const MAX_LISTED_FINDINGS = 200;

const KINDS = Object.keys(FINDING_KINDS).filter((kind): kind is FindingKind => kind in FINDING_KINDS);

const translatesSchema = z.enum(['dnat', 'snat', 'virtual-server']).optional();

const ruleSchema = z.object({
  id: z.string(),
  name: z.string().optional(),
  action: z.enum(['accept', 'deny', 'unknown']),
  position: z.number().optional(),
  generated: z.boolean().optional(),
  translates: translatesSchema,
});

const packetSchema = z.object({
  protocol: z.string(),
  source: z.string(),
  destination: z.string(),
  sourcePort: z.number().optional(),
  port: z.number().optional(),
  icmpType: z.number().optional(),
  arrivesOn: z.string().optional(),
  leavesOn: z.string().optional(),
  direction: z.enum(['in', 'out']).optional(),
  translatedDestination: z.string().optional(),
  translatedPort: z.number().optional(),
});

export interface NamedFinding extends Finding {
  objectName?: string | undefined;
}

const findingSchema: z.ZodType<NamedFinding> = z.object({
  kind: z.enum(KINDS),
  severity: z.enum(SEVERITIES),
  ruleId: z.string().optional(),
  ruleName: z.string().optional(),
  position: z.number().optional(),
  translates: translatesSchema,
  objectId: z.string().optional(),
  objectName: z.string().optional(),
  message: z.string(),
  responsible: z.array(ruleSchema),
  moreResponsible: z.boolean().optional(),
  example: packetSchema.optional(),
});

export const reportSchema = z.object({
  /** `unread` may come with the findings of an earlier reading. */
  status: z.enum(['complete', 'too-complex', 'unread']),
  /** Why the status is not `complete`. */
  problem: z.string().optional(),
  /** What was left out of a complete analysis. */
  notes: z.array(z.string()),
  rows: z.array(findingSchema),
});

const placeSchema = reportSchema.extend({
  id: z.string(),
  name: z.string(),
  tenant: z.string().optional(),
  datacenter: z.string().optional(),
  readAt: z.iso.datetime(),
});

export const fleetFindingsSchema = z.object({
  /** Edges and App firewall contexts together. */
  total: z.number(),
  read: z.number(),
  edges: z.array(placeSchema),
  contexts: z.array(placeSchema),
  /** The global scope and the datacenters, once every firewall has been tried. */
  scopes: z.array(placeSchema),
});

export type Report = z.output<typeof reportSchema>;
export type PlaceReport = z.output<typeof placeSchema>;
export type FleetFindings = z.output<typeof fleetFindingsSchema>;

export const fleetFindings = { route: '/fleet/findings', row: findingSchema };
