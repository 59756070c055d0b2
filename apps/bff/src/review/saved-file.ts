/** Reads a saved XML file, and tells by its content what it holds. */
import { appFirewallSchema, type AppFirewall } from '@parapet/model/resources/app-firewall/app-firewall-schema';
import { edgeSchema } from '@parapet/model/resources/edges/edge';
import { firewallSchema } from '@parapet/model/resources/firewall/firewall-schema';
import { natSchema } from '@parapet/model/resources/nat/nat-schema';
import { GLOBAL_SCOPE_ID } from '@parapet/model/resources/objects/grouping-object';
import { ipSetSchema } from '@parapet/model/resources/objects/ip-set';
import { securityGroupSchema, type SecurityGroup } from '@parapet/model/resources/objects/security-group';
import { serviceSchema } from '@parapet/model/resources/objects/service';
import { serviceGroupSchema } from '@parapet/model/resources/objects/service-group-list';
import type { VisibleObjects } from '@parapet/model/resources/objects/visible-objects';
import { shapeOf } from '@parapet/model/schema/shape';
import type { EdgeParts } from '@parapet/policy/adapters/edge-policy';
import { decode } from '@parapet/vshield/codec/decode';
import { childOf, descend, type XmlElement } from '@parapet/vshield/xml/element';
import { parseXml, XmlError } from '@parapet/vshield/xml/parse';
import type * as z from 'zod';

import { aboutFile, readSavedText, ReviewError } from './saved-text.ts';

const EXPECTED = 'an edge, a firewall, a vShield App firewall, an IP set, a service or a group';

/** What gets saved in place of the XML, by how it starts. */
const NOT_XML: [RegExp, string][] = [
  [/^$/, 'line 1: the file is empty'],
  [/^[[{]/, "it is JSON, not XML. Ask the manager's own API again, with the header Accept: application/xml"],
  [/^<(!doctype )?html/i, "it is a web page, such as a sign-in or error page, and not the manager's XML"],
];

/** Sound XML of something that a review has no use for. */
export class OtherDocument extends ReviewError {
  readonly element: string;

  constructor(message: string, element: string) {
    super(message);
    this.element = element;
  }
}

export interface SavedObjects extends Omit<VisibleObjects, 'complete'> {
  securityGroups: SecurityGroup[];
}

export interface SavedFile {
  file: string;
  edge?: Omit<EdgeParts, 'objects'>;
  appFirewalls?: AppFirewall[];
  objects?: SavedObjects;
  /** The scopes whose objects its rules can name, as far as it says. */
  scopes?: string[];
  /** Those of them whose lists its recording lacks. */
  unrecordedScopes?: string[] | undefined;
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

function recognise(root: XmlElement, refuse: (element: XmlElement, cause?: string) => never): Omit<SavedFile, 'file'> {
  if (/^errors?$/.test(root.name)) {
    const details = childOf(childOf(root, 'error') ?? root, 'details')?.text;
    refuse(root, `it is an error from the manager${details ? `: ${details}` : ''}`);
  }

  if (root.name === 'firewall') return { edge: { firewall: read(firewallSchema, root) } };

  if (root.name === 'edge') {
    const firewall = descend(root, ['features', 'firewall']) ?? refuse(root, 'this edge has no <firewall>');
    const nat = read(natSchema, descend(root, ['features', 'nat']));
    const { vnics, id, datacenterMoid, features } = read(edgeSchema, root);
    const { loadBalancer } = features;
    return {
      edge: {
        firewall: read(firewallSchema, firewall),
        nat,
        loadBalancer,
        vnics: vnics.length > 0 ? vnics : undefined,
      },
      scopes: [id, datacenterMoid, GLOBAL_SCOPE_ID].flatMap((scope) => scope || []),
    };
  }

  if (root.name === 'VshieldAppConfiguration') {
    if (!childOf(root, 'firewallConfiguration')) refuse(root, 'this App configuration has no <firewallConfiguration>');
    const contexts = root.children.filter(({ name }) => name === 'firewallConfiguration');
    return {
      appFirewalls: contexts.map((context) => read(appFirewallSchema, context)),
      scopes: [...contexts.flatMap(({ attributes }) => attributes?.contextId ?? []), GLOBAL_SCOPE_ID],
    };
  }
  if (root.name === 'firewallConfiguration' && childOf(root, 'layer3FirewallRule')) {
    return { appFirewalls: [read(appFirewallSchema, root)] };
  }

  const items = root.name === 'list' ? root.children : [root];
  const other = items.find(({ name }) => !OBJECT_ELEMENTS.includes(name));
  return other ? refuse(other) : { objects: objectsOf(items) };
}

function lineOf(text: string, { name }: XmlElement): number {
  const start = text.search(new RegExp(`<${name.replaceAll('.', '\\.')}[\\s/>]`));
  return text.slice(0, Math.max(start, 0)).split(/\r\n?|\n/).length;
}

export async function readSavedFile(file: string): Promise<SavedFile> {
  try {
    const text = await readSavedText(file);
    const start = text.trimStart().slice(0, 100);
    const mistake = NOT_XML.find(([pattern]) => pattern.test(start));
    if (mistake) throw new XmlError(mistake[1]);

    const root = await parseXml(text);
    trim(root);
    const refuse = (element: XmlElement, cause?: string): never => {
      const line = `line ${lineOf(text, element)}`;
      if (cause) throw new XmlError(`${line}: ${cause}`);
      throw new OtherDocument(`${file}: ${line}: <${element.name}> is not ${EXPECTED}`, element.name);
    };
    return { file, ...recognise(root, refuse) };
  } catch (error) {
    throw aboutFile(file, error);
  }
}
