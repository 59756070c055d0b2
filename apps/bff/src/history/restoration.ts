/** Works out the steps that put a configuration back. It sends nothing: the steps go through the usual write path. */
import type { Restoration, Version } from '@parapet/model/history';
import type { CollectionResource, Params } from '@parapet/model/resource';
import { align, missingSecrets } from '@parapet/model/schema/align';
import { complete } from '@parapet/model/schema/complete';
import { difference, itemTitle } from '@parapet/model/schema/difference';
import { keyOf, matchItems } from '@parapet/model/schema/match';
import { reapply } from '@parapet/model/schema/reapply';
import { shapeOf, type Shape } from '@parapet/model/schema/shape';
import { withReferences } from '@parapet/model/schema/transform';
import { itemsOf, PLACEHOLDER_PREFIX } from '@parapet/model/schema/values';

import type { Account } from '../accounts/account.ts';
import { ProblemError } from '../http/problem.ts';
import { listShapeOf } from '../reads/source.ts';
import type { Manager } from '../services.ts';
import { resourceNamed } from '../writes/plan-step.ts';
import { nameIn, namesNow, type Content } from './compare.ts';
import { isTracked, type Subject, type Tracked } from './subject.ts';
import type { VersionStore } from './version-store.ts';

type RestoreStep = Restoration['steps'][number] & { secrets?: { path: string; label: string }[] };

/** What later steps refer to comes first, and goes last. */
const ORDER = ['add', 'edit', 'replace', 'run', 'remove'];

/** Those without members can be made again just as they were. */
const REMAKABLE = ['ip-sets', 'services', 'mac-sets'];
const VERSIONS_SEARCHED = 300;

export function subjectOfVersion({ resource: name, params }: Version): Subject {
  const resource = resourceNamed(name);
  if (!isTracked(resource)) throw new ProblemError('not-found', `${resource.title} no longer has versions.`);
  return { resource, params };
}

function plain(params: Params): Record<string, string> {
  return Object.fromEntries(Object.entries(params).map(([name, value = '']) => [name, value]));
}

export class Restorer {
  readonly #manager: Manager;
  readonly #store: VersionStore;
  readonly #account: Account;
  readonly #steps: RestoreStep[] = [];
  readonly #notes: string[] = [];

  constructor(manager: Manager, store: VersionStore, account: Account) {
    this.#manager = manager;
    this.#store = store;
    this.#account = account;
  }

  get result(): Restoration {
    const steps = this.#steps.toSorted((a, b) => ORDER.indexOf(a.operation) - ORDER.indexOf(b.operation));
    return {
      steps: steps.map(({ secrets: _secrets, ...step }) => step),
      secretsNeeded: steps.flatMap(({ secrets = [] }, step) => secrets.map((secret) => ({ step, ...secret }))),
      notes: [...new Set(this.#notes)],
    };
  }

  /** Goes back to `wanted`. With `from`, only what changed between the two is reversed, and later changes stay. */
  async restore(subject: Subject, wanted: Content, from?: Content): Promise<void> {
    const { resource, params } = subject;
    const shape = shapeOf(resource.schema);
    const current = await this.#read(resource, params);

    let target = wanted.data;
    if (from) {
      const base = align(shape, from.data, current.data, true);
      const merged = reapply(resource.schema, { base, mine: align(shape, target, base, true), theirs: current.data });
      this.#notes.push(...merged.clashes.map((clash) => `Changed again since. ${clash}`));
      target = merged.data;
    }
    target = align(
      shape,
      await this.#withDeletedObjects(subject, { ...wanted, data: target }, current.data),
      current.data,
      true,
    );

    if (resource.kind === 'report') {
      const { actions = [], notes = [] } = resource.history?.putBack(target, current.data) ?? {};
      for (const { name, input } of actions)
        this.#steps.push({ resource: name, operation: 'run', params: plain(params), data: input });
      this.#notes.push(...notes);
    } else if (resource.kind === 'collection')
      await this.#restoreItems(resource, params, itemsOf(target), itemsOf(current.data));
    else this.#change({ resource: resource.name, operation: 'replace', params: plain(params) }, shape, target, current);
  }

  async #read(resource: Tracked, params: Params): Promise<{ data: unknown; etag: string }> {
    const { json, etag, stale } = await this.#manager.reads.read(this.#account, resource, params, { fresh: true });
    if (stale)
      throw new ProblemError(
        'manager-unreachable',
        `The manager is not answering, so ${resource.title} cannot be put back now.`,
      );
    return { data: JSON.parse(json.toString()), etag };
  }

  #change(step: RestoreStep, shape: Shape, data: unknown, current?: { data: unknown; etag: string }): void {
    if (current && difference(shape, current.data, data, '').length === 0) return;
    const secrets = missingSecrets(shape, data, complete(shape, data, current?.data));
    this.#steps.push({ ...step, data, base: current?.data, ifMatch: current?.etag, secrets });
  }

