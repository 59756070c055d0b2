import * as z from 'zod';

import { defineAction } from '../../resource.ts';
import type { Difference } from '../../schema/difference.ts';
import { DLP, dlpCall } from './catalogues.ts';
import { unpublishedChanges } from './policy-schema.ts';
import { publishedPolicy, savedPolicy } from './policy.ts';
import { scanStatus } from './scans.ts';

interface PublishContext {
  changes: Difference[];
  /** Missing when it could not be read. */
  scanState: string | undefined;
}

function inWords({ kind, subject, fields }: Difference): string {
  const details = fields.map(({ label, before = 'none', after = 'none' }) => `${label} from ${before} to ${after}`);
  return kind === 'changed' ? `${subject}: ${details.join('; ')}.` : `${subject} is ${kind}.`;
}

function scanWarning(state: string | undefined): string[] {
  if (state === 'STOPPED') return [];
  const situation =
    { STARTED: 'A scan is running', PAUSED: 'A scan is paused' }[state ?? ''] ?? 'A scan may be running';
  return [`${situation}. Publishing restarts it from the beginning.`];
}

export const publishPolicy = defineAction<object, PublishContext>({
  ...DLP,
  name: 'data-security-publish',
  title: 'Publish the data security policy',
  route: '/data-security/policy/publish',
  run: dlpCall('PUT', '/policy/publish', 'guide'),
  schema: z.object({}),

  async context(read) {
    const [saved, published, status] = await Promise.all([
      read(savedPolicy),
      // A manager that has never published may have nothing to show.
      read(publishedPolicy).catch(() => undefined),
      read(scanStatus).catch(() => undefined),
    ]);
    return { changes: published ? unpublishedChanges(published, saved) : [], scanState: status?.currentScanState };
  },
  warnings: (_, { changes, scanState }) => [...scanWarning(scanState), ...changes.map(inWords)],
  verify: async (read) => unpublishedChanges(await read(publishedPolicy), await read(savedPolicy)).length === 0,
});
