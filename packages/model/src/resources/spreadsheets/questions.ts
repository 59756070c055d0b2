/** What a file leaves open and only the user can say. No question has a default. */

export interface Asked {
  key: string;
  /** The column that it is about, if any. */
  column?: string;
  text: string;
  /** Each answer's label, by its value. */
  options: Readonly<Record<string, string>>;
}

export interface Question extends Asked {
  lines: number[];
  answer: string | undefined;
}

export class Questions {
  readonly #answers: Readonly<Record<string, string>>;
  readonly #asked = new Map<string, Question>();

  constructor(answers: Readonly<Record<string, string>> = {}) {
    this.#answers = answers;
  }

  /** The user's answer, which holds for every line that raises the question. */
  ask(line: number, asked: Asked): string | undefined {
    const given = this.#answers[asked.key];
    const answer = given !== undefined && Object.hasOwn(asked.options, given) ? given : undefined;
    const question = this.#asked.get(asked.key) ?? { ...asked, lines: [], answer };
    if (question.lines.at(-1) !== line) question.lines.push(line);
    this.#asked.set(asked.key, question);
    return answer;
  }

  get all(): Question[] {
    return [...this.#asked.values()];
  }

  get open(): Question[] {
    return this.all.filter(({ answer }) => answer === undefined);
  }
}
