/** Works out the steps that put a configuration back. It sends nothing: the steps go through the usual write path. */
import type { StepPreview } from '@parapet/model/api';
import type { Restoration } from '@parapet/model/history';
import { inputSchemaOf, type CollectionResource, type Params } from '@parapet/model/resource';
import { align, missingSecrets, unreadableSecrets } from '@parapet/model/schema/align';
import { complete } from '@parapet/model/schema/complete';
import { difference, itemTitle } from '@parapet/model/schema/difference';
import { essence, keyOf, matchItems } from '@parapet/model/schema/match';
import { reapply } from '@parapet/model/schema/reapply';
import { shapeOf, type Shape } from '@parapet/model/schema/shape';
import { withReferences } from '@parapet/model/schema/transform';
import { fieldsOf, itemsOf, PLACEHOLDER_PREFIX, sameValue } from '@parapet/model/schema/values';

import type { Account } from '../accounts/account.ts';
import { ProblemError } from '../http/problem.ts';
import { listShapeOf } from '../reads/source.ts';
import type { Manager } from '../services.ts';
import { targetOf } from '../writes/plan-step.ts';
import { nameIn, namesNow, type Content } from './compare.ts';
import { edgeOfSubject, subjectOfVersion, type Subject, type Tracked } from './subject.ts';
import type { VersionStore } from './version-store.ts';

type RestoreStep = Restoration['steps'][number] & { secrets?: { path: string; label: string }[] };

/** What later steps refer to comes first, and goes last. */
const ORDER = ['add', 'edit', 'replace', 'run', 'remove'];

/** Those without members can be made again just as they were. */
const REMAKABLE = ['ip-sets', 'services', 'mac-sets'];
const VERSIONS_SEARCHED = 300;

function plain(params: Params): Record<string, string> {
  return Object.fromEntries(Object.entries(params).map(([name, value = '']) => [name, value]));
}

function placeholderFor(formerId: unknown): string | undefined {
  return typeof formerId === 'string' ? PLACEHOLDER_PREFIX + formerId : undefined;
}

function shapeOfStep(step: RestoreStep): Shape {
  return shapeOf(inputSchemaOf(targetOf(step).resource));
}

function referencesOf(shape: Shape, data: unknown): string[] {
  const ids: string[] = [];
  withReferences(shape, data, (id) => void ids.push(id));
  return ids;
}

/** By `ORDER`, and with an addition after those that it refers to, as a group is after its members. */
function inOrder(steps: RestoreStep[]): RestoreStep[] {
  const adding = new Map(steps.map((step) => [step.as, step]));
  const seen = new Set<RestoreStep>();
  const withNeeds = (step: RestoreStep | undefined): RestoreStep[] => {
    if (!step || seen.has(step)) return [];
    seen.add(step);
    return [...referencesOf(shapeOfStep(step), step.data).flatMap((id) => withNeeds(adding.get(id))), step];
  };
  return steps.toSorted((a, b) => ORDER.indexOf(a.operation) - ORDER.indexOf(b.operation)).flatMap(withNeeds);
}

/** Says where the objects live that a version holds but does not own. For an undo, only those that the change touched. */
function inheritedNotes(resource: CollectionResource, params: Params, wanted: Content, from?: Content): string[] {
  const textOf = (item: unknown): string => JSON.stringify(essence(listShapeOf(resource).item, item));
  const notIn = ({ inherited = [] }: Partial<Content> = {}, other?: Content): unknown[] => {
    const known = new Set(other?.inherited?.map(textOf));
    return inherited.filter((item) => !known.has(textOf(item)));
  };
  return [...notIn(wanted, from), ...notIn(from, wanted)].map(
    (item) =>
      `${resource.title} of ${resource.elsewhere?.(item, params)?.title} stay as they are. Restore them from the history of that scope.`,
  );
}

export class Restorer {
  readonly #manager: Manager;
  readonly #store: VersionStore;
  readonly #account: Account;
  readonly #steps: RestoreStep[] = [];
  readonly #notes: string[] = [];
  /** The objects that what is put back refers to, and that have been deleted, by their old ids. */
  readonly #gone = new Map<string, { name: string; edgeId: string | undefined }>();

  constructor(manager: Manager, store: VersionStore, account: Account) {
    this.#manager = manager;
    this.#store = store;
    this.#account = account;
  }

