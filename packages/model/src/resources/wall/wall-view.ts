/** All that a wall is told. Its size does not grow with the fleet. Times are in milliseconds, on the BFF's clock. */
import * as z from 'zod';

import { fleetStateSchema, HEALTHS, trendPointSchema } from '../../monitoring.ts';
import { serviceStateSchema } from '../fleet/service-state.ts';

export const WALL_HEARTBEAT_MS = 3000;

/** Up to this many edges, each has a tile with its name. */
export const NAMED_TILES = 40;
export const LIST_ROWS = 6;

/** Missing until the figure has first been read. */
const ageSchema = z
  .object({
    /** The oldest reading that counts, or the newest if all are too old. */
    at: z.number(),
    /** After this, no reading is current. */
    currentUntil: z.number(),
    /** Edges that the figure leaves out, as their reading is too old, has failed or is still to come. */
    missing: z.number(),
  })
  .optional();

const countsSchema = z.record(z.enum(HEALTHS), z.number());
const rankingSchema = z.array(z.object({ name: z.string(), value: z.number() }));

const servicesSchema = z.object({
  age: ageSchema,
  counts: z.record(serviceStateSchema, z.number()),
  /** Of their tunnels or pool members. */
  parts: z.number(),
  partsUp: z.number(),
  /** The worst. */
  rows: z.array(
    z.object({
      name: z.string(),
      edge: z.string(),
      state: serviceStateSchema,
      parts: z.number(),
      partsUp: z.number().optional(),
      address: z.string().optional(),
    }),
  ),
});

export const wallViewSchema = z.object({
  version: z.string(),
  manager: z.string(),
  collector: fleetStateSchema.shape.collector.pick({ state: true, since: true, answeredAt: true }),
  /** The manager has not answered for longer than health stays current, whatever the collector last said. */
  silent: z.boolean(),
  alerts: z.object({ open: z.number(), critical: z.number(), newest: z.string().optional() }),
  health: z.object({
    age: ageSchema,
    counts: countsSchema,
    /** The worst. */
    tiles: z.array(z.object({ name: z.string(), place: z.string(), status: z.enum(HEALTHS) })),
    datacenters: z.array(z.object({ name: z.string(), counts: countsSchema })),
  }),
  traffic: z.object({ age: ageSchema, inKbps: z.number(), outKbps: z.number(), busiest: rankingSchema }),
  connections: z.object({ age: ageSchema, count: z.number() }),
  sites: servicesSchema,
  sslVpn: z.object({ age: ageSchema, sessions: z.number(), busiest: rankingSchema }),
  virtualServers: servicesSchema.extend({ sessions: z.number(), busiest: rankingSchema }),
  certificates: z.object({
    age: ageSchema,
    expired: z.number(),
    expiring: z.number(),
    rows: z.array(z.object({ name: z.string(), edge: z.string(), expiresAt: z.number() })),
  }),
  blockedFlows: z
    .object({
      age: ageSchema,
      minutes: z.number(),
      blocked: z.number(),
      bySpoofGuard: z.number(),
      complete: z.boolean(),
    })
    .optional(),
  scan: z.object({ age: ageSchema, state: z.string() }).optional(),
  systemEvents: z
    .object({
      age: ageSchema,
      rows: z.array(
        z.object({ at: z.number().optional(), edge: z.string(), severity: z.string().optional(), message: z.string() }),
      ),
    })
    .optional(),
  /** The last hour. */
  trend: z
    .object({
      stepSeconds: z.number(),
      points: z.array(trendPointSchema.pick({ at: true, inKbps: true, outKbps: true })),
    })
    .optional(),
});

export type WallView = z.output<typeof wallViewSchema>;
export type Age = z.output<typeof ageSchema>;
export type Ranking = z.output<typeof rankingSchema>;
export type ServiceSummary = z.output<typeof servicesSchema>;
