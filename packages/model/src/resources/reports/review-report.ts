/** What the page and the BFF agree on about a review report. */
import * as z from 'zod';

import { currentTime } from '../../clock.ts';

export const REPORT_ROUTE = '/review-report';
export const REPORT_FORMATS = ['html', 'csv', 'json'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

/** Says how many parts the report will have. Each starts with its number, so a reader can show progress. */
export const PARTS_HEADER = 'Parapet-Report-Parts';
export const PART_NUMBERS: Readonly<Record<ReportFormat, RegExp>> = {
  html: /<section id="part-(\d+)"/g,
  csv: /\r\n(\d+),/g,
  json: /\n\{"number":(\d+),/g,
};

export const REQUIREMENTS = {
  '1.2.2': 'Change control',
  '1.2.5': 'Allowed services',
  '1.2.6': 'Insecure services',
  '1.2.7': 'Six-monthly review',
  '1.3.1': 'Restricted inbound traffic',
  '1.3.2': 'Restricted outbound traffic',
  '1.4.2': 'Restricted traffic from untrusted networks',
};
export type Requirement = keyof typeof REQUIREMENTS;

const day = z.iso.date('Give a date such as 2026-01-31.');
const name = z.string().min(1).max(255).optional();

export const reportQuerySchema = z.object({
  datacenterId: name,
  tenant: name,
  edgeId: name,
  /** Whole days in UTC, both included. */
  from: day.optional(),
  to: day.optional(),
  /** Reads every rule's counters, at a call each, to find rules without hits. */
  hits: z.enum(['true', 'false'], 'Use true or false.').default('false'),
  format: z.enum(REPORT_FORMATS).default('html'),
});

export type ReportQuery = z.output<typeof reportQuerySchema>;

export interface Period {
  from: string;
  to: string;
}

/** The six months that end with a day, which is today by default. */
export function sixMonthsTo(to = new Date(currentTime()).toISOString().slice(0, 10)): Period {
  const start = new Date(to);
  const dayOfMonth = start.getUTCDate();
  start.setUTCMonth(start.getUTCMonth() - 6);
  // A shorter month has spilled into the next.
  if (start.getUTCDate() !== dayOfMonth) start.setUTCDate(0);
  return { from: start.toISOString().slice(0, 10), to };
}
