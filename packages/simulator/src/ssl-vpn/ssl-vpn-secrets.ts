/** Reads hide some secrets, and what a write does without one is unknown, so both the best and the worst are simulated. */
import type { Switches } from '../switches.ts';
import { descendants, drop, one, put, textAt, type Node } from '../xml.ts';

const MASK = '******';
const SECRET_TAGS = ['password', 'bindPassword', 'secret'];

/** A copy without the secrets of these names. */
export function without(source: Node, ...tags: string[]): Node {
  const copy = structuredClone(source);
  for (const parent of [copy, ...descendants(copy)]) drop(parent, ...tags);
  return copy;
}

/** A manager that masks leaves passwords out altogether, and shows asterisks for a RADIUS secret. */
export function withSecretsShown(stored: Node, { secrets }: Switches): Node {
  if (secrets === 'clear') return structuredClone(stored);

  const shown = without(stored, 'password', 'bindPassword');
  for (const found of descendants(shown)) if (found.tag === 'secret') found.value = MASK;
  return shown;
}

/** Only `masked-kept` keeps a secret that comes back masked or not at all. Otherwise it is overwritten or erased. */
export function keepSecrets(item: Node, held: Node | undefined, { secrets }: Switches): void {
  if (secrets !== 'masked-kept') return;

  for (const tag of SECRET_TAGS) {
    const old = one(held, tag);
    if (old && (textAt(item, tag) ?? MASK) === MASK) put(item, tag, old.value);
  }
}
