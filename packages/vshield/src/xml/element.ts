/** An XML element. The manager's documents never mix text with child elements, so text has no position. */
export interface XmlElement {
  name: string;
  attributes?: Readonly<Record<string, string>> | undefined;
  children: readonly XmlElement[];
  text: string;
}

export function element(name: string, content: string | readonly XmlElement[] = ''): XmlElement {
  return typeof content === 'string' ? { name, children: [], text: content } : { name, children: content, text: '' };
}

export function childOf(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((child) => child.name === name);
}

export function descend(root: XmlElement | undefined, path: readonly string[] = []): XmlElement | undefined {
  return path.reduce(childOf, root);
}

export function isEmpty({ attributes, children, text }: XmlElement): boolean {
  return children.length === 0 && text === '' && Object.keys(attributes ?? {}).length === 0;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

// A parser would turn a bare carriage return into a line feed, and any white space in an attribute into a space.
/* oxlint-disable no-control-regex */
const IN_TEXT = /[&<>\u0000-\u0008\u000B-\u001F]/g;
const IN_ATTRIBUTE = /[&<>"\u0000-\u001F]/g;
/* oxlint-enable no-control-regex */

function escape(text: string, special: RegExp): string {
  return text.replaceAll(special, (character) => ENTITIES[character] ?? `&#x${character.charCodeAt(0).toString(16)};`);
}

function markup({ name, attributes = {}, children, text }: XmlElement): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(value, IN_ATTRIBUTE)}"`);
  const content = escape(text, IN_TEXT) + children.map(markup).join('');
  return content === '' ? `<${name}${pairs.join('')}/>` : `<${name}${pairs.join('')}>${content}</${name}>`;
}

export function serialise(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${markup(root)}`;
}
