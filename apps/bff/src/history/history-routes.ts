import {
  comparisonQuerySchema,
  comparisonSchema,
  historyFilterSchema,
  restorationSchema,
  versionSchema,
  type Comparison,
  type Version,
} from '@parapet/model/history';
import { edge } from '@parapet/model/resources/edges/edge';
import { shapeOf } from '@parapet/model/schema/shape';
import * as z from 'zod';

import { envelope, envelopeOf, MANAGER_ROOT, type AccountCall, type ApiRoute } from '../http/api-route.ts';
import { parseInput, ProblemError, toProblem } from '../http/problem.ts';
import { viewerOf } from '../journal/journal-routes.ts';
import type { Journal } from '../journal/journal.ts';
import { checkedParams } from '../reads/parameters.ts';
import type { Manager } from '../services.ts';
import { compareContents, contentOf, namesNow, type Content } from './compare.ts';
import type { History } from './history.ts';
import { Restorer } from './restoration.ts';
import { keyOfSubject, subjectOfVersion, subjectsAt, type Subject } from './subject.ts';
import { secretsThatStay, undoObstacles, versionsToUndo } from './undo.ts';

const HISTORY = `${MANAGER_ROOT}/history`;

/** In place of a version's id: the configuration as it is now. */
const NOW = 'now';

async function liveContent({ manager, account }: AccountCall, subject: Subject): Promise<Content> {
  const read = manager.reads.reader(account);
  return contentOf(
    shapeOf(subject.resource.schema),
    await read(subject.resource, subject.params),
    await namesNow(read, subject),
  );
}

async function compareEdges(call: AccountCall): Promise<Comparison> {
  const { left, right } = parseInput(comparisonQuerySchema, call.request.query);
  // An edge that is missing or out of scope is one error, and not twenty parts that cannot be read.
  for (const edgeId of [left, right])
    await call.manager.reads.read(call.account, edge, checkedParams(edge, { edgeId }, false));

  const subjects = [
    ...subjectsAt({ edgeId: left }),
    ...subjectsAt({ scopeId: left }).filter(({ resource }) => /^(ip-sets|service)/.test(resource.name)),
  ];
  const parts = subjects.map(async ({ resource, params }) => {
    const other = Object.fromEntries(Object.keys(params).map((name) => [name, right]));
    try {
      const [one, two] = await Promise.all([
        liveContent(call, { resource, params }),
        liveContent(call, { resource, params: other }),
      ]);
      return { title: resource.title, differences: compareContents(resource, one, two, false) };
    } catch (error) {
      return { title: resource.title, differences: [], problem: toProblem(error).message };
    }
  });
  return { parts: await Promise.all(parts) };
}

export function historyRoutes(journal: Journal, historyOf: (manager: Manager) => History): ApiRoute[] {
  const contentById = async ({ manager }: AccountCall, id: string | undefined): Promise<Content> => {
    const content = await historyOf(manager).store.content(id ?? '');
    if (!content) throw new ProblemError('not-found', 'The version from before it is no longer kept.');
    return content;
  };
  const versionById = async (call: AccountCall, id: unknown): Promise<Version & { content: Content }> => {
    const version = await historyOf(call.manager).store.find(await viewerOf(call.manager, call.account), String(id));
    if (!version)
      throw new ProblemError('not-found', 'There is no such version. It may be older than history is kept.');
    return { ...version, content: await contentById(call, version.id) };
  };
  const restorer = ({ manager, account }: AccountCall): Restorer =>
    new Restorer(manager, historyOf(manager).store, account);

  const read = (
    path: string,
    summary: string,
    data: z.ZodType,
    answer: (call: AccountCall) => Promise<unknown>,
    query?: ApiRoute['query'],
  ): ApiRoute => ({
    method: 'GET',
    path,
    summary,
    tag: 'history',
    access: 'account',
    query,
    reply: envelopeOf(data),
    handle: async (call) => envelope(await answer(call)),
  });

  return [
    read(
      HISTORY,
      'Versions of configurations, newest first. While there is a `next`, pass it as `before` for more',
      z.object({ versions: z.array(versionSchema), next: z.string().optional(), sweeping: z.boolean() }),
      async ({ manager, account, request }) => ({
        ...(await historyOf(manager).store.list(
          await viewerOf(manager, account),
          parseInput(historyFilterSchema, request.query),
        )),
        sweeping: manager.serviceAccount !== undefined,
      }),
      historyFilterSchema.shape,
    ),

    read(
      `${HISTORY}/{versionId}`,
      'One version, with its configuration',
      versionSchema.extend({ configuration: z.unknown() }),
      async (call) => {
        const { content, ...version } = await versionById(call, call.request.params.versionId);
        return { ...version, configuration: content.data };
      },
    ),

    read(
      `${HISTORY}/comparison`,
      'What differs between two versions. `right` may be `now`',
      comparisonSchema,
      async (call): Promise<Comparison> => {
        const query = parseInput(comparisonQuerySchema, call.request.query);
        const left = await versionById(call, query.left);
        const subject = subjectOfVersion(left);
        const right =
          query.right === NOW
            ? { ...left, content: await liveContent(call, subject) }
            : await versionById(call, query.right);
        if (right.resource !== left.resource)
          throw new ProblemError('bad-request', `${left.title} cannot be compared with ${right.title}.`);

        const same = keyOfSubject(subject) === keyOfSubject(subjectOfVersion(right));
        return {
          parts: [
            { title: left.title, differences: compareContents(subject.resource, left.content, right.content, same) },
          ],
        };
      },
      comparisonQuerySchema.shape,
    ),

    read(
      `${MANAGER_ROOT}/edge-comparison`,
      'What differs between two edges, part by part',
      comparisonSchema,
      compareEdges,
      comparisonQuerySchema.shape,
    ),

    read(
      `${HISTORY}/{versionId}/restoration`,
      'The steps that would restore a version',
      restorationSchema,
      async (call) => {
        const version = await versionById(call, call.request.params.versionId);
        const planner = restorer(call);
        await planner.restore(subjectOfVersion(version), version.content);
        return planner.finish();
      },
    ),

    read(
      `${MANAGER_ROOT}/changes/{changeId}/undo`,
      'The steps that would undo a change and keep later ones',
      restorationSchema,
      async (call) => {
        const { manager, account, request } = call;
        const viewer = await viewerOf(manager, account);
        const changeId = String(request.params.changeId);
        const { entry } = (await journal.find(viewer, changeId)) ?? {};
        const versions = await historyOf(manager).store.ofChange(viewer, changeId);
        const steps = entry?.outcome === 'applied' ? entry.steps : [];
        const obstacles = undoObstacles(steps, versions);

        if (versions.length === 0 && obstacles.length === steps.length) {
          const why = entry ? `“${entry.title}” left no version to go back from.` : 'There is no such change.';
          throw new ProblemError('not-found', obstacles.join(' ') || why);
        }

        const planner = restorer(call);
        for (const step of steps.toReversed()) await planner.setBack(step);
        for (const version of versionsToUndo(steps, versions))
          await planner.restore(
            subjectOfVersion(version),
            await contentById(call, version.previousId),
            await contentById(call, version.id),
          );
        const restoration = await planner.finish();
        return { ...restoration, notes: [...obstacles, ...secretsThatStay(steps), ...restoration.notes] };
      },
    ),
  ];
}
