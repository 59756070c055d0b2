/** Edits to an ordered list of rules, of any kind. Generated rules stay where they are. */
import { lineage } from '@parapet/model/schema/lineage';
import { essence, isLocked, keyOf, matchItems, movedItems, unlockedItems } from '@parapet/model/schema/match';
import { withLockedItems } from '@parapet/model/schema/reapply';
import { shapeAt, shapeOf, type ListShape } from '@parapet/model/schema/shape';
import { fieldsOf, PLACEHOLDER_PREFIX, sameValue } from '@parapet/model/schema/values';
import type * as z from 'zod';

export type RuleState = 'published' | 'added' | 'edited' | 'moved' | 'locked';

export interface RuleRow<Rule> {
  key: string;
  rule: Rule;
  /** From 1, among the user's rules. */
  position: number | undefined;
  state: RuleState;
  /** It can be edited, but stays last and cannot be moved or deleted. It has no position. */
  pinned?: boolean;
}

export class RuleList<Rule extends object> {
  readonly shape: ListShape;
  #isPinned: (rule: Rule) => boolean = () => false;

  /** `path` is where the list is in the document's schema. */
  constructor(document: z.ZodType, ...path: string[]) {
    const shape = shapeAt(shapeOf(document), path);
    if (shape.kind !== 'list' || !shape.list.key) throw new Error(`“${path.join('.')}” is not a list with a key.`);
    this.shape = shape;
  }

  /** Keeps a default rule last. Unlike a generated one, it is the user's to edit and is sent back. */
  pinning(isPinned: (rule: Rule) => boolean): this {
    this.#isPinned = isPinned;
    return this;
  }

  keyOf(rule: Rule): string {
    return String(keyOf(this.shape, rule));
  }

  own(rules: readonly Rule[]): Rule[] {
    return rules.filter((rule) => !isLocked(this.shape, rule));
  }

  rows(rules: readonly Rule[], published: readonly Rule[]): RuleRow<Rule>[] {
    const before = unlockedItems(this.shape, published);
    const matches = rules === published ? undefined : matchItems(this.shape, before, this.own(rules));
    const moved = movedItems(matches ?? []);
    const isEdited = (old: unknown, rule: Rule): boolean =>
      !sameValue(old, rule) && !sameValue(essence(this.shape.item, old), essence(this.shape.item, rule));
    let count = 0;

    return rules.map((rule, index) => {
      // The manager renumbers its own rules, so their ids would not even be stable keys.
      if (isLocked(this.shape, rule))
        return { key: `locked-${index - count}`, rule, position: undefined, state: 'locked' };

      const place = count++;
      const match = matches?.[place];
      const state =
        match === undefined
          ? 'published'
          : match === -1
            ? 'added'
            : isEdited(before[match], rule)
              ? 'edited'
              : moved.has(place)
                ? 'moved'
                : 'published';
      const pinned = this.#isPinned(rule);
      return { key: this.keyOf(rule), rule, position: pinned ? undefined : count, state, pinned };
    });
  }

  /** The rule as one that the manager has not seen: with a placeholder for its id and none of the manager's fields. */
  asNew(rule: Rule): Rule {
    const cleared =
      this.shape.item.kind === 'group'
        ? [...this.shape.item.fields].filter(([, { meta }]) => meta.serverOwned || meta.generated)
        : [];
    const id = PLACEHOLDER_PREFIX + crypto.getRandomValues(new Uint32Array(2)).join('-');
    return {
      ...rule,
      ...Object.fromEntries(cleared.map(([name]) => [name, undefined])),
      [this.shape.list.key ?? '']: id,
    };
  }

  /** What has become of `rule`, one of `before`, among `rules`. Publishing gives a new rule another id. */
  successor(rule: Rule, before: readonly Rule[], rules: readonly Rule[]): Rule | undefined {
    const [old, own] = [this.own(before), this.own(rules)];
    return own[lineage(this.shape, old, own, false).indexOf(old.indexOf(rule))];
  }

  /** Where `rule`, one of `before`, belongs among `rules`: after the nearest rule above it that is still there. */
  formerPosition(rule: Rule, before: readonly Rule[], rules: readonly Rule[]): number {
    const positions = new Map(this.own(rules).map((other, index) => [this.keyOf(other), index + 1]));
    const keys = this.own(before).map((other) => this.keyOf(other));
    const above = keys.slice(0, keys.indexOf(this.keyOf(rule))).findLast((key) => positions.has(key));
    return (positions.get(above ?? '') ?? 0) + 1;
  }

  /** Puts rules at `position` among the user's. By default that is last. */
  insert(rules: readonly Rule[], added: readonly Rule[], position = Infinity): Rule[] {
    const own = this.own(rules);
    const last = own.findLastIndex((rule) => !this.#isPinned(rule)) + 1;
    return withLockedItems(this.shape, rules, own.toSpliced(Math.min(last, Math.max(0, position - 1)), 0, ...added));
  }

  remove(rules: readonly Rule[], keys: ReadonlySet<string>): Rule[] {
    return rules.filter((rule) => isLocked(this.shape, rule) || this.#isPinned(rule) || !keys.has(this.keyOf(rule)));
  }

  change(rules: readonly Rule[], keys: ReadonlySet<string>, change: (rule: Rule) => Rule): Rule[] {
    return rules.map((rule) => (!isLocked(this.shape, rule) && keys.has(this.keyOf(rule)) ? change(rule) : rule));
  }

  /** Moves rules, together and in their order, so that the first ends up at `position`. */
  move(rules: readonly Rule[], keys: ReadonlySet<string>, position: number): Rule[] {
    return this.insert(
      this.remove(rules, keys),
      this.own(rules).filter((rule) => keys.has(this.keyOf(rule)) && !this.#isPinned(rule)),
      position,
    );
  }

  title({ rule, position }: Pick<RuleRow<Rule>, 'rule' | 'position'>): string {
    const { name } = fieldsOf(rule);
    return this.shape.list.title?.(rule) || (typeof name === 'string' && name) || `Rule ${position ?? ''}`.trim();
  }
}
