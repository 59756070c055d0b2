import * as z from 'zod';

import { ipAddress } from '../../network/fields.ts';
import { defineAction, defineReport, type Params, type Reader } from '../../resource.ts';
import { integer } from '../../schema/fields.ts';
import { endpointCall, hasCode } from './codes.ts';
import { SOLUTION_ROUTE } from './registration.ts';

const PATH = '/registration/{vendorId}/{altitude}/location';
const NO_LOCATION = '609';
const shared = { route: `${SOLUTION_ROUTE}/location`, area: 'endpoint' } as const;

export const locationSchema = z.object({
  ip: ipAddress({ label: 'Address', help: 'From the range that VMware gave the vendor, such as 169.254.1.31.' }),
  port: integer(1, 65_535),
});

export type SolutionLocation = z.output<typeof locationSchema>;

export const solutionLocation = defineReport({
  ...shared,
  name: 'endpoint-location',
  title: 'Location of a solution',
  read: endpointCall('GET', PATH, 'guide'),
  root: 'LocationInfo',
  schema: locationSchema,
});

/** The manager reports a missing location as an error. */
export function readLocation(read: Reader, params: Params): Promise<SolutionLocation | undefined> {
  return read(solutionLocation, params).catch((error: unknown) => {
    if (hasCode(error, NO_LOCATION)) return undefined;
    throw error;
  });
}

export const setLocation = defineAction({
  ...shared,
  name: 'endpoint-set-location',
  title: 'Set the location of a solution',
  run: endpointCall('POST', PATH, 'guide', 'LocationInfo'),
  schema: locationSchema,
  // It is only for the warning, so it stops no write.
  context: (read: Reader, params: Params) => readLocation(read, params).catch(() => undefined),
  warnings: (_, held) => (held ? [`This replaces the location that the solution has, ${held.ip}:${held.port}.`] : []),
  async verify(read, params, { ip, port }) {
    const held = await readLocation(read, params);
    return held?.ip === ip && held.port === port;
  },
});

export const clearLocation = defineAction({
  ...shared,
  name: 'endpoint-clear-location',
  title: 'Clear the location of a solution',
  method: 'DELETE',
  run: endpointCall('DELETE', PATH, 'nsx'),
  schema: z.object({}),
  verify: async (read, params) => (await readLocation(read, params)) === undefined,
});
