/** Compares replies with the declarations: what they hold that none declares, and what they lack. */
import type { ReplyLayout } from '@parapet/model/resource';
import type { GroupShape, ListShape, Shape } from '@parapet/model/schema/shape';
import { elementNames, findElement, isWrapped, itemElements, pathBelow } from '@parapet/vshield/codec/layout';
import { childOf, type XmlElement } from '@parapet/vshield/xml/element';

/** What one declaration met in its replies, by path. */
export interface Tally {
  roots: Set<XmlElement>;
  /** Whether any reply had the field. */
  expected: Map<string, boolean>;
}

/** Several declarations may each read a part of one reply, so what is recognised is kept for them all. */
export class Recognition {
  readonly #known = new WeakSet<XmlElement>();
  readonly #attributes = new WeakMap<XmlElement, string[]>();
  readonly #opaque = new WeakSet<XmlElement>();

  add(tally: Tally, root: XmlElement, layout: Partial<ReplyLayout>, shape: Shape): void {
    const within = pathBelow(root.name, layout);
    tally.roots.add(root);
    let source = root;
    for (const name of within) {
      this.#known.add(source);
      const inner = childOf(source, name);
      expect(tally, [root.name, ...within.slice(0, within.indexOf(name) + 1)].join('/'), inner !== undefined);
      if (!inner) return;
      source = inner;
    }

    const pagingInfo = childOf(source, 'pagingInfo');
    if (pagingInfo) this.#opaque.add(pagingInfo);
    this.#visit(tally, shape, source, [root.name, ...within].join('/'), '');
  }

  /** Only the outermost element of what is unknown is named. */
  unrecognised({ roots }: Tally): string[] {
    const paths = new Set<string>();
    const walk = (source: XmlElement, path: string): void => {
      if (this.#opaque.has(source)) return;
      if (!this.#known.has(source)) return void paths.add(path);
      for (const name of Object.keys(source.attributes ?? {}))
        if (!/^(xmlns|xsi:)/.test(name) && !this.#attributes.get(source)?.includes(name)) paths.add(`${path}/@${name}`);
      for (const child of source.children) walk(child, `${path}/${child.name}`);
    };
    for (const root of roots) walk(root, root.name);
    return [...paths].toSorted();
  }

  #visit(tally: Tally, shape: Shape, source: XmlElement, path: string, name: string): void {
    this.#known.add(source);
    if (shape.kind === 'list') this.#visitItems(tally, shape, source, path, name);
    if (shape.kind === 'group') this.#visitFields(tally, shape, source, path);
  }

  #visitItems(tally: Tally, shape: ListShape, container: XmlElement, path: string, name: string): void {
    for (const item of itemElements(container, shape, name))
      this.#visit(tally, shape.item, item, `${path}/${item.name}`, name);
  }

  #visitFields(tally: Tally, shape: GroupShape, source: XmlElement, path: string): void {
    for (const [name, inner] of shape.fields) {
      const { attribute, handle, innerText, absent, required } = inner.meta;
      if (handle || innerText) continue;
      const needed =
        absent === undefined && inner.kind !== 'list' && inner.kind !== 'secret' && (required || !inner.optional);

      if (attribute) {
        this.#attributes.set(source, [...(this.#attributes.get(source) ?? []), name]);
        if (needed) expect(tally, `${path}/@${name}`, source.attributes?.[name] !== undefined);
      } else if (inner.kind === 'list' && !isWrapped(inner)) {
        this.#visitItems(tally, inner, source, path, name);
      } else {
        const child = findElement(source, inner, name);
        const childPath = `${path}/${elementNames(inner, name)[0]}`;
        if (needed) expect(tally, childPath, child !== undefined);
        if (child) this.#visit(tally, inner, child, childPath, name);
      }
    }
  }
}

function expect({ expected }: Tally, path: string, found: boolean): void {
  expected.set(path, found || expected.get(path) === true);
}

/** The fields that are declared as always there, and that no reply had. */
export function missingFrom({ expected }: Tally): string[] {
  return [...expected].flatMap(([path, found]) => (found ? [] : path)).toSorted();
}
