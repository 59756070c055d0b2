import { DEMO_PASSWORD, SERVICE_USER } from '@parapet/simulator/seed/seed-estate';
import { startSimulator } from '@parapet/simulator/simulator';
import { onTestFinished } from 'vitest';

import { examine } from '../src/doctor/examine.ts';
import { ReadOnlyClient } from '../src/doctor/read-only-client.ts';
import { managerSettingsSchema } from '../src/settings.ts';

export async function testSimulator(options) {
  const simulator = await startSimulator(options);
  onTestFinished(() => simulator.stop());
  return simulator;
}

export async function examineSimulator({ url, fingerprint }, { manager, account, objects = 3 } = {}) {
  const settings = managerSettingsSchema.parse({ id: 'default', url, fingerprint, ...manager });
  const client = new ReadOnlyClient(settings);
  onTestFinished(() => client.close());
  const report = await examine(client, settings, { user: SERVICE_USER, password: DEMO_PASSWORD, ...account }, objects);
  return {
    client,
    report,
    check: (name) => report.checks.findLast((check) => check.name === name),
    read: (name) => report.reads.find(({ resource }) => resource === name),
  };
}
