/** Thrown by a handler to answer with an error document. */
export class Refusal extends Error {
  readonly status: number;
  readonly code: number;
  /** One error for each. */
  readonly details: string[];

  constructor(status: number, code: number, ...details: string[]) {
    super(details.join(' '));
    this.status = status;
    this.code = code;
    this.details = details;
  }
}

/** Only a few of a real manager's codes are known, so refusals of input share one made-up code. */
export function invalid(details: string): Refusal {
  return new Refusal(400, 15_001, details);
}

export function notFound(id: string): Refusal {
  return new Refusal(404, 202, `No object has the identifier ${id}.`);
}

export function forbidden(): Refusal {
  return new Refusal(403, 254, 'The user is not authorized for this object or feature.');
}
