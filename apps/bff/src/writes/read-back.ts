/** A manager's "OK" proves little and its silence nothing, so every step is settled by a read. */
import type { Step } from '@parapet/model/api';
import type { Params, Resource } from '@parapet/model/resource';
import { difference, THE_DEFAULT, type Difference } from '@parapet/model/schema/difference';
import { holds } from '@parapet/model/schema/holds';
import { essence, keyOf } from '@parapet/model/schema/match';
import { shapeAt, type Shape } from '@parapet/model/schema/shape';
import { typedSecrets, withoutSecrets } from '@parapet/model/schema/transform';
import { itemsOf, parsePath, sameValue } from '@parapet/model/schema/values';
import { isMask } from '@parapet/vshield/codec/layout';

import { configurationHash, fetchSource, listShapeOf, shapeFor } from '../reads/source.ts';
import type { Target, WriteContext } from './plan.ts';

/** What a step should leave behind. It is stored in the journal, so it holds no secret. */
export interface Probe {
  resource: string;
  operation: Step['operation'];
  params: Params;
  intended?: unknown;
  beforeHash?: string | undefined;
  /** Keyed hashes of the secrets that were typed. */
  typedSecrets: string[];
  /** The step changes nothing but what a read may not show: secrets, ids, or values that are left to defaults. */
  onlySecrets: boolean;
  knownIds?: string[] | undefined;
  /** The id that the manager gave an addition which could not be read back. */
  createdId?: string | undefined;
}

/** What a step did: the id of what it added, and the configuration's hash before and after. */
export interface Trace {
  id?: string | undefined;
  from?: string | undefined;
  to?: string | undefined;
}

/** How far a change has come. */
export interface Progress {
  /** Of the step under way. It is dropped once no read is wanted any more. */
  probe?: Probe | undefined;
  /** The probe of a step whose answer was lost, and which a later read did not find. */
  lapsed?: Probe | undefined;
  /** For each step of the entry, in order, if it is known to be on the manager. Format 4 has none. */
  traces?: (Trace | null)[];
  slow: boolean;
  /** The titles of the steps that were applied before this one, and of those still to come. */
  done: string[];
  waiting: string[];
}

export interface Verdict {
  /** `different`: it changed, but not into what was sent. `invisible`: a read cannot tell. */
  found: 'applied' | 'unchanged' | 'different' | 'invisible' | 'running' | 'failed';
  failure?: string;
  id?: string | undefined;
  /** Of the configuration as it was read. */
  hash?: string | undefined;
  /** What a document or an edited item holds now, where that is `different`. */
  held?: { shape: Shape; data: unknown };
}

export function traceOf(probe: Probe | undefined, { id, hash }: Pick<Verdict, 'id' | 'hash'>): Trace {
  return { id, from: probe?.beforeHash, to: hash };
}

interface Expectation extends Pick<Probe, 'intended' | 'beforeHash' | 'knownIds'> {
  shape: Shape;
  before?: unknown;
}

export function probeFor(
  { keys }: WriteContext,
  { step, params }: Target,
  { shape, before, intended, ...rest }: Expectation,
): Probe {
  const visible = withoutSecrets(shape, intended);
  const cannotBeRead = ({ kind, fields }: Difference): boolean =>
    kind === 'changed' &&
    fields.every(({ path, after }) => {
      const { secret, defaulted } = shapeAt(shape, parsePath(path)).meta;
      return secret?.writeOnly || (defaulted && after === THE_DEFAULT);
    });
  // An item that replaces its twin may be given the same id.
  const onlyIds = sameValue(essence(shape, before, true), essence(shape, visible, true));

  return {
    resource: step.resource,
    operation: step.operation,
    params,
    intended: visible,
    typedSecrets: typedSecrets(shape, intended).map((secret) => keys.hash('probe', secret)),
    onlySecrets: before !== undefined && (onlyIds || difference(shape, before, visible, '').every(cannotBeRead)),
    ...rest,
  };
}

/** Whether anything that a step meant to change has changed. If not, what a read shows is someone else's work. */
export function showsAnyOf({ held }: Verdict, before: unknown, intended: unknown): boolean {
  if (!held) return true;
  const found = difference(held.shape, before, held.data, '');

  return difference(held.shape, before, intended, '').some((meant) =>
    found.some(({ kind, subject, fields }) => {
      if (meant.kind === 'moved') return kind === 'moved';
      if (meant.kind !== 'changed' || kind !== 'changed') return subject === meant.subject;
      return (
        subject === meant.subject && fields.some(({ label }) => meant.fields.some((field) => field.label === label))
      );
    }),
  );
}

export async function readBack(
  context: WriteContext,
  resource: Resource,
  probe: Probe,
  createdId = probe.createdId,
): Promise<Verdict> {
  const { client, account, keys, reads } = context;
  const { params, intended } = probe;

  if (resource.kind === 'action') {
    const read = reads.reader(account, { fresh: true });
    const work = await resource.work?.(read, params, createdId);
    if (work?.running) return { found: 'running' };
    if (work?.failure) return { found: 'failed', failure: work.failure };
    if (!resource.verify) return { found: 'invisible' };
    return { found: (await resource.verify(read, params, intended)) ? 'applied' : 'unchanged' };
  }
  if (resource.kind !== 'document' && resource.kind !== 'collection') return { found: 'invisible' };

  if (resource.kind === 'collection' && probe.operation !== 'edit') {
    const list = listShapeOf(resource);
    const { data } = await fetchSource(client, account, resource, { ...params, id: undefined });
    const items = new Map(itemsOf(data).map((item) => [String(keyOf(list, item)), item]));
    if (probe.operation === 'remove') return { found: items.has(params.id ?? '') ? 'unchanged' : 'applied' };

    const known = new Set(probe.knownIds);
    const [id] =
      [...items].find(
        ([key, item]) => !known.has(key) && (createdId ?? key) === key && holds(list.item, item, intended),
      ) ?? [];
    const own = id ?? createdId;
    if (own === undefined || !items.has(own)) return { found: 'unchanged' };

    // An item may say more on its own than in its list.
    const hash = await fetchSource(client, account, resource, { ...params, id: own }).then(
      (item) => configurationHash(keys, list.item, item),
      () => undefined,
    );
    return { found: id === undefined ? 'different' : 'applied', id: own, hash };
  }

  const shape = shapeFor(resource, params);
  const now = await fetchSource(client, account, resource, params);
  const hash = await configurationHash(keys, shape, now);
  if (hash !== probe.beforeHash)
    return holds(shape, now.data, intended)
      ? { found: 'applied', hash }
      : { found: 'different', hash, held: { shape, data: now.data } };
  if (!probe.onlySecrets) return { found: 'unchanged', hash };

  const readable = now.secrets.filter((secret) => !isMask(secret)).map((secret) => keys.hash('probe', secret));
  if (probe.typedSecrets.every((typed) => readable.includes(typed))) return { found: 'applied', hash };
  return { found: readable.length > 0 ? 'unchanged' : 'invisible', hash };
}
