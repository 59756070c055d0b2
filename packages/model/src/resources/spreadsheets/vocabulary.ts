import { typedText } from '../objects/typed-objects.ts';
import { CellError } from './sheet.ts';

const fold = (name: string): string => name.normalize().trim().replaceAll(/\s+/g, ' ').toLowerCase();

/** The names by which a cell refers to objects or interfaces. Where a name alone would mislead, it is `name [id]`. */
export class Vocabulary {
  readonly #names: ReadonlyMap<string, string>;
  readonly #ids = new Map<string, string[]>();
  readonly #terms = new Map<string, string>();
  readonly #expected: string;
  readonly #typed: (text: string) => string | undefined;

  /** `typed` gives the id for text that is not a name, such as an address. */
  constructor(names: ReadonlyMap<string, string>, expected: string, typed: (text: string) => string | undefined) {
    this.#names = names;
    this.#expected = expected;
    this.#typed = typed;
    for (const [id, name] of names) this.#ids.set(fold(name), [...(this.#ids.get(fold(name)) ?? []), id]);
  }

  termFor(id: string): string {
    const name = this.#names.get(id);
    if (name === undefined) return typedText(id) ?? id;

    const isPlain = (): boolean => this.#meanings(name).join() === id && !/^(any|\*|[\d\s-]*|.*\])$/s.test(fold(name));
    const term = this.#terms.get(id) ?? (isPlain() ? name : `${name} [${id}]`);
    this.#terms.set(id, term);
    return term;
  }

  idFor(term: string): string {
    const [only, ...others] = this.#meanings(term);
    if (only === undefined) throw new CellError(`“${term}” is not ${this.#expected}.`);
    if (others.length === 0) return only;

    const choices = [only, ...others].map((id) =>
      this.#names.has(id) ? `“${this.#names.get(id)} [${id}]”` : 'the literal value, through an object of another name',
    );
    throw new CellError(`“${term}” can mean several things. Write ${choices.join(' or ')}.`);
  }

  #meanings(term: string): string[] {
    const [, name = '', id = ''] = /^(.*)\[([^[\]]+)\]$/s.exec(term) ?? [];
    if (this.#names.has(id) && fold(this.#names.get(id) ?? '') === fold(name)) return [id];

    const alike = this.#ids.get(fold(term)) ?? [];
    const exact = alike.filter((candidate) => this.#names.get(candidate) === term);
    const other = this.#names.has(term) ? term : this.#typed(term);
    return [...new Set([...(exact.length > 0 ? exact : alike), ...(other === undefined ? [] : [other])])];
  }
}
