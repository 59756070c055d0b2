import { setImmediate as nextTurn } from 'node:timers/promises';

import { SaxesParser } from 'saxes';

import type { XmlElement } from './element.ts';

export const MAX_DEPTH = 64;
export const MAX_ELEMENTS = 2_000_000;
const MAX_ATTRIBUTES = 256;
const MAX_CONTROLS = 1_000_000;
/** Characters in one tag or text. */
const MAX_RUN = 4 * 2 ** 20;

/** Characters parsed between turns of the event loop, so that a huge reply does not stall other users. */
const CHUNK = 256 * 1024;

const NO_CHILDREN: readonly XmlElement[] = Object.freeze([]);

export class XmlError extends Error {
  override name = 'XmlError';
}

// Managers emit control characters, which XML 1.0 forbids and any strict parser refuses. They cross the parser
// disguised as the 32 code points that Unicode reserves for a program's internal use.
/* oxlint-disable no-control-regex */
const CONTROL = /[\u0000-\u0008\u000B\u000C\u000E-\u001F]|&#(?:x0*([01]?[\da-fA-F])|0*([12]?\d|3[01]));/g;
/* oxlint-enable no-control-regex */
const DISGUISED = /[\uFDD0-\uFDEF]/g;
const DISGUISE_OFFSET = 0xfd_d0;

function disguise(source: string): string {
  const found = source.matchAll(CONTROL);
  let count = 0;
  while (!found.next().done) {
    if (++count > MAX_CONTROLS) throw new XmlError(`there are more than ${MAX_CONTROLS} control characters`);
  }
  if (count === 0) return source;

  return source.replaceAll(CONTROL, (match, hex?: string, decimal?: string) => {
    const code = hex ? Number.parseInt(hex, 16) : decimal ? Number(decimal) : match.charCodeAt(0);
    return code === 9 || code === 10 || code === 13 ? match : String.fromCharCode(DISGUISE_OFFSET + code);
  });
}

function unmask(text: string): string {
  return text.replaceAll(DISGUISED, (character) => String.fromCharCode(character.charCodeAt(0) - DISGUISE_OFFSET));
}

/** Parses a whole, well-formed document. A cut-off one is an error, and a DTD is refused unread. */
export async function parseXml(source: string): Promise<XmlElement> {
  const disguised = disguise(source);
  const restore = disguised === source ? (text: string): string => text : unmask;
  const text = disguised.trimStart();
  const skipped = disguised.length - text.length;
  const skippedLines = disguised.slice(0, Math.min(skipped, MAX_RUN)).split(/\r\n?|\n/).length - 1;
  const parser = new SaxesParser();
  const open: { element: XmlElement; children?: XmlElement[] }[] = [];
  let root: XmlElement | undefined;
  let count = 0;
  let lastTagAt = 0;

  const refuse = (cause: string): never => {
    throw new XmlError(`line ${skippedLines + parser.line}: ${cause}`);
  };
  const addText = (text: string): void => {
    const top = open.at(-1);
    if (top && (!top.children || text.trim() !== '')) top.element.text += restore(text);
  };

  parser.on('error', (error) => refuse(error.message.replace(/^\d+:\d+: /, '').replace(/\.$/, '')));
  parser.on('doctype', () => refuse('a DTD is not allowed'));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const closed = open.pop();
    if (closed?.children) closed.element.text = closed.element.text.trim();
  });
  parser.on('opentag', (tag) => {
    if (open.length >= MAX_DEPTH) refuse(`elements are nested more than ${MAX_DEPTH} deep`);
    if (++count > MAX_ELEMENTS) refuse(`there are more than ${MAX_ELEMENTS} elements`);

    lastTagAt = parser.position;

    let attributes: Record<string, string> | undefined;
    let attributeCount = 0;
    for (const name in tag.attributes) {
      if (++attributeCount > MAX_ATTRIBUTES) refuse(`an element has more than ${MAX_ATTRIBUTES} attributes`);
      attributes = { ...attributes, [name]: restore(tag.attributes[name] ?? '') };
    }

    const element: XmlElement = { name: tag.name, attributes, children: NO_CHILDREN, text: '' };
    const parent = open.at(-1);
    if (!parent) root = element;
    else if (parent.children) parent.children.push(element);
    else parent.element.children = parent.children = [element];
    open.push({ element });
  });

  for (let start = 0; start < text.length; start += CHUNK) {
    if (start > 0) await nextTurn();
    if (start - lastTagAt > MAX_RUN) refuse(`a tag or text is longer than ${MAX_RUN} characters`);
    parser.write(text.slice(start, start + CHUNK));
  }
  parser.close();

  return root ?? refuse('there is no root element');
}
