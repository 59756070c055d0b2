/** Reads a saved XML file, and tells by its content what it holds. */
import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { getSystemErrorMap } from 'node:util';

import { appFirewallSchema, type AppFirewall } from '@parapet/model/resources/app-firewall/app-firewall-schema';
import { edgeSchema } from '@parapet/model/resources/edges/edge';
import { firewallSchema } from '@parapet/model/resources/firewall/firewall-schema';
import { natSchema } from '@parapet/model/resources/nat/nat-schema';
import { ipSetSchema } from '@parapet/model/resources/objects/ip-set';
import { securityGroupSchema, type SecurityGroup } from '@parapet/model/resources/objects/security-group';
import { serviceSchema } from '@parapet/model/resources/objects/service';
import { serviceGroupSchema } from '@parapet/model/resources/objects/service-group-list';
import type { VisibleObjects } from '@parapet/model/resources/objects/visible-objects';
import { shapeOf } from '@parapet/model/schema/shape';
import type { EdgeParts } from '@parapet/policy/adapters/edge-policy';
import { decode } from '@parapet/vshield/codec/decode';
import { decodeText } from '@parapet/vshield/xml/decode-text';
import { childOf, descend, type XmlElement } from '@parapet/vshield/xml/element';
import { parseXml, XmlError } from '@parapet/vshield/xml/parse';
import type * as z from 'zod';

const MAX_MEGABYTES = 128;

/** Something that keeps a review from being whole. The message starts with the file. */
export class ReviewError extends Error {
  override name = 'ReviewError';
}

export interface SavedObjects extends Omit<VisibleObjects, 'complete'> {
  securityGroups: SecurityGroup[];
}

export interface SavedFile {
  file: string;
  edge?: Omit<EdgeParts, 'objects'>;
  appFirewalls?: AppFirewall[];
  objects?: SavedObjects;
}

/** Not parsed by the schema, which would refuse values that a manager may hold. */
function read<Schema extends z.ZodType>(schema: Schema, source: XmlElement | undefined): z.output<Schema>;
function read(schema: z.ZodType, source: XmlElement | undefined): unknown {
  return decode(shapeOf(schema), source).data;
}

/** Editors that lay out XML put white space around values. */
function trim(element: XmlElement): void {
  element.text = element.text.trim();
  for (const child of element.children) trim(child);
}

const OBJECT_ELEMENTS = ['ipset', 'application', 'applicationGroup', 'securitygroup', 'macset'];

function objectsOf(items: readonly XmlElement[]): SavedObjects {
  const all = <Schema extends z.ZodType>(name: string, schema: Schema): z.output<Schema>[] =>
    items.filter((item) => item.name === name).map((item) => read(schema, item));
  return {
    ipSets: all('ipset', ipSetSchema),
    services: all('application', serviceSchema),
    serviceGroups: all('applicationGroup', serviceGroupSchema),
    securityGroups: all('securitygroup', securityGroupSchema),
  };
}

function recognise(root: XmlElement, refuse: (element: XmlElement, cause: string) => never): Omit<SavedFile, 'file'> {
  if (root.name === 'firewall') return { edge: { firewall: read(firewallSchema, root) } };

  if (root.name === 'edge') {
    const firewall = descend(root, ['features', 'firewall']) ?? refuse(root, 'this edge has no <firewall>');
    const nat = read(natSchema, descend(root, ['features', 'nat']));
    const { vnics } = read(edgeSchema, root);
    return { edge: { firewall: read(firewallSchema, firewall), nat, vnics: vnics.length > 0 ? vnics : undefined } };
  }

  if (root.name === 'VshieldAppConfiguration') {
    if (!childOf(root, 'firewallConfiguration')) refuse(root, 'this App configuration has no <firewallConfiguration>');
    const contexts = root.children.filter(({ name }) => name === 'firewallConfiguration');
    return { appFirewalls: contexts.map((context) => read(appFirewallSchema, context)) };
  }
  if (root.name === 'firewallConfiguration' && childOf(root, 'layer3FirewallRule')) {
    return { appFirewalls: [read(appFirewallSchema, root)] };
  }

  const items = root.name === 'list' ? root.children : [root];
  const other = items.find(({ name }) => !OBJECT_ELEMENTS.includes(name));
  if (!other) return { objects: objectsOf(items) };
  const expected = 'an edge, a firewall, a vShield App firewall, an IP set, a service or a group';
  return refuse(other, `<${other.name}> is not ${expected}`);
}

function lineOf(text: string, { name }: XmlElement): number {
  const start = text.search(new RegExp(`<${name.replaceAll('.', '\\.')}[\\s/>]`));
  return text.slice(0, Math.max(start, 0)).split(/\r\n?|\n/).length;
}

export async function readSavedFile(file: string): Promise<SavedFile> {
  try {
    // Reading stops just past the limit, which also holds for a pipe.
    const limit = MAX_MEGABYTES * 2 ** 20;
    const bytes = await buffer(createReadStream(file, { end: limit, highWaterMark: 2 ** 20 }));
    if (bytes.length > limit) throw new XmlError(`it is larger than ${MAX_MEGABYTES} MB`);

    const text = decodeText(bytes);
    if (text.trim() === '') throw new XmlError('line 1: the file is empty');
    const root = await parseXml(text);
    trim(root);
    const refuse = (element: XmlElement, cause: string): never => {
      throw new XmlError(`line ${lineOf(text, element)}: ${cause}`);
    };
    return { file, ...recognise(root, refuse) };
  } catch (error) {
    if (error instanceof XmlError) throw new ReviewError(`${file}: ${error.message}`);
    const system = error instanceof Error && 'errno' in error && getSystemErrorMap().get(Number(error.errno));
    throw system ? new ReviewError(`${file}: it cannot be read: ${system[1]}`) : error;
  }
}
