#!/usr/bin/env node
import { Command } from 'commander';

import { VERSION } from '../services.ts';
import { StartError } from '../settings.ts';
import { StorageOutage } from '../storage/outage.ts';
import { auditCommand } from './audit.ts';
import { backupCommand } from './backup.ts';
import { demoCommand } from './demo.ts';
import { doctorCommand } from './doctor.ts';
import { keyCommand } from './key.ts';
import { reviewCommand } from './review.ts';
import { serveCommand } from './serve.ts';
import { simulateCommand } from './simulate.ts';

const program = new Command('parapet')
  .description('A web console for VMware vShield Manager 5.1 to 5.5')
  .version(VERSION)
  .addCommand(demoCommand())
  .addCommand(serveCommand())
  .addCommand(simulateCommand())
  .addCommand(doctorCommand())
  .addCommand(reviewCommand())
  .addCommand(auditCommand())
  .addCommand(backupCommand())
  .addCommand(keyCommand());

try {
  await program.parseAsync();
} catch (error) {
  // A system error, such as a folder that cannot be written, names its own cause.
  const expected =
    error instanceof StartError || error instanceof StorageOutage || (error instanceof Error && 'code' in error);
  console.error(expected ? `parapet: ${error.message}` : error);
  process.exit(1);
}
