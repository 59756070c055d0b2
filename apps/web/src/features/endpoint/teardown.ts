/** Removal in the order that the manager requires, as the steps of one change. */
import { deactivate } from '@parapet/model/resources/endpoint/activation';
import { clearLocation } from '@parapet/model/resources/endpoint/location';
import type { SolutionState } from '@parapet/model/resources/endpoint/overview';
import { endpointSolutions } from '@parapet/model/resources/endpoint/registration';

import { removeItem, runAction, type Write } from '~/api/writes.ts';

export function locationTeardown(vendorId: string, { altitude, location, activations }: SolutionState): Write[] {
  return [
    ...activations.map(({ moid }) => runAction(deactivate, { vendorId, altitude, moid })),
    ...(location ? [runAction(clearLocation, { vendorId, altitude })] : []),
  ];
}

export function solutionTeardown(vendorId: string, solution: SolutionState): Write[] {
  return [...locationTeardown(vendorId, solution), removeItem(endpointSolutions, { vendorId, id: solution.altitude })];
}
