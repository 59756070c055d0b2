/** Checks a request body against what the wire reference allows, and fills in the manager's defaults. */
import { invalid } from './refusal.ts';
import { descendants, isEmpty, node, type Node } from './xml.ts';

export interface Rule {
  accepts?: (value: string) => boolean;
  children?: Grammar;
  required?: boolean;
  repeats?: boolean;
  mayBeEmpty?: boolean;
  fallback?: string;
}

export type Grammar = Record<string, Rule>;

export const anyText: Rule = { accepts: () => true };
/** Read-only on the manager: tolerated on a write, whatever it holds. */
export const ignored: Rule = { mayBeEmpty: true };
export const boolean: Rule = { accepts: (value) => value === 'true' || value === 'false' };

export function oneOf(...values: string[]): Rule {
  return { accepts: (value) => values.includes(value) };
}

export function between(min: number, max: number): Rule {
  return { accepts: (value) => /^\d+$/.test(value) && Number(value) >= min && Number(value) <= max };
}

export function such(accepts: (value: string) => boolean): Rule {
  return { accepts };
}

export function group(children: Grammar): Rule {
  return { children };
}

export function required(rule: Rule): Rule {
  return { ...rule, required: true };
}

export function many(rule: Rule): Rule {
  return { ...rule, repeats: true };
}

export function withDefault(rule: Rule, fallback: string | number | boolean): Rule {
  return { ...rule, fallback: String(fallback) };
}

/**
 * Refuses an unknown element unless the manager itself holds one of that name in `held`, as it may when it is newer
 * than the wire reference.
 */
export function conform(body: Node, grammar: Grammar, held?: Node): void {
  let heldTags: Set<string> | undefined;
  const isHeld = (tag: string): boolean => (heldTags ??= new Set(held && descendants(held).map((n) => n.tag))).has(tag);

  const check = (parent: Node, rules: Grammar): void => {
    const seen = new Set<string>();

    for (const child of parent.nodes) {
      const rule = Object.hasOwn(rules, child.tag) ? rules[child.tag] : undefined;
      if (!rule) {
        if (isHeld(child.tag)) continue;
        throw invalid(`Element ${child.tag} is not expected in ${parent.tag}.`);
      }
      if (seen.has(child.tag) && !rule.repeats) throw invalid(`Element ${child.tag} occurs twice in ${parent.tag}.`);
      seen.add(child.tag);

      const empty = isEmpty(child);
      if (empty && !rule.mayBeEmpty) throw invalid(`Element ${child.tag} in ${parent.tag} is empty.`);
      if (rule.children) check(child, rule.children);
      else if (!empty && rule.accepts && (child.nodes.length > 0 || !rule.accepts(child.value))) {
        throw invalid(`Invalid value '${child.value}' for ${child.tag} in ${parent.tag}.`);
      }
    }

    for (const [tag, rule] of Object.entries(rules)) {
      if (seen.has(tag)) continue;
      if (rule.required) throw invalid(`Element ${tag} is required in ${parent.tag}.`);
      if (rule.fallback !== undefined) parent.nodes.push(node(tag, rule.fallback));
    }
  };
  check(body, grammar);
}
