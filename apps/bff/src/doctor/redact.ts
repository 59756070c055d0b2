/** Takes secrets out of replies: those that are declared, and whatever looks like one. When in doubt, it masks. */
import { catalog } from '@parapet/model/catalog';
import { shapeOf, type Shape } from '@parapet/model/schema/shape';
import { elementNames, isMask, itemNames } from '@parapet/vshield/codec/layout';
import type { XmlElement } from '@parapet/vshield/xml/element';

/** As a manager masks, so a secret still reads as set. */
const MASK = '********';

/** A shorter secret is too likely to be an ordinary word as well. */
const MIN_QUOTED_LENGTH = 8;

const SECRET_WORDS = 'passw|passphrase|passcode|pwd|psk|secret|answer|token|credential|community|priv(?:ate)?[_-]?key';
const SECRET_NAME = new RegExp(`${SECRET_WORDS}|(?:key|pass|(?<!^sha1|^md5)hash|salt|pin|authorization)$`, 'i');

/** The audit log quotes whatever was changed, and does not always say what that was. */
const AUDITED_VALUE = /^(old|new)[_-]?values?$/i;

/** In free text: a private key, embedded XML, `name=value`, an account in a URL, and an HTTP credential. */
const IN_TEXT = [
  /(-----BEGIN [A-Z ]*PRIVATE KEY-----)[\s\S]*/g,
  new RegExp(`((?:${SECRET_WORDS})\\w{0,30}(?:\\s[^<>]{0,200})?>)[\\s\\S]*`, 'gi'),
  new RegExp(`((?:${SECRET_WORDS}|shared[ _-]?key)\\w{0,30}["']?\\s{0,3}[=:]\\s*).+`, 'gi'),
  /(:\/\/[^/\s:@]{0,200}:)[^/\s]{1,200}(?=@)/g,
  /(\b(?:Basic|Bearer) )[\w+/=.-]{16,}/g,
];

/** The kinds of field that each element name is declared as. */
function declaredKinds(): Map<string, Set<Shape['kind']>> {
  const kinds = new Map<string, Set<Shape['kind']>>();
  const visit = (shape: Shape, names: readonly string[]): void => {
    for (const name of names) kinds.set(name, (kinds.get(name) ?? new Set<Shape['kind']>()).add(shape.kind));
    if (shape.kind === 'list') visit(shape.item, itemNames(shape, names[0] ?? ''));
    if (shape.kind === 'group') for (const [name, inner] of shape.fields) visit(inner, elementNames(inner, name));
  };
  for (const resource of catalog)
    if (resource.kind !== 'view' && resource.kind !== 'action') visit(shapeOf(resource.schema), []);
  return kinds;
}

export class Redactor {
  readonly #kinds = declaredKinds();
  readonly #quoted = new Set<string>();

  /** Learns the secrets of all the replies first, since one reply may quote a secret of another. */
  constructor(roots: readonly XmlElement[], password: string) {
    const learn = (source: XmlElement, parent?: XmlElement): void => {
      if (this.#isSecret(source, parent)) this.#learn(source.text);
      for (const child of source.children) learn(child, source);
    };
    this.#learn(password);
    for (const root of roots) learn(root);
  }

  text(text: string): string {
    if (text === '') return text;
    let rest = text;
    for (const secret of this.#quoted) rest = rest.replaceAll(secret, MASK);
    return IN_TEXT.reduce((left, pattern) => left.replaceAll(pattern, `$1${MASK}`), rest);
  }

  element(source: XmlElement, parent?: XmlElement, insideSecret = false): XmlElement {
    const secret = insideSecret || AUDITED_VALUE.test(source.name) || this.#isSecret(source, parent);
    const clean = (text: string, mask: boolean): string => (mask && text !== '' ? MASK : this.text(text));
    const attributes = Object.entries(source.attributes ?? {}).map(([name, value]): [string, string] => [
      name,
      clean(value, secret || SECRET_NAME.test(name) || AUDITED_VALUE.test(name)),
    ]);
    return {
      name: source.name,
      attributes: Object.fromEntries(attributes),
      text: clean(source.text, secret),
      children: source.children.map((child) => this.element(child, source, secret)),
    };
  }

  #learn(secret: string): void {
    if (secret.length >= MIN_QUOTED_LENGTH && !isMask(secret)) this.#quoted.add(secret);
  }

  #isSecret({ name, text, children, attributes }: XmlElement, parent: XmlElement | undefined): boolean {
    const kinds = this.#kinds.get(name);
    if (kinds?.has('secret')) return true;

    // In a pair, the name says whether the value is a secret.
    const siblings = /^(key|value)$/i.test(name) ? (parent?.children ?? []) : [];
    const labels = siblings.filter((other) => /(key|name)$/i.test(other.name)).map((other) => other.text);
    if ([attributes?.name, attributes?.key].some((label) => SECRET_NAME.test(label ?? '')) && children.length === 0)
      return true;
    if (/^value$/i.test(name)) return labels.some((label) => SECRET_NAME.test(label));
    if (siblings.some((other) => /^value$/i.test(other.name)) || !SECRET_NAME.test(name)) return false;

    // Declared settings about passwords, such as their least length, are not passwords.
    if (children.length > 0) return !kinds?.has('group') && !kinds?.has('list');
    return !((kinds?.has('number') || kinds?.has('boolean')) && /^(true|false|\d+)$/.test(text));
  }
}
