import { expect, test, vi } from 'vitest';

import { planEdits, runEdits } from '../../test/chaos/edits.ts';
import { MAX_CALLS, RESTORED_EDGE, startWorld } from '../../test/chaos/world.ts';
import { onPostgres } from '../../test/postgres.ts';

const EDITS = 1000;
const SEEDS = process.env.PARAPET_CHAOS_SEEDS?.split(',') ?? (onPostgres ? ['2', '4'] : ['1']);

/** Waits until no change, timer or alert is on its way anywhere, and gives them. */
function atRest(world) {
  return vi.waitFor(
    async () => {
      const auditor = await world.as('auditor');
      const { entries } = JSON.parse((await auditor.get('/api/v1/audit/export?format=json&kind=change')).text);
      const timers = (await auditor.get('/rollbacks')).data;
      const alerts = (await auditor.get('/alerts?limit=0')).data.open.filter(({ kind }) => kind === 'incident');

      const open = entries.filter(
        ({ outcome, detail }) =>
          outcome === 'pending' || (outcome === 'unknown' && !/stays unknown|Too much/.test(detail)),
      );
      for (const { id } of open) await auditor.get(`/changes/${id}`);
      expect(open).toEqual([]);
      expect(timers.filter(({ state }) => state !== 'failed')).toEqual([]);
      expect(alerts.map(({ title, detail }) => `${title} ${detail}`).toSorted()).toEqual(
        timers.map(({ title, detail }) => `Not rolled back: ${title} ${detail}`).toSorted(),
      );
      return { entries, alerted: new Set(timers.map(({ changeId }) => changeId)) };
    },
    { timeout: 120_000, interval: 1000 },
  );
}

test.for(SEEDS)(
  '1,000 concurrent edits under faults lose nothing, hide nothing and credit nobody falsely: seed %s',
  { timeout: 20 * 60_000 },
  async (seed, { annotate }) => {
    const world = await startWorld();
    const rest = world.rest();
    expect(world.withSites.length).toBeGreaterThan(0);

    const attempts = await runEdits(world, planEdits(world, seed, EDITS));
    await world.calm();
    const { entries, alerted } = await atRest(world);

    const marks = world.marks();
    const confirmations = new Set(
      entries.filter(({ title }) => /^(Confirm|Close the failed rollback of):/.test(title)).map(({ detail }) => detail),
    );
    for (const attempt of attempts) {
      attempt.entries = entries.filter(({ reason, outcome }) => reason === attempt.reason && outcome !== 'refused');
      attempt.own = attempt.marks.filter((mark) => world.authors.get(mark) === attempt.user);
      attempt.held = attempt.own.filter((mark) => marks.includes(mark));
      attempt.kept = !attempt.rollbackSeconds || attempt.entries.some(({ id }) => confirmations.has(`Change ${id}.`));
    }
    const says = (attempt, ...outcomes) => attempt?.entries.some(({ outcome }) => outcomes.includes(outcome));
    const isWhole = ({ marks: own }) => own.every((mark) => marks.includes(mark));
    const mayBeGone = ({ kept, undo, edge }) =>
      !kept || edge === RESTORED_EDGE || says(undo, 'applied', 'partial', 'unknown');
    const hasAlert = (attempt) => attempt.entries.some(({ id }) => alerted.has(id));
    const where = (fault) =>
      attempts
        .filter(fault)
        .map(({ reason, entries: own }) => `${reason} ${own.map(({ outcome, detail }) => `${outcome}: ${detail}`)}`);

    const none = {
      lost: where((it) => it.acknowledged && !isWhole(it) && !mayBeGone(it)),
      unrecorded: where((it) => (it.acknowledged && !says(it, 'applied')) || (it.confirmed && !it.kept)),
      notUndone: where((it) => it.undo?.acknowledged && it.held.length > 0),
      silentlyUnconfirmed: where((it) => !it.kept && it.held.length > 0 && !hasAlert(it)),
      creditedFalsely: where((it) => says(it, 'applied') && it.own.length < it.marks.length),
      presentButDenied: where((it) => it.held.length > 0 && !says(it, 'applied', 'partial', 'unknown')),
      crashed: where((it) => it.code === 'internal'),
      twice: marks.filter(
        (mark, index) =>
          marks.indexOf(mark) !== index && !attempts.some((it) => it.repeated && it.marks.includes(mark)),
      ),
      touchedElsewhere: world.touchedElsewhere(),
    };
    const count = (kind) => attempts.filter(kind).length;
    const seen = {
      acknowledged: count((it) => it.acknowledged),
      failed: count((it) => it.status >= 400),
      unknownAtFirst: count((it) => it.code === 'outcome-unknown'),
      confirmed: count((it) => it.confirmed),
      rolledBack: count((it) => !it.kept && it.own.length > 0 && it.held.length === 0),
      alerted: alerted.size,
      undone: count((it) => it.undo?.acknowledged),
      restored: count((it) => it.kind === 'restore' && it.acknowledged),
      repeated: count((it) => it.reason.startsWith('again') && it.acknowledged),
    };
    const wrongPasswords = [...world.simulator.estate.wrongPasswords.values()].reduce((sum, tries) => sum + tries, 0);
    const staysUnknown = entries.filter(({ outcome }) => outcome === 'unknown').length;
    await annotate(JSON.stringify({ ...seen, staysUnknown, wrongPasswords }));

    expect(none).toEqual(Object.fromEntries(Object.keys(none).map((name) => [name, []])));
    expect(Object.keys(seen).filter((name) => seen[name] === 0)).toEqual([]);
    expect(seen.acknowledged).toBeGreaterThan(EDITS / 2);
    expect(world.rest()).toEqual(rest);
    // Each replica may have its calls in flight, and one check, when a password changes.
    expect(wrongPasswords).toBeLessThanOrEqual(world.passwordChanges * world.replicas.length * (MAX_CALLS + 1));
    expect((await (await world.as('auditor')).get('/api/v1/audit/chain')).data.intact).toBe(true);
  },
);
