import type { FieldError } from '../../schema/validate.ts';
import { isPlaceholder, PLACEHOLDER_PREFIX } from '../../schema/values.ts';

/** Every edge numbers its rules alike, so a bare number would let one edge's file overwrite another's rules. */
export function ruleIdCell(edgeId: string, id: string | undefined): string | undefined {
  return id === undefined || isPlaceholder(id) ? undefined : `${edgeId}:${id}`;
}

export function newRuleId(): string {
  return PLACEHOLDER_PREFIX + crypto.getRandomValues(new Uint32Array(2)).join('-');
}

/** A document's errors, with paths that start at the index in its list of rules. */
export function withinList(errors: FieldError[]): FieldError[] {
  return errors.map(({ path, message }) => ({ path: path.slice(path.indexOf('.') + 1), message }));
}
