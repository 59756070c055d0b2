import Papa from 'papaparse';
import * as z from 'zod';

import { defineReport, defineView } from '../../resource.ts';
import { DLP, dlpCall } from './catalogues.ts';

export const scanDetailsText = defineReport({
  ...DLP,
  name: 'data-security-scan-details-text',
  title: 'Details of a scan, as the manager words them',
  route: '/data-security/scans/{scanId}/details-text',
  read: dlpCall('GET', '/scan/{scanId}/detailsascsv', 'nsx'),
  root: [],
  plainText: true,
  schema: z.string(),
});

const scannedVmSchema = z.object({
  id: z.string(),
  name: z.string(),
  status: z.string(),
  violationCount: z.number().optional(),
});

export type ScannedVm = z.output<typeof scannedVmSchema>;

function countIn(cell = ''): number | undefined {
  return /^\s*\d+\s*$/.test(cell) ? Number(cell) : undefined;
}

/** Only the order of the columns is known, and not whether a header comes first. */
export function parseScanDetails(csv: string): ScannedVm[] {
  const { data, errors } = Papa.parse<string[]>(csv.replaceAll(/\r\n?/g, '\n'), {
    delimiter: ',',
    skipEmptyLines: 'greedy',
  });
  const short = data.findIndex((cells) => cells.length < 4);
  const broken = errors[0]?.row ?? short;
  if (broken !== -1) throw new SyntaxError(`Row ${broken + 1} of the manager's CSV does not have a VM's four columns.`);

  const [id = '', , , count] = data[0] ?? [];
  const headed = countIn(count) === undefined && !/\d/.test(id);
  const rows = data.slice(headed ? 1 : 0);
  const odd = rows.find(
    ([, , status = '', found = '']) => !status.trim() || (found.trim() && countIn(found) === undefined),
  );
  if (odd)
    throw new SyntaxError(
      `Row ${data.indexOf(odd) + 1} of the manager's CSV is not a VM's id, name, status and count.`,
    );

  return rows.map(([vm = '', name = '', status = '', violations]) => ({
    id: vm.trim(),
    name,
    status: status.trim(),
    violationCount: countIn(violations),
  }));
}

export const scanDetails = defineView({
  ...DLP,
  name: 'data-security-scan-details',
  title: 'The VMs of a past scan',
  route: '/data-security/scans/{scanId}/details',
  /** With a `problem`, the manager's text could not be read, and `vms` says nothing. */
  schema: z.object({ vms: z.array(scannedVmSchema), problem: z.string().optional() }),
  async derive(read, params) {
    const csv = await read(scanDetailsText, params);
    try {
      return { vms: parseScanDetails(csv) };
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      return { vms: [], problem: error.message };
    }
  },
});
