import { statePart, type Estate } from '../estate.ts';
import { inventoryOf, machinesOf, type Machine } from '../objects/inventory.ts';
import { objectsOf } from '../objects/object-store.ts';
import { randomSource } from '../seed/random.ts';
import { node, type Node } from '../xml.ts';

export const DLP = '/api/2.0/dlp';
const DAY = 86_400_000;

export interface Policy {
  regulations: string[];
  /** Patterns by the id of their value. */
  patterns: Map<string, string>;
  includedSecurityGroups: string[];
  excludedSecurityGroups: string[];
  excludedAreas: string[];
  fileFilters: Node;
  updatedAt: number;
  updatedBy: string;
}

export interface ViolatingFile {
  id: string;
  name: string;
  machine: Machine;
  regulations: string[];
  modifiedAt: number;
  reportedAt: number;
}

export interface PastScan {
  id: string;
  startTime: number;
  endTime: number;
  policy: Policy;
  vms: { machine: Machine; status: string; violations: number }[];
}

export interface DlpState {
  saved: Policy;
  published: Policy;
  /** Missing when stopped. `resumedAt` is missing when paused. */
  scan?: { startTime: number; workedMs: number; resumedAt?: number | undefined } | undefined;
  /** Oldest first. */
  past: PastScan[];
  files: ViolatingFile[];
  /** How long a host takes over one VM. */
  vmMs: number;
  /** Takes `startindex` on violating files as a page number, as one source has it. */
  countsPages: boolean;
}

/** The ids of everything that a machine lies in, itself included. */
export function placesOf(estate: Estate, machine: Machine): string[] {
  const purpose = machine.role.startsWith('lab') ? 'lab' : 'compute';
  const near = [...inventoryOf(estate).values()].filter(({ datacenterId }) => datacenterId === machine.datacenterId);
  const cluster = near.find(({ name }) => name.endsWith(`${purpose}-cluster`));
  const pool = purpose === 'compute' ? near.find(({ typeName }) => typeName === 'ResourcePool') : undefined;
  return [cluster?.id ?? '', pool?.id ?? '', machine.id, machine.portGroupId, machine.datacenterId, 'group-d1'];
}

export function machinesUnder(estate: Estate, policy: Policy): Machine[] {
  const membersOf = (groups: string[]): string[] => groups.flatMap((id) => objectsOf(estate).get(id)?.members ?? []);
  const included = new Set(
    policy.includedSecurityGroups.length > 0 ? membersOf(policy.includedSecurityGroups) : ['group-d1'],
  );
  const excluded = new Set([...membersOf(policy.excludedSecurityGroups), ...policy.excludedAreas]);

  return machinesOf(estate).filter((machine) => {
    const places = placesOf(estate, machine);
    return places.some((id) => included.has(id)) && !places.some((id) => excluded.has(id));
  });
}

export function violationsOn(files: readonly ViolatingFile[], machine: Machine): number {
  return files.reduce((sum, file) => sum + (file.machine === machine ? file.regulations.length : 0), 0);
}

const FINDS: [folder: string, stem: string, extension: string, regulations: string[]][] = [
  [String.raw`D:\Exports\Orders`, 'orders', 'csv', ['60']],
  [String.raw`C:\inetpub\logs\checkout`, 'debug', 'txt', ['60']],
  [String.raw`C:\Users\Public\Documents`, 'refunds', 'xlsx', ['60', '63']],
  [String.raw`E:\Shares\HR\Payroll`, 'starters', 'xlsx', ['62']],
  [String.raw`D:\Backups\Billing`, 'mandates', 'pdf', ['63']],
  [String.raw`C:\Temp`, 'customer accounts', 'docx', ['60', '64']],
];

export function seedFiles(estate: Estate, count: number): ViolatingFile[] {
  const random = randomSource('violating files');
  const machines = machinesOf(estate).filter(({ role }) => /^(db|app|web-01|jump)/.test(role));

  return Array.from({ length: count }, (_, index): ViolatingFile[] => {
    // A few machines hold most of the files.
    const machine = machines.at(-1 - Math.floor(random.next() ** 2 * machines.length));
    const find = random.pick(FINDS);
    if (!machine || !find) return [];

    const [folder, stem, extension, regulations] = find;
    const name = `${folder}\\${stem}-${1001 + index}.${extension}`;
    const modifiedAt = Date.now() - Math.floor((3 + random.next() * 400) * DAY);
    const reportedAt = Date.now() - Math.floor(random.next() * 2 * DAY);
    return [{ id: String(index + 1), name, machine, regulations, modifiedAt, reportedAt }];
  }).flat();
}

export const dlpOf = statePart((estate: Estate): DlpState => {
  const now = Date.now();
  const published: Policy = {
    regulations: ['60', '62', '63', '64'],
    patterns: new Map([['5', String.raw`ACC-\d{8}`]]),
    includedSecurityGroups: [],
    excludedSecurityGroups: [],
    excludedAreas: [...inventoryOf(estate).values()]
      .filter(({ name }) => name.endsWith('lab-cluster'))
      .map(({ id }) => id),
    fileFilters: node('fileFilters', {
      scanAllFiles: false,
      sizeLessThanBytes: 50_000_000,
      extensionsIncluded: true,
      extensions: 'csv,doc,docx,pdf,txt,xls,xlsx',
    }),
    updatedAt: now - 9 * DAY,
    updatedBy: 'security',
  };
  const files = seedFiles(estate, 140);

  const past = [5, 4, 3, 2, 1].map((weeksAgo): PastScan => {
    const policy = { ...published, regulations: published.regulations.slice(0, weeksAgo > 3 ? 2 : 4) };
    const known = files
      .slice(weeksAgo * 12)
      .filter((file) => file.regulations.every((id) => policy.regulations.includes(id)));
    const startTime = now - weeksAgo * 7 * DAY;
    const vms = machinesUnder(estate, policy).map((machine) => ({
      machine,
      status: 'COMPLETED',
      violations: violationsOn(known, machine),
    }));
    return { id: String(26 - weeksAgo), startTime, endTime: startTime + (1 + weeksAgo / 5) * DAY, policy, vms };
  });

  return {
    published,
    // Someone has added a regulation and not yet published it.
    saved: { ...published, regulations: [...published.regulations, '74'], updatedAt: now - DAY },
    scan: { startTime: now - 400_000, workedMs: 400_000, resumedAt: now },
    past,
    files,
    vmMs: 120_000,
    countsPages: false,
  };
});
