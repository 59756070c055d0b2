import { toProblem } from '../http/problem.ts';
import type { Row, Table } from './report.ts';

/** What could not be read for one part. A failed read leaves its table out, so that it never passes for an empty one. */
export class Gaps {
  readonly #place: string;
  readonly #rows: Row[] = [];

  constructor(place: string) {
    this.#place = place;
  }

  note(item: string, reason: string): void {
    this.#rows.push({ place: this.#place, item, reason });
  }

  async attempt<Data>(item: string, work: Promise<Data>): Promise<Data | undefined> {
    return work.catch((error: unknown) => void this.note(item, toProblem(error).message));
  }

  /** The tables that have their rows, after the list of what is missing. */
  tables(wanted: { name: Table['name']; rows: Table['rows'] | undefined }[]): Table[] {
    const read = wanted.flatMap(({ name, rows }) => (rows ? [{ name, rows }] : []));
    return this.#rows.length > 0 ? [{ name: 'unread', rows: this.#rows }, ...read] : read;
  }
}
