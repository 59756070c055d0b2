import type { JournalEntry } from '@parapet/model/api';
import { VERSION_SOURCES } from '@parapet/model/history';
import type { Params } from '@parapet/model/resource';
import { GLOBAL_SCOPE_ID } from '@parapet/model/resources/objects/grouping-object';
import type { Period } from '@parapet/model/resources/reports/review-report';

import { VersionStore } from '../history/version-store.ts';
import type { Viewer } from '../journal/journal-query.ts';
import type { Services } from '../services.ts';
import type { ReportScope } from './report-scope.ts';
import type { Part, Row } from './report.ts';
import { lines } from './rule-rows.ts';

const DAY_MS = 86_400_000;

function describeSteps({ steps, detail }: JournalEntry): string {
  const changes = steps
    .flatMap(({ differences }) => differences)
    .flatMap(({ kind, subject, fields, from, to }) => [
      `${subject}: ${kind}${kind === 'moved' ? ` from ${from} to ${to}` : ''}`,
      ...fields.map(({ label, before, after }) =>
        kind === 'changed' && (before ?? after) !== undefined
          ? `· ${label}: ${before ?? 'none'} → ${after ?? 'none'}`
          : `· ${label}: ${before ?? after ?? 'changed'}`,
      ),
    ]);
  return lines(changes.join('\n'), detail);
}

/** Newest first. A narrow report also has the changes to shared objects, as those change what its rules match. */
export function changesPart({ journal, db }: Services, viewer: Viewer, scope: ReportScope, period: Period): Part {
  const start = Date.parse(period.from);
  const end = Date.parse(period.to) + DAY_MS;
  const firewalls = new Map([...scope.edges, ...scope.contexts].map(({ id, name }) => [id, name]));
  const scopes = new Map([...firewalls, ...scope.datacenters, [GLOBAL_SCOPE_ID, 'Global']]);

  const placeOf = ({ edgeId, contextId, datacenterId, scopeId }: Params): string | undefined =>
    firewalls.get(edgeId ?? contextId ?? datacenterId ?? '') ?? scopes.get(scopeId ?? '');
  const covers = (place: string | undefined): boolean => scope.name === undefined || place !== undefined;

  async function* throughParapet(): AsyncGenerator<Row[]> {
    const filter = { kind: 'change', from: new Date(start).toISOString(), to: new Date(end).toISOString() };
    for await (const entries of journal.pages(viewer, filter)) {
      yield entries.flatMap((entry) => {
        const { id, at, user, edgeId, edgeName, title, reason, outcome, steps } = entry;
        const place = [{ edgeId }, ...steps.map(({ params }) => params)].map(placeOf).find(Boolean);
        const row = { id, time: at, user, place: edgeName ?? place ?? edgeId, name: title, reason, outcome };
        return covers(place) ? [{ ...row, detail: describeSteps(entry) }] : [];
      });
    }
  }

  async function* noticed(): AsyncGenerator<Row[]> {
    const store = new VersionStore(db, viewer.managerId);
    // The store counts in microseconds, from 1970. After its last page, `before` is 0.
    for (let before = end * 1000; before > Math.max(start * 1000, 0);) {
      const { versions, next = 0 } = await store.list(viewer, { changesOnly: 'true', before, limit: 500 });
      yield versions.flatMap(({ id, at, source, edgeId, params, title, summary }) => {
        const place = placeOf({ ...params, edgeId });
        const row = {
          id,
          time: at,
          place: place ?? edgeId,
          name: title,
          kind: VERSION_SOURCES[source],
          detail: summary,
        };
        return source !== 'parapet' && Date.parse(at) >= start && covers(place) ? [row] : [];
      });
      before = Number(next);
    }
  }

  return {
    title: 'Changes in the period',
    tables: [
      { name: 'changes', rows: throughParapet() },
      { name: 'outsideChanges', rows: noticed() },
    ],
  };
}
