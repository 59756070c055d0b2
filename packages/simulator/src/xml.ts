/** The simulator's own XML, on another parser than the client's, so that their mistakes cannot cancel out. */
import { XMLParser, XMLValidator } from 'fast-xml-parser';

export interface Node {
  tag: string;
  attributes?: Record<string, string>;
  nodes: Node[];
  value: string;
}

type Scalar = string | number | boolean;

/** Children by name. An array repeats its element, a `Node` is taken as it is, and `@name` is an attribute. */
export interface Content {
  [name: string]: Scalar | Content | Node | undefined | readonly (Scalar | Content | Node)[];
}

function isNode(content: object): content is Node {
  return 'nodes' in content && 'tag' in content;
}

export function node(tag: string, content: Scalar | Content | Node = ''): Node {
  if (typeof content !== 'object') return { tag, nodes: [], value: String(content) };
  if (isNode(content)) return content;

  const made: Node = { tag, nodes: [], value: '' };
  for (const [name, inner] of Object.entries(content)) {
    if (inner === undefined) continue;
    if (name.startsWith('@')) made.attributes = { ...made.attributes, [name.slice(1)]: String(inner) };
    else for (const item of [inner].flat()) made.nodes.push(node(name, item));
  }
  return made;
}

/** Every element at a path such as `firewallRules/firewallRule`. */
export function all(from: Node | undefined, path: string): Node[] {
  return path
    .split('/')
    .reduce((level, tag) => level.flatMap(({ nodes }) => nodes.filter((n) => n.tag === tag)), from ? [from] : []);
}

export function one(from: Node | undefined, path: string): Node | undefined {
  return all(from, path)[0];
}

export function textAt(from: Node | undefined, path: string): string | undefined {
  return one(from, path)?.value;
}

export function textsAt(from: Node | undefined, path: string): string[] {
  return all(from, path).map(({ value }) => value);
}

/** Replaces the child of that name, or adds it. */
export function put(parent: Node, tag: string, content: Scalar | Content | Node): Node {
  const child = node(tag, content);
  const index = parent.nodes.findIndex((existing) => existing.tag === tag);
  if (index === -1) parent.nodes.push(child);
  else parent.nodes[index] = child;
  return child;
}

export function drop(parent: Node, ...tags: string[]): void {
  parent.nodes = parent.nodes.filter(({ tag }) => !tags.includes(tag));
}

export function isEmpty({ value, nodes, attributes }: Node): boolean {
  return value === '' && nodes.length === 0 && !attributes;
}

export function descendants(root: Node): Node[] {
  return root.nodes.flatMap((child) => [child, ...descendants(child)]);
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

// oxlint-disable-next-line no-control-regex -- real managers write control characters as references
const SPECIAL = /[&<>"\u0001-\u0008\u000B-\u001F]/g;

function escaped(text: string): string {
  return text.replaceAll(SPECIAL, (c) => ESCAPES[c] ?? `&#x${c.charCodeAt(0).toString(16)};`);
}

function unescaped(text: string): string {
  return text.replaceAll(/&(#x|#)?(\w+);/g, (whole, kind: string | undefined, name: string) => {
    const character = kind ? String.fromCodePoint(Number.parseInt(name, kind === '#x' ? 16 : 10)) : NAMED[name];
    if (character === undefined) throw new SyntaxError(`the entity ${whole} is not defined`);
    return character;
  });
}

export function print({ tag, attributes = {}, nodes, value }: Node, omitEmpty = false): string {
  const pairs = Object.entries(attributes)
    .map(([name, text]) => ` ${name}="${escaped(text)}"`)
    .join('');
  let inner = escaped(value);
  for (const child of nodes) {
    const printed = print(child, omitEmpty);
    if (!omitEmpty || printed !== `<${child.tag}/>`) inner += printed;
  }
  return inner === '' ? `<${tag}${pairs}/>` : `<${tag}${pairs}>${inner}</${tag}>`;
}

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  ignoreDeclaration: true,
  ignorePiTags: true,
  cdataPropName: '#cdata',
});

/** fast-xml-parser's ordered form: one tag name that holds the children, `:@` for attributes, `#text` for text. */
type Parsed = { [tag: string]: Parsed[] } & { '#text'?: string; ':@'?: Record<string, string> };

function fromParsed(tag: string, parts: Parsed[], attributes?: Record<string, string>): Node {
  const made: Node = { tag, nodes: [], value: '' };
  if (attributes) made.attributes = Object.fromEntries(Object.entries(attributes).map(([k, v]) => [k, unescaped(v)]));

  for (const part of parts) {
    const name = Object.keys(part).find((key) => key !== ':@') ?? '';
    if (name === '#text') made.value += unescaped(part['#text'] ?? '');
    else if (name === '#cdata') made.value += part[name]?.[0]?.['#text'] ?? '';
    else made.nodes.push(fromParsed(name, part[name] ?? [], part[':@']));
  }
  if (made.nodes.length > 0) made.value = '';
  return made;
}

/** Throws a `SyntaxError` for anything but one well-formed document without a DTD. */
export function parse(source: string): Node {
  const text = source.trimStart();
  if (/<!DOCTYPE/i.test(text)) throw new SyntaxError('a DTD is not allowed');

  const verdict = XMLValidator.validate(text);
  if (verdict !== true) throw new SyntaxError(`line ${verdict.err.line}: ${verdict.err.msg.replaceAll(/\s+/g, ' ')}`);

  const [root, ...others] = fromParsed('', parser.parse(text)).nodes;
  if (!root || others.length > 0) throw new SyntaxError('there must be exactly one root element');
  return root;
}
