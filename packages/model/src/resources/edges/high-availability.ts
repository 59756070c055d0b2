import * as z from 'zod';

import { overlaps, parseAddress, parseNetwork } from '../../network/addresses.ts';
import { call, defineDocument } from '../../resource.ts';
import { flag, formatted, integer, list, typedField, version } from '../../schema/fields.ts';
import type { FieldError } from '../../schema/validate.ts';
import type { Fields } from '../../schema/values.ts';
import { readSubnet, splitAddresses } from '../../typed/addresses.ts';
import { plain } from '../../typed/characters.ts';
import { refuse, type Reading } from '../../typed/reading.ts';
import { isOn, readEdge } from './edge-context.ts';
import { EDGE_LIST_SCOPE } from './edge-list.ts';
import { EDGE, type Edge } from './edge.ts';
import { hasInternalInterface } from './interface-schema.ts';
import { subnetOf, vnicName, type Vnic } from './vnic.ts';

const USUAL_DEAD_TIME = 6;

/** Turning it off acts as a DELETE, so the manager keeps none of its settings. */
const WHILE_ON = { omit: ({ enabled }: Fields): boolean => enabled === false };

function readPairAddress(typed: string): Reading<string> {
  const { value = '' } = readSubnet(typed);
  const network = value.endsWith('/30') ? parseNetwork(value) : undefined;
  if (!network) return refuse(plain(typed), 'is not an address in a /30, such as 192.168.255.1/30.');
  const address = parseAddress(value.slice(0, -3));
  return address === network.first || address === network.last
    ? { problem: `${value} is the network or broadcast address of its /30.` }
    : { value };
}

export const highAvailabilitySchema = z.object({
  version: version(),
  enabled: flag(true, { label: 'High availability' }),
  vnic: formatted(
    (value) => (/^(\d|any)$/.test(value) ? undefined : 'Use a slot from 0 to 9.'),
    {
      label: 'Heartbeat interface',
      mono: false,
      ...WHILE_ON,
    },
    (typed) => plain(typed).toLowerCase(),
  ).optional(),
  declareDeadTime: integer(1, 900, {
    label: 'Take over after',
    help: 'How long the standby waits without a heartbeat.',
    unit: 's',
    absent: USUAL_DEAD_TIME,
    ...WHILE_ON,
  }),
  ipAddresses: list(
    typedField({ read: readPairAddress, split: splitAddresses }),
    { item: 'ipAddress' },
    { label: 'Heartbeat addresses', help: 'Both addresses of one /30. Without them, a link-local pair.', ...WHILE_ON },
  ),
});

export type HighAvailability = z.output<typeof highAvailabilitySchema>;

export function checkHighAvailability(ha: HighAvailability, vnics: readonly Vnic[]): FieldError[] {
  if (!ha.enabled) return [];
  const errors: FieldError[] = [];
  const refuse = (path: string, message: string): void => void errors.push({ path, message });

  if (ha.vnic && ha.vnic !== 'any' && !hasInternalInterface(vnics.filter(({ index }) => String(index) === ha.vnic)))
    refuse('vnic', 'Choose a connected internal interface.');
  if (ha.ipAddresses.length === 0 || ha.ipAddresses.some((address) => readPairAddress(address).problem)) return errors;

  const [first, second] = ha.ipAddresses.map(parseNetwork);
  if (!first || !second || ha.ipAddresses.length > 2) refuse('ipAddresses', 'Give two addresses, or none.');
  else if (first.first !== second.first) refuse('ipAddresses', 'Both addresses must be in the same /30.');
  else if (ha.ipAddresses[0] === ha.ipAddresses[1]) refuse('ipAddresses', 'Each appliance needs its own address.');
  else {
    const rival = vnics.find((vnic) => vnic.addressGroups.map(subnetOf).some((own) => own && overlaps(own, first)));
    if (rival) refuse('ipAddresses', `The pair overlaps a subnet on ${vnicName(rival)}.`);
  }
  return errors;
}

function settingsWhileOff(ha: HighAvailability): FieldError[] {
  const given = [
    ha.vnic && 'vnic',
    ha.declareDeadTime !== USUAL_DEAD_TIME && 'declareDeadTime',
    ha.ipAddresses.length > 0 && 'ipAddresses',
  ];
  return given.flatMap((path) =>
    path ? [{ path, message: 'The manager keeps this only while high availability is on.' }] : [],
  );
}

function haWarnings(before: boolean, after: boolean, { vnics, appliances }: Edge): string[] {
  if (before && !after) {
    return [
      'Turning off high availability destroys the standby appliance and forgets these settings. If the remaining appliance fails, traffic stops.',
    ];
  }
  if (before || !after) return [];
  if (!hasInternalInterface(vnics))
    return ['High availability waits until the edge has a connected internal interface.'];
  return appliances.appliance.length === 1
    ? ['The manager clones the appliance to make a standby, which takes as much CPU, memory and disk again.']
    : [];
}

export const edgeHighAvailability = defineDocument<HighAvailability, Edge>({
  name: 'edge-high-availability',
  title: 'High availability',
  route: '/edges/{edgeId}/high-availability',
  area: 'edges',
  touches: [EDGE_LIST_SCOPE],
  read: call('GET', `${EDGE}/highavailability/config`, 'guide'),
  replace: call('PUT', `${EDGE}/highavailability/config`, 'guide', { slow: true }),
  root: 'highAvailability',
  schema: highAvailabilitySchema,
  context: readEdge,
  check: (ha, { vnics, features }) =>
    ha.enabled || isOn(features.highAvailability) ? checkHighAvailability(ha, vnics) : settingsWhileOff(ha),
  warnings: ({ before, after }, edge) => haWarnings(isOn(before), isOn(after), edge),
});
