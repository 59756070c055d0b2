/** Vendors and their solutions. Neither can be edited: they are unregistered and registered again. */
import * as z from 'zod';

import { defineCollection } from '../../resource.ts';
import { formatted, list, owned, text } from '../../schema/fields.ts';
import { endpointCall } from './codes.ts';

function vendorIdProblem(id: string): string | undefined {
  if (id === 'vendors') return 'The manager uses “vendors” in its own addresses, so it cannot be an id.';
  return /^[A-Za-z\d][\w.-]{0,127}$/.test(id) ? undefined : 'Use up to 128 letters, digits and the signs . _ -';
}

const described = { title: text({ label: 'Name' }), description: text({}, 1024).optional() };

export const vendorSchema = z.object({
  id: formatted(vendorIdProblem, { label: 'Vendor id', help: 'VMware assigns it. The vendor’s manual names it.' }),
  ...described,
});

export const endpointVendors = defineCollection({
  name: 'endpoint-vendors',
  title: 'Endpoint vendors',
  route: '/endpoint/vendors',
  area: 'endpoint',
  read: endpointCall('GET', '/registration/vendors', 'guide'),
  get: endpointCall('GET', '/registration/{id}', 'guide'),
  add: endpointCall('POST', '/registration', 'guide'),
  remove: endpointCall('DELETE', '/registration/{id}', 'nsx'),
  // No source shows the wrapper of either list.
  root: ['list', 'set', 'vendors', 'Vendors', 'VendorInfos'],
  schema: list(vendorSchema, { item: 'VendorInfo', key: 'id', noun: 'vendor', title: ({ title }) => title }),
});

/** Ids and altitudes can exceed 2^53, so they are text. */
export const solutionSchema = z.object({
  id: owned(),
  altitude: formatted((value) => (/^\d{1,20}$/.test(value) ? undefined : 'Enter a whole number of up to 20 digits.'), {
    help: 'VMware assigns it. It decides in which order the solutions on a host see events.',
  }),
  ...described,
});

export const endpointSolutions = defineCollection({
  name: 'endpoint-solutions',
  title: 'Endpoint solutions',
  route: '/endpoint/vendors/{vendorId}/solutions',
  area: 'endpoint',
  read: endpointCall('GET', '/registration/{vendorId}/solutions', 'guide'),
  get: endpointCall('GET', '/registration/{vendorId}/{id}', 'guide'),
  add: endpointCall('POST', '/registration/{vendorId}', 'nsx'),
  remove: endpointCall('DELETE', '/registration/{vendorId}/{id}', 'nsx'),
  root: ['list', 'set', 'solutions', 'Solutions', 'SolutionInfos'],
  schema: list(solutionSchema, {
    item: 'SolutionInfo',
    key: 'altitude',
    noun: 'solution',
    title: ({ title }) => title,
  }),
});

export const SOLUTION_ROUTE = `${endpointSolutions.route}/{altitude}`;
