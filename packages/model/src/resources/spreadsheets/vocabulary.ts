import { plain } from '../../typed/characters.ts';
import { quoted, type Reader } from '../../typed/reading.ts';
import { typedText } from '../objects/typed-objects.ts';
import { valueOf } from './columns.ts';
import { CellError } from './row.ts';
import type { Warn } from './sheet.ts';

/** Exports write a name such as `tcp-8443` plainly, so only the usual spellings of a value can clash with a name. */
const RIVALS_A_NAME =
  /^([\d.]+(\/\d+|\s*-\s*[\d.]+)?|(tcp|udp)[/: ]\s*\d+(\s*[,-]\s*\d+)*|(tcp|udp|icmp)([/: ]\s*[a-z][a-z-]*)?|vnic\s*\d|securitygroup-\d+)$/i;

const fold = (name: string): string => plain(name.normalize()).replaceAll(/\s+/g, ' ').toLowerCase();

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

  /**
   * Each term is a name, or values that `read` takes. An id in `held` stays, even if its object is gone or out of sight.
   * A value stands for itself, and never for an object that is only named like its canonical form.
   */
  idsFor(terms: readonly string[], held: readonly string[], read: Reader<string[]>, warn: Warn): string[] {
    const ids = terms.flatMap((term) => {
      const kept = held.find((id) => this.termFor(id) === term);
      if (kept) return [kept];
      if (this.#names.has(term) || this.#named(term).length > 0) return [this.idFor(term)];

      const reading = read(term);
      // Text that starts like no value is most likely a misspelt name.
      if (reading.problem !== undefined && !/^(\d|(tcp|udp|icmp)\W)/i.test(term)) return [this.idFor(term)];
      if (reading.value?.length === 0) throw new CellError(`${quoted(term)} is not ${this.#expected}.`);
      return valueOf(reading, warn).map((value) => this.#typed(value) ?? this.idFor(value));
    });
    return [...new Set(ids)];
  }

  /** The very name of something, though a lenient reader might take it for “any” or for ports, as with `80–90`. */
  isName(term: string): boolean {
    const exact = this.#ids.get(fold(term))?.some((id) => this.#names.get(id) === term) ?? false;
    return exact && !/^(any|\*|[\d\s-]*)$/i.test(term.trim());
  }

  idFor(term: string): string {
    const [only, ...others] = this.#meanings(term);
    if (only === undefined) throw new CellError(`${quoted(term)} is not ${this.#expected}.`);
    if (others.length === 0) return only;

    const choices = [only, ...others].map((id) =>
      this.#names.has(id) ? `“${this.#names.get(id)} [${id}]”` : 'the literal value, through an object of another name',
    );
    throw new CellError(`“${term}” can mean several things. Write ${choices.join(' or ')}.`);
  }

  #named(term: string): string[] {
    const [, name = '', id = ''] = /^(.*)\[([^[\]]+)\]$/s.exec(term) ?? [];
    if (this.#names.has(id) && fold(this.#names.get(id) ?? '') === fold(name)) return [id];

    const alike = this.#ids.get(fold(term)) ?? [];
    const exact = alike.filter((candidate) => this.#names.get(candidate) === term);
    return exact.length > 0 ? exact : alike;
  }

  #meanings(term: string): string[] {
    const named = this.#named(term);
    const other = this.#names.has(term)
      ? term
      : RIVALS_A_NAME.test(term.trim()) || named.length === 0
        ? this.#typed(term)
        : undefined;
    return [...new Set([...named, ...(other === undefined ? [] : [other])])];
  }
}
