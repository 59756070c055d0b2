import * as z from 'zod';

import { choice, flag } from '../../schema/fields.ts';

const LEVELS = {
  emergency: 'Emergency',
  alert: 'Alert',
  critical: 'Critical',
  error: 'Error',
  warning: 'Warning',
  notice: 'Notice',
  info: 'Info',
  debug: 'Debug',
};

/** The `logging` element of a service on an edge. */
export const serviceLoggingSchema = z.object({
  enable: flag(false, { label: 'Log' }),
  logLevel: choice(LEVELS, { absent: 'info' }),
});
