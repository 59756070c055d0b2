/**
 * The manager takes only objects in rules, yet people think in `10.0.0.0/24` and `tcp/443`. What they type becomes
 * the id of an object that says just that, or a placeholder from which the object can be made.
 */
import { parseRange, splitValues } from '../../network/addresses.ts';
import { blank } from '../../schema/complete.ts';
import { PLACEHOLDER_PREFIX } from '../../schema/values.ts';
import { readAddressEntry } from '../../typed/addresses.ts';
import { readMac } from '../../typed/macs.ts';
import { readService } from '../../typed/services.ts';
import { ipSets, ipSetSchema, type IpSet } from './ip-set.ts';
import { macSets, macSetSchema, type MacSet } from './mac-set.ts';
import {
  describeServiceElement,
  sameElements,
  services,
  serviceSchema,
  type Service,
  type ServiceElement,
} from './service.ts';
import type { VisibleObjects } from './visible-objects.ts';

const ADDRESS = `${PLACEHOLDER_PREFIX}address:`;
const SERVICE = `${PLACEHOLDER_PREFIX}service:`;
const MAC = `${PLACEHOLDER_PREFIX}mac:`;

/** Only the App firewall takes MAC sets, so only it reads them. */
export type KnownObjects = VisibleObjects & { macSets?: readonly MacSet[] };

/** The id for a typed address, network or range. Nothing if the text is none of these. */
export function idForAddress(typed: string, objects: VisibleObjects): string | undefined {
  const text = readAddressEntry(typed).value ?? '';
  const range = parseRange(text);
  if (!range) return undefined;

  const same = objects.ipSets.find(({ value }) => {
    const [only = '', ...others] = splitValues(value);
    const held = others.length === 0 ? parseRange(only) : undefined;
    return held?.first === range.first && held.last === range.last;
  });
  return same?.objectId ?? ADDRESS + text;
}

export function idForMac(typed: string, objects: KnownObjects): string | undefined {
  const text = readMac(typed).value;
  return text && (objects.macSets?.find(({ value }) => value?.trim().toLowerCase() === text)?.objectId ?? MAC + text);
}

/** One service that names its protocol. A bare port is TCP only where someone is shown that it is. */
export function parseService(typed: string): ServiceElement | undefined {
  return /[a-z]/i.test(typed) ? readService(typed).value : undefined;
}

export function idForService(typed: string, objects: VisibleObjects): string | undefined {
  const element = parseService(typed);
  if (!element) return undefined;

  const same = objects.services.find((service) => sameElements(service.element, [element]));
  return same?.objectId ?? SERVICE + describeServiceElement(element);
}

/** What was typed for a placeholder. */
export function typedText(id: string): string | undefined {
  const prefix = [ADDRESS, SERVICE, MAC].find((candidate) => id.startsWith(candidate));
  return prefix && id.slice(prefix.length);
}

/** An existing object that says what a placeholder says, which may have appeared since it was typed. */
export function existingIdFor(id: string, objects: KnownObjects): string | undefined {
  const text = typedText(id) ?? '';
  const idFor = id.startsWith(ADDRESS) ? idForAddress : id.startsWith(MAC) ? idForMac : idForService;
  const found = idFor(text, objects);
  return found === id ? undefined : found;
}

export type NewObject =
  | { resource: typeof ipSets; data: IpSet }
  | { resource: typeof services; data: Service }
  | { resource: typeof macSets; data: MacSet };

/** The object to create for a placeholder, under a name that is free. */
export function objectFor(id: string, objects: KnownObjects): NewObject | undefined {
  const text = typedText(id);
  if (text === undefined) return undefined;

  const taken = new Set(
    [...objects.ipSets, ...objects.services, ...(objects.macSets ?? [])].map((object) => object.name),
  );
  let name = text;
  for (let count = 2; taken.has(name); count++) name = `${text} (${count})`;

  if (id.startsWith(ADDRESS)) return { resource: ipSets, data: blank(ipSetSchema, { name, value: text }) };
  if (id.startsWith(MAC)) return { resource: macSets, data: blank(macSetSchema, { name, value: text }) };
  const element = parseService(text);
  return element && { resource: services, data: blank(serviceSchema, { name, element: [element] }) };
}
