import * as z from 'zod';

import { rethrowProgramError } from '../../program-error.ts';
import { defineView, type Reader } from '../../resource.ts';
import { activationSchema, readActivations } from './activation.ts';
import { locationSchema, readLocation } from './location.ts';
import { endpointSolutions, endpointVendors, solutionSchema, vendorSchema } from './registration.ts';

/** Why a part could not be read. What it would have held is then unknown, not empty. */
const problem = z.string().optional();

const solutionStateSchema = solutionSchema.extend({
  location: locationSchema.optional(),
  activations: z.array(activationSchema),
  problem,
});
const vendorStateSchema = vendorSchema.extend({ solutions: z.array(solutionStateSchema), problem });

export type SolutionState = z.output<typeof solutionStateSchema>;
export type VendorState = z.output<typeof vendorStateSchema>;

function messageOf(error: unknown): string {
  rethrowProgramError(error);
  return error instanceof Error ? error.message : String(error);
}

async function readSolution(
  read: Reader,
  vendorId: string,
  solution: z.output<typeof solutionSchema>,
): Promise<SolutionState> {
  const state: SolutionState = { ...solution, activations: [] };
  try {
    state.location = await readLocation(read, { vendorId, altitude: solution.altitude });
    if (state.location) state.activations = await readActivations(read, vendorId, solution);
  } catch (error) {
    state.problem = messageOf(error);
  }
  return state;
}

async function readVendor(read: Reader, vendor: z.output<typeof vendorSchema>): Promise<VendorState> {
  try {
    const solutions = await read(endpointSolutions, { vendorId: vendor.id });
    return { ...vendor, solutions: await Promise.all(solutions.map((one) => readSolution(read, vendor.id, one))) };
  } catch (error) {
    return { ...vendor, solutions: [], problem: messageOf(error) };
  }
}

export const endpointOverview = defineView({
  name: 'endpoint',
  title: 'Endpoint vendors with their solutions, locations and activations',
  route: '/endpoint',
  area: 'endpoint',
  schema: z.array(vendorStateSchema),
  derive: async (read) => Promise.all((await read(endpointVendors)).map((vendor) => readVendor(read, vendor))),
});
