import type { Asked, Questions } from './questions.ts';

const ABOVE = 'above';

/** By the heading's own header. A column that the file lacks is missing. */
export type Cells = Map<string, string>;

/** What is wrong with a cell. */
export class CellError extends Error {
  override name = 'CellError';
  readonly column: string | undefined;

  constructor(message: string, column?: string) {
    super(message);
    this.column = column;
  }
}

/** A row while it is being read. */
export class Row {
  readonly cells: Cells = new Map();
  /** It took a cell from the row above. */
  continues = false;
  /** It raised a question that has no answer yet. */
  waiting = false;
  readonly line: number;
  readonly #above: Cells | undefined;
  readonly #questions: Questions;

  constructor(line: number, above: Cells | undefined, questions: Questions) {
    this.line = line;
    this.#above = above;
    this.#questions = questions;
  }

  ask(asked: Asked): string | undefined {
    const answer = this.#questions.ask(this.line, asked);
    if (answer === undefined) this.waiting = true;
    return answer;
  }

  /** Gives a blank cell what the user says that it means: one of `means`, or what the row above has. */
  fill(column: string, means: Asked['options'], text = `What does a blank ${column} cell mean?`): string | undefined {
    const options = { ...means, [ABOVE]: 'The same as the row above' };
    let value = this.ask({ key: text, column, text, options });
    if (value === ABOVE) {
      value = this.#above?.get(column);
      if (!value?.trim()) throw new CellError('This cell is blank, and no row just above has one to repeat.', column);
      this.continues = true;
    }
    if (value !== undefined) this.cells.set(column, value);
    return value;
  }
}