  async #restoreItems(resource: CollectionResource, params: Params, wanted: unknown[], held: unknown[]): Promise<void> {
    const list = listShapeOf(resource);
    const matches = matchItems(list, held, wanted);
    const step = (operation: RestoreStep['operation'], item: unknown): RestoreStep | undefined => {
      if (!resource[operation === 'add' ? 'add' : operation === 'edit' ? 'edit' : 'remove']) {
        this.#notes.push(`${itemTitle(list, item)} stays as it is: the manager has no call to ${operation} it.`);
        return undefined;
      }
      return {
        resource: resource.name,
        operation,
        params: plain(operation === 'add' ? params : { ...params, id: String(keyOf(list, item)) }),
      };
    };

    for (const [index, item] of wanted.entries()) {
      const old = held[matches[index] ?? -1];
      if (old !== undefined && difference(list.item, old, item, '').length === 0) continue;
      const next = old === undefined ? step('add', item) : step('edit', old);
      if (next)
        this.#change(next, list.item, item, old === undefined ? undefined : await this.#read(resource, next.params));
    }
    this.#steps.push(...held.flatMap((item, index) => (matches.includes(index) ? [] : (step('remove', item) ?? []))));
  }

  /** Names the objects that `content` refers to and that are gone, and makes again those that history still has. */
  async #withDeletedObjects(subject: Subject, content: Content, current: unknown): Promise<unknown> {
    const shape = shapeOf(subject.resource.schema);
    const names = await namesNow(this.#manager.reads.reader(this.#account, { fresh: true }), subject);
    const gone = new Set<string>();
    withReferences(shape, content.data, (id) => void (names && nameIn(content, id) && !names(id) && gone.add(id)));
    withReferences(shape, current, (id) => void gone.delete(id));

    const remade = new Set<string>();
    for (const version of gone.size > 0
      ? await this.#store.recent(REMAKABLE, subject.params.edgeId, VERSIONS_SEARCHED)
      : []) {
      const { resource, params } = subjectOfVersion(version);
      if (resource.kind !== 'collection' || remade.size === gone.size) continue;
      const list = listShapeOf(resource);

      for (const item of itemsOf((await this.#store.content(version.id))?.data)) {
        const id = String(keyOf(list, item));
        if (!gone.has(id) || remade.has(id)) continue;
        remade.add(id);
        const as = PLACEHOLDER_PREFIX + id;
        if (!this.#steps.some((step) => step.as === as)) {
          this.#change(
            { resource: resource.name, operation: 'add', params: plain(params), as },
            list.item,
            align(list.item, item, undefined, false),
          );
        }
      }
    }

    for (const id of gone) {
      const remedy = remade.has(id)
        ? 'It is made again as it last was.'
        : 'It cannot be made again from history, so what uses it will be refused.';
      this.#notes.push(`“${nameIn(content, id)}” has been deleted since. ${remedy}`);
    }
    return withReferences(shape, content.data, (id) => (remade.has(id) ? PLACEHOLDER_PREFIX + id : undefined));
  }
}
