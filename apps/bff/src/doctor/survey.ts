/** Tries every declared read, one call at a time. */
import { catalog } from '@parapet/model/catalog';
import { routeParams, type Call, type Evidence, type Params, type Reader } from '@parapet/model/resource';
import { keyOf } from '@parapet/model/schema/match';
import { shapeOf } from '@parapet/model/schema/shape';
import { itemsOf } from '@parapet/model/schema/values';
import { UnsafeParameterError } from '@parapet/vshield/client/call-path';
import type { Caller } from '@parapet/vshield/client/manager-client';
import { ManagerError } from '@parapet/vshield/client/manager-error';

import { ProblemError, toProblem } from '../http/problem.ts';
import { checkedParams } from '../reads/parameters.ts';
import { fetchSource, listShapeOf, shapeFor, type Stored } from '../reads/source.ts';
import { missingFrom, Recognition, type Tally } from './elements.ts';
import type { ReadOnlyClient } from './read-only-client.ts';
import { boundsFor, paramsFrom, SOURCES, spread } from './samples.ts';

/** Calls in a row that get no answer before the survey gives up. */
const MAX_SILENCES = 3;

export interface ReadFinding {
  resource: string;
  title: string;
  call: string;
  evidence: Evidence;
  result: 'works' | 'absent' | 'forbidden' | 'refused' | 'failed' | 'untried';
  tried: number;
  worked: number;
  /** Why it did not work, for each object on which it did not. */
  problems: string[];
  unrecognised: string[];
  missing: string[];
}

interface Trial extends Tally {
  resource: Stored;
  call: Call;
  answers: { params: Params; data: unknown }[];
  errors: { params: Params; error: Error }[];
}

function resultOf({ answers, errors }: Trial): ReadFinding['result'] {
  if (errors.some(({ error }) => error instanceof ManagerError && error.failure === 'malformed')) return 'failed';
  if (answers.length > 0) return 'works';
  if (errors.length === 0) return 'untried';

  const results = errors.map(({ error }): ReadFinding['result'] => {
    if (!(error instanceof ManagerError)) return 'failed';
    if (toProblem(error).code === 'not-offered') return 'absent';
    if (error.status === 403) return 'forbidden';
    // 503 is an appliance that is down, which says nothing about the call.
    return error.isOutage && error.status !== 503 ? 'failed' : 'refused';
  });
  return (['failed', 'refused', 'forbidden'] as const).find((result) => results.includes(result)) ?? 'absent';
}

export class Survey {
  /** Set when going on would lock the account, or only wait. */
  stoppedBy: ManagerError | undefined;
  readonly #client: ReadOnlyClient;
  readonly #caller: Caller;
  readonly #objects: number;
  readonly #now = Date.now();
  readonly #recognition = new Recognition();
  readonly #trials = new Map<string, Trial>();
  #silences = 0;

  constructor(client: ReadOnlyClient, caller: Caller, objects: number) {
    this.#client = client;
    this.#caller = caller;
    this.#objects = objects;
  }

  async run(): Promise<ReadFinding[]> {
    const trials: Trial[] = [];
    for (const resource of catalog) {
      if (resource.kind === 'action' || resource.kind === 'view') continue;
      const trial = await this.#trialOf(resource);
      trials.push(trial);
      if (resource.kind !== 'collection' || !resource.get) continue;

      const items = trial.answers.flatMap(({ params, data }) =>
        itemsOf(data).map((item) => ({ ...params, id: String(keyOf(listShapeOf(resource), item)) })),
      );
      trials.push(await this.#try(resource, resource.get, spread(items, this.#objects)));
    }
    return trials.map((trial) => this.#findingOf(trial));
  }

  async #trialOf(resource: Stored): Promise<Trial> {
    const trial =
      this.#trials.get(resource.name) ?? (await this.#try(resource, resource.read, await this.#samplesFor(resource)));
    this.#trials.set(resource.name, trial);
    return trial;
  }

  async #samplesFor({ route }: Stored): Promise<Params[]> {
    const last = routeParams(route).at(-1);
    if (last === undefined) return [{}];

    const samples: Params[] = [];
    for (const source of SOURCES[last] ?? []) {
      const found = (await this.#answersOf(source.from)).flatMap(({ params, data }) =>
        paramsFrom(source, data, params),
      );
      samples.push(...spread(found, this.#objects));
    }
    return samples;
  }

  async #answersOf(name: string): Promise<Trial['answers']> {
    const resource = catalog.find((candidate) => candidate.name === name);
    if (!resource || resource.kind === 'action') throw new Error(`No read is declared as ${name}.`);
    if (resource.kind !== 'view') return (await this.#trialOf(resource)).answers;

    const read: Reader = async (part, params = {}) =>
      JSON.parse(
        JSON.stringify(part.kind === 'view' ? await part.derive(read, params) : await this.#fetch(part, params)),
      );
    // What fails here is reported with the read that it belongs to.
    return [{ params: {}, data: await resource.derive(read, {}).catch(() => []) }];
  }

  async #fetch(resource: Stored, params: Params): Promise<unknown> {
    if (this.stoppedBy) throw this.stoppedBy;
    try {
      const { data } = await fetchSource(this.#client, this.#caller, resource, params);
      this.#silences = 0;
      return data;
    } catch (error) {
      if (error instanceof ManagerError) {
        this.#silences = ['refused', 'malformed'].includes(error.failure) ? 0 : this.#silences + 1;
        if (error.status === 401 || this.#silences > Math.max(MAX_SILENCES, this.#objects)) this.stoppedBy = error;
      }
      throw error;
    }
  }

  async #try(resource: Stored, call: Call, samples: Params[]): Promise<Trial> {
    const trial: Trial = { resource, call, answers: [], errors: [], roots: new Set(), expected: new Map() };
    const oneItem = call !== resource.read;

    for (const params of samples) {
      if (this.stoppedBy) break;
      const shape = oneItem ? shapeFor(resource, params) : shapeOf(resource.schema);
      this.#client.onReply = ({ root }) => {
        if (root && !resource.plainText && (oneItem || [resource.root].flat().includes(root.name)))
          this.#recognition.add(trial, root, oneItem ? {} : resource, shape);
      };

      try {
        const checked = checkedParams(resource, { ...boundsFor(resource.name, this.#now), ...params }, oneItem);
        trial.answers.push({ params, data: await this.#fetch(resource, checked) });
      } catch (error) {
        if (!(error instanceof ManagerError || error instanceof ProblemError || error instanceof UnsafeParameterError))
          throw error;
        trial.errors.push({ params, error });
      } finally {
        this.#client.onReply = undefined;
      }
    }
    return trial;
  }

  #findingOf(trial: Trial): ReadFinding {
    const { resource, call, answers, errors } = trial;
    return {
      resource: resource.name,
      title: call === resource.read ? resource.title : `${resource.title}, one item`,
      call: `${call.method} ${call.path}`,
      evidence: call.evidence,
      result: resultOf(trial),
      tried: answers.length + errors.length,
      worked: answers.length,
      problems: errors.map(({ params, error }) =>
        [Object.values(params).join(' '), error.message].filter(Boolean).join(': '),
      ),
      unrecognised: this.#recognition.unrecognised(trial),
      missing: missingFrom(trial),
    };
  }
}
