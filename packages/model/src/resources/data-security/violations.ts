import * as z from 'zod';

import { defineReport, type ReportResource } from '../../resource.ts';
import { field, list } from '../../schema/fields.ts';
import { DLP, dlpCall } from './catalogues.ts';

const IN_CONTEXT = '/data-security/contexts/{contextId}';

const contextId = z
  .string()
  .regex(/^[a-z]{1,40}-[a-z]?\d{1,18}$/, 'Give the vCenter id of a datacenter, cluster, pool, port group or VM.')
  .refine((id) => !id.startsWith('host-'), 'The manager does not report violations by host.');

const regulationRef = z.object({ id: field(z.string(), { elements: ['id', 'objectId'] }), name: z.string() });
const place = z.object({ name: z.string() });

/** A calendar with its time in milliseconds, or else plain text. */
const moment = z.object({ time: z.number().optional(), text: field(z.string().optional(), { innerText: true }) });

const countSchema = z.object({ regulation: regulationRef, violationCount: z.number() });

const fileSchema = z.object({
  identifier: z.string(),
  /** A guest chose it, so it may hold anything. */
  fileName: z.string(),
  fileLastModifiedTime: moment,
  vm: place,
  cluster: place,
  dataCenter: place,
  violations: list(
    z.object({
      regulation: regulationRef,
      violationCount: z.number().optional(),
      firstViolationReportedTime: moment,
      lastViolationReportedTime: moment,
    }),
    { item: 'ViolationInfo' },
  ),
});

export type ViolationCount = z.output<typeof countSchema>;
export type ViolatingFile = z.output<typeof fileSchema>;

export const violationCounts = defineReport({
  ...DLP,
  name: 'data-security-violations',
  title: 'Violations by regulation',
  route: '/data-security/violations',
  read: dlpCall('GET', '/violations/', 'other-edition'),
  root: 'list',
  schema: list(countSchema, { item: 'Violations' }),
});

export const violatingFiles = defineReport({
  ...DLP,
  name: 'data-security-violating-files',
  title: 'Violating files',
  route: '/data-security/violating-files',
  cacheSeconds: 30,
  read: dlpCall('GET', '/violatingfiles', 'nsx'),
  root: 'ViolatingFiles',
  within: ['dataPage'],
  paging: { start: 'startindex', size: 'pagesize', pageSize: 1024, mayCountPages: true },
  schema: list(fileSchema, { item: 'ViolatingFile', key: 'identifier' }),
});

function inContext<Data>(whole: ReportResource<Data>, segment: string, path: string): ReportResource<Data> {
  return {
    ...whole,
    name: `${whole.name}-in-context`,
    title: `${whole.title} in one place`,
    route: `${IN_CONTEXT}/${segment}`,
    params: { contextId },
    read: dlpCall('GET', `${path}/{contextId}`, 'client'),
  };
}

export const violationCountsIn = inContext(violationCounts, 'violations', '/violations');
export const violatingFilesIn = inContext(violatingFiles, 'violating-files', '/violatingfiles');

/** As ISO text, which sorts and which spreadsheets read, unless the manager gave text of its own. */
export function momentText({ time, text }: z.output<typeof moment>): string | undefined {
  const date = new Date(time ?? Number.NaN);
  return Number.isNaN(date.getTime()) ? text?.trim() || undefined : date.toISOString();
}

export function lastReported({ violations }: ViolatingFile): string | undefined {
  return violations
    .flatMap((violation) => momentText(violation.lastViolationReportedTime) ?? [])
    .toSorted()
    .at(-1);
}

export function regulationsOf({ violations }: ViolatingFile): string[] {
  return violations.map(({ regulation }) => regulation.name);
}

/** The columns of the table and of both exports. */
export const FILE_COLUMNS = {
  file: { header: 'File', value: (file: ViolatingFile): string => file.fileName },
  vm: { header: 'VM', value: (file: ViolatingFile): string => file.vm.name },
  cluster: { header: 'Cluster', value: (file: ViolatingFile): string => file.cluster.name },
  datacenter: { header: 'Datacenter', value: (file: ViolatingFile): string => file.dataCenter.name },
  regulations: { header: 'Regulations', value: (file: ViolatingFile): string => regulationsOf(file).join('; ') },
  modified: {
    header: 'Modified',
    value: (file: ViolatingFile): string | undefined => momentText(file.fileLastModifiedTime),
  },
  reported: { header: 'Last reported', value: lastReported },
};
