import * as z from 'zod';

import { choice, flag } from '../../schema/fields.ts';

export const LOG_LEVELS = {
  debug: 'Debug',
  info: 'Info',
  notice: 'Notice',
  warning: 'Warning',
  error: 'Error',
  critical: 'Critical',
  alert: 'Alert',
  emergency: 'Emergency',
};

/** Here the switch is `enable`, where everything else has `enabled`. */
export const serviceLoggingSchema = z.object({
  enable: flag(false, { label: 'Log' }),
  logLevel: choice(LOG_LEVELS, { absent: 'info' }),
});

export function describeLogging({ enable, logLevel }: z.output<typeof serviceLoggingSchema>): string {
  return enable ? `On, from level ${logLevel}` : 'Off';
}
