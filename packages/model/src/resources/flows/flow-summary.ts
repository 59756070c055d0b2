/** The JSON of `M/flows/{contextId}`, which the BFF puts together from the manager's pages. */
import * as z from 'zod';

import { dateOrTime, endOf } from '../../period.ts';
import { flowSchema, flowTypeSchema } from './flow.ts';

/** The most flows that one summary reads. */
export const MAX_FLOWS = 200_000;
/** The most flows that it lists. */
export const MAX_LISTED_FLOWS = 2000;
export const MAX_RANGE_DAYS = 366;

const MAX_MINUTES = MAX_RANGE_DAYS * 24 * 60;
const TIME_MESSAGE = 'Give a date, an ISO time, or a time in milliseconds since 1970.';
const MINUTES_MESSAGE = `Give a whole number of minutes, for up to ${MAX_RANGE_DAYS} days.`;

const time = (parse: (text: string) => number): z.ZodType<number | undefined, string | undefined> =>
  z
    .string()
    .refine((text) => /^\d{1,14}$/.test(text) || dateOrTime.safeParse(text).success, TIME_MESSAGE)
    .transform((text) => (/^\d+$/.test(text) ? Number(text) : parse(text)))
    .optional();
const exactly = z.string().max(100).optional();

export const flowQueryFields = {
  flowType: flowTypeSchema.default('TCP_UDP'),
  minutes: z.coerce
    .number({ error: MINUTES_MESSAGE })
    .int(MINUTES_MESSAGE)
    .min(1, MINUTES_MESSAGE)
    .max(MAX_MINUTES, MINUTES_MESSAGE)
    .default(24 * 60),
  from: time(Date.parse),
  to: time(endOf),
  verdict: z.enum(['allowed', 'blocked']).optional(),
  source: exactly,
  destination: exactly,
  service: exactly,
};

export const flowQuerySchema = z.object(flowQueryFields).superRefine(({ from, to }, context) => {
  const refuse = (message: string): void => context.addIssue({ code: 'custom', path: ['to'], message });
  if (from === undefined && to === undefined) return;
  if (from === undefined || to === undefined) refuse('Give both “from” and “to”, or neither.');
  else if (to <= from) refuse('The range must end after it begins.');
  else if (to - from > MAX_MINUTES * 60_000) refuse(`A range can be up to ${MAX_RANGE_DAYS} days long.`);
});

export type FlowQuery = z.output<typeof flowQuerySchema>;

/** In sessions, of which every flow counts at least one. */
const tallySchema = z.object({ allowed: z.number(), blocked: z.number(), bytes: z.number() });
const rankedSchema = tallySchema.extend({ key: z.string() });

export type Tally = z.output<typeof tallySchema>;
export type Ranked = z.output<typeof rankedSchema>;

export const flowSummarySchema = z.object({
  /** False while pages are still being read. The figures are those so far. */
  done: z.boolean(),
  from: z.number(),
  to: z.number(),
  read: z.number(),
  /** How many flows the manager says that the range has. */
  total: z.number().optional(),
  /** Why flows are missing: Parapet's limit, or pages that ended before the manager's total. */
  cutShort: z.enum(['limit', 'manager']).optional(),
  /** The earliest and latest start among the flows that were read. */
  covered: z.object({ from: z.number(), to: z.number() }).optional(),
  /** How many of them pass the filters. Everything below is about those. */
  matched: z.number(),
  totals: tallySchema,
  bucketMs: z.number(),
  overTime: z.array(tallySchema.extend({ time: z.number() })),
  topSources: z.array(rankedSchema),
  topDestinations: z.array(rankedSchema),
  topServices: z.array(rankedSchema),
  /** There were too many different values to count them all, so the top lists may count low. */
  approximate: z.boolean(),
  /** The newest, first. */
  flows: z.array(flowSchema),
});

export type FlowSummary = z.output<typeof flowSummarySchema>;
