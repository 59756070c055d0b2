import * as z from 'zod';

import { rethrowProgramError } from '../../program-error.ts';

/** How a tunnel, a virtual server or a part of one is doing, worst first. */
export const SERVICE_STATES = ['down', 'degraded', 'unknown', 'up', 'off'] as const;

export const serviceStateSchema = z.enum(SERVICE_STATES);

export type ServiceState = z.output<typeof serviceStateSchema>;

/** A status as an appliance words it. Anything unfamiliar is unknown, never up. */
export function reportedState(status: string | undefined): ServiceState {
  const word = status?.trim().toLowerCase() ?? '';
  if (/^(up|open)\b/.test(word)) return 'up';
  return /^(down|closed|stop)/.test(word) ? 'down' : 'unknown';
}

/** The state of a whole whose parts each carry some of its traffic. */
export function combinedState(parts: readonly ServiceState[]): ServiceState {
  const [first = 'unknown'] = parts;
  if (parts.every((part) => part === first)) return first;
  return parts.some((part) => part === 'down' || part === 'degraded') ? 'degraded' : 'unknown';
}

/** What an appliance reports, or why it could not be asked. Its configuration is still worth showing then. */
export type Live<Data> = { data: Data; problem?: undefined } | { data?: undefined; problem: string };

export async function live<Data>(reading: Promise<Data>): Promise<Live<Data>> {
  try {
    return { data: await reading };
  } catch (error) {
    rethrowProgramError(error);
    return { problem: error instanceof Error ? error.message : 'The appliance could not be asked.' };
  }
}
