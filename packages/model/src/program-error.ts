/** Call it first in a `catch` that words a failure for the user, so that a mistake in Parapet is not passed off as theirs. */
export function rethrowProgramError(error: unknown): void {
  // Node gives a code to the errors that are about input, such as a malformed address.
  if (error instanceof ReferenceError || (error instanceof TypeError && !('code' in error))) throw error;
}
