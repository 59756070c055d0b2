import type { Resource } from '../../resource.ts';
import { activate, activationState, deactivate, hostActivations, solutionActivations } from './activation.ts';
import { clearLocation, setLocation, solutionLocation } from './location.ts';
import { endpointOverview } from './overview.ts';
import { endpointSolutions, endpointVendors } from './registration.ts';

export const endpointResources: Resource[] = [
  endpointOverview,
  endpointVendors,
  endpointSolutions,
  solutionLocation,
  setLocation,
  clearLocation,
  solutionActivations,
  hostActivations,
  activationState,
  activate,
  deactivate,
];