  async finish(): Promise<Restoration> {
    const successors = await this.#replaceDeletedObjects();
    const steps = inOrder(
      this.#steps.map((step) => ({
        ...step,
        data: withReferences(shapeOfStep(step), step.data, (id) => successors.get(id)),
      })),
    );
    return {
      steps: steps.map(({ secrets: _secrets, ...step }) => step),
      secretsNeeded: steps.flatMap(({ secrets = [] }, step) => secrets.map((secret) => ({ step, ...secret }))),
      notes: [...new Set(this.#notes)],
    };
  }

  /** Runs an action that set something again, with the value that it replaced. */
  async setBack({ resource: name, operation, params, previous }: StepPreview): Promise<void> {
    const step = { resource: name, operation, params, data: previous };
    const { resource } = targetOf(step);
    if (previous === undefined || resource.kind !== 'action') return;

    const context = await resource.context?.(this.#manager.reads.reader(this.#account, { fresh: true }), params);
    if (!sameValue(resource.current?.(context, params), previous)) this.#steps.push(step);
  }

  /** Goes back to `wanted`. With `from`, only what changed between the two is reversed, and later changes stay. */
  async restore(subject: Subject, wanted: Content, from?: Content): Promise<void> {
    const { resource, params } = subject;
    const shape = shapeOf(resource.schema);
    const current = await this.#read(resource, params);

    if (resource.kind === 'collection') this.#notes.push(...inheritedNotes(resource, params, wanted, from));

    let target = wanted.data;
    if (from) {
      const base = align(shape, from.data, current.data, true);
      const merged = reapply(resource.schema, { base, mine: align(shape, target, base, true), theirs: current.data });
      this.#notes.push(...merged.clashes.map((clash) => `Changed again since. ${clash}`));
      target = merged.data;
    }
    await this.#findDeletedObjects(subject, { ...wanted, data: target }, current.data);
    const former = align(shape, target, wanted.data, true);
    target = align(shape, target, current.data, true);

    if (resource.kind === 'report') {
      const { actions = [], notes = [] } = resource.history?.putBack(target, current.data) ?? {};
      for (const { name, input } of actions)
        this.#steps.push({ resource: name, operation: 'run', params: plain(params), data: input });
      this.#notes.push(...notes);
    } else if (resource.kind === 'collection')
      await this.#restoreItems(resource, params, itemsOf(target), itemsOf(current.data), itemsOf(former));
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
    if (!current)
      secrets.push(...unreadableSecrets(shape).filter(({ path }) => !secrets.some((known) => known.path === path)));
    this.#steps.push({ ...step, data, base: current?.data, ifMatch: current?.etag, secrets });
  }

  /** `former` is `wanted` with the ids that its items had then. */
  async #restoreItems(
    resource: CollectionResource,
    params: Params,
    wanted: unknown[],
    held: unknown[],
    former: unknown[],
  ): Promise<void> {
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
      if (!next) continue;
      if (old !== undefined) this.#change(next, list.item, item, await this.#read(resource, next.params));
      else this.#change({ ...next, as: placeholderFor(keyOf(list, former[index])) }, list.item, item);
    }
    // The newest first, since a group can hold only what was there before it.
    const extra = held.filter((_, index) => !matches.includes(index)).toReversed();
    this.#steps.push(...extra.flatMap((item) => step('remove', item) ?? []));
  }

  async #findDeletedObjects(subject: Subject, content: Content, current: unknown): Promise<void> {
    const shape = shapeOf(subject.resource.schema);
    const names = await namesNow(this.#manager.reads.reader(this.#account, { fresh: true }), subject);
    const inUse = new Set(referencesOf(shape, current));

    for (const id of referencesOf(shape, content.data)) {
      const name = nameIn(content, id);
      if (names && name && !names(id) && !inUse.has(id)) this.#gone.set(id, { name, edgeId: edgeOfSubject(subject) });
    }
  }

  /** What stands for each deleted object: a step that brings it back anyway, or else what history can offer. */
  async #replaceDeletedObjects(): Promise<Map<string, string>> {
    const successors = new Map(
      this.#steps.flatMap(({ as }) => (as ? [[as.slice(PLACEHOLDER_PREFIX.length), as] as const] : [])),
    );
    const missing = new Map([...this.#gone].filter(([id]) => !successors.has(id)));
    const note = (name: string, remedy: string): void =>
      void this.#notes.push(`“${name}” has been deleted since. ${remedy}`);

    for (const edgeId of new Set([...missing.values()].map((object) => object.edgeId))) {
      for (const version of await this.#store.recent(REMAKABLE, edgeId, VERSIONS_SEARCHED)) {
        const { resource, params } = subjectOfVersion(version);
        if (resource.kind !== 'collection' || missing.size === 0) continue;
        const list = listShapeOf(resource);

        for (const item of itemsOf((await this.#store.content(version.id))?.data)) {
          const id = String(keyOf(list, item));
          const name = missing.get(id)?.name;
          if (name === undefined) continue;
          missing.delete(id);

          // The manager would refuse a second object of the name.
          const held = itemsOf((await this.#read(resource, params)).data);
          const namesake = held.find((other) => fieldsOf(other).name === fieldsOf(item).name);
          const as = PLACEHOLDER_PREFIX + id;
          successors.set(id, namesake ? String(keyOf(list, namesake)) : as);
          const above = edgeId && resource.elsewhere?.(item, { scopeId: edgeId });
          const remade = `It is made again as it last was${above ? `, in ${above.title}` : ''}.`;
          note(name, namesake ? 'The one that has its name now is used.' : remade);
          if (namesake) continue;

          const step: RestoreStep = { resource: resource.name, operation: 'add', params: plain(params), as };
          this.#change(step, list.item, align(list.item, item, undefined, false));
        }
      }
    }

    for (const { name } of missing.values())
      note(name, 'It cannot be made again from history, so what uses it will be refused.');
    return successors;
  }
}
