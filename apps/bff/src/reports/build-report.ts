import { keyReplacedWords } from '@parapet/model/audit';
import { sixMonthsTo, type ReportQuery } from '@parapet/model/resources/reports/review-report';
import { roleTitle } from '@parapet/model/roles';
import { ManagerError } from '@parapet/vshield/client/manager-error';

import type { AccountCall } from '../http/api-route.ts';
import { ProblemError } from '../http/problem.ts';
import { viewerOf } from '../journal/journal-routes.ts';
import { changesPart } from './changes-part.ts';
import { appPart, edgePart, type Sources } from './firewall-parts.ts';
import { Gaps } from './gaps.ts';
import { managerPart } from './manager-part.ts';
import { readScope } from './report-scope.ts';
import type { Part, Report } from './report.ts';
import { Summary } from './summary.ts';

/** No more parts than this are read ahead of the one being sent, which is what bounds a report's memory. */
const READ_AHEAD = 4;

/** A larger report keeps to the budget of background calls, so that it cannot crowd out people's work. */
const MOST_EDGES_AT_FULL_SPEED = 50;

const PURPOSE =
  'Evidence for a review under PCI DSS 4.0. It is not a verdict of compliance: whether a rule is needed and approved is for the reviewer to judge.';
const COVERAGE =
  'Configurations are as they were when the report was made. Outside changes are listed only where Parapet has seen a configuration before and after, at the time when it noticed.';

async function* inOrder(jobs: (() => Promise<Part>)[]): AsyncGenerator<Part> {
  const started: Promise<Part>[] = [];
  for (const job of jobs) {
    const part = job();
    // A failure is thrown when its turn comes, and must not count as unhandled before that.
    part.catch(() => undefined);
    started.push(part);
    if (started.length > READ_AHEAD) yield* started.splice(0, 1);
  }
  yield* started;
}

async function* numbered(parts: AsyncIterable<Part>): Report['parts'] {
  const summary = new Summary();
  let number = 0;
  for await (const part of parts) yield { number: ++number, ...summary.watch(part) };
  yield { number: number + 1, ...summary.part() };
}

/** Settles what the report covers. Its parts are read only as fast as they are taken. */
export async function buildReport(
  { services, manager, account }: AccountCall,
  query: ReportQuery,
  signal: AbortSignal,
): Promise<Report> {
  const usual = sixMonthsTo(query.to);
  const period = { from: query.from ?? usual.from, to: usual.to };
  if (period.from > period.to) throw new ProblemError('bad-request', 'The period ends before it starts.');

  const readerIn = (background: boolean): Sources['read'] =>
    manager.reads.reader({ ...account, background }, {}, ({ stale }) => {
      signal.throwIfAborted();
      if (stale) throw new ManagerError('unreachable', 'The manager did not answer.');
    });
  const gaps = new Gaps('Manager');
  const scope = await readScope(readerIn(false), query, gaps);
  const sources: Sources = {
    read: readerIn(scope.edges.length > MOST_EDGES_AT_FULL_SPEED),
    countersRead: query.hits === 'true' ? readerIn(true) : undefined,
    analyse: (request) => services.policyRunner.run('analyse', request, { signal }),
  };
  const viewer = await viewerOf(manager, account);

  const chain = account.global ? await services.journal.verify() : undefined;
  const chainHead = await services.journal.head();
  const replaced = chain?.keyReplacedAt ? `. ${keyReplacedWords(chain.keyReplacedAt).slice(0, -1)}` : '';
  const verdict = chain?.intact ? `intact at ${chain.checkedAt}${replaced}` : `BROKEN: ${chain?.fault}`;
  if (!chain) gaps.note('Whether the audit trail is intact', 'Checking it needs an account with global scope.');

  const facts = {
    Purpose: PURPOSE,
    Manager: manager.name,
    Covers: `${scope.name ?? 'the whole manager'}${account.global ? '' : ', as far as the account’s scope reaches'}`,
    Firewalls: `${scope.edges.length} edge, ${scope.contexts.length} App`,
    Period: `${period.from} to ${period.to}, both included, in UTC`,
    Made: `${new Date().toISOString()} by ${account.user} (${roleTitle(account.role)}) with Parapet ${services.version}`,
    'Head of the audit chain': chainHead,
    'Audit trail': chain ? verdict : 'not checked',
    Limits: `${COVERAGE} ${sources.countersRead ? 'Hits count from when an edge last reset its counters.' : 'Rule counters are not read.'}`,
  };
  const rows = Object.entries(facts).map(([item, value]) => ({ item, value }));
  const jobs = [
    async (): Promise<Part> => ({ title: 'Scope', tables: gaps.tables([{ name: 'about', rows }]).toReversed() }),
    ...scope.edges.map((edge) => () => edgePart(sources, edge)),
    ...scope.contexts.map((context) => () => appPart(sources, context)),
    async (): Promise<Part> => changesPart(services, viewer, scope, period),
    () => managerPart(sources.read, scope),
  ];

  const title = `Firewall review of ${scope.name ?? manager.name}`;
  return { title, period, chainHead, partCount: jobs.length + 1, parts: numbered(inOrder(jobs)) };
}
