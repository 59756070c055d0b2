/** What the admins do, and what they are told. Each edit gives its mark as its reason. */
import { setTimeout as sleep } from 'node:timers/promises';

import { randomSource } from '@parapet/simulator/seed/random';

import { BUSY_EDGES, MANAGER_FAULTS, QUIET_EDGES, RESTORED_EDGE } from './world.ts';

const ADMINS = ['admin', 'security', 'admin', 'security', 'admin', 'security'];
const PATIENCE_MS = 60_000;

const addRule = (name, place, source) => (data) => {
  const rules = data.firewallRules;
  rules.splice(1 + Math.floor(place * (rules.length - 1)), 0, { name, action: 'deny', source });
};
const describeSite = (mark) => (data) => {
  const shortest = data.sites.toSorted((a, b) => (a.description ?? '').length - (b.description ?? '').length)[0];
  shortest.description = `${shortest.description ?? ''} ${mark}`;
  data.sites.reverse();
};

const addSet = (name, scopeId) => ({
  resource: 'ip-sets',
  operation: 'add',
  params: { scopeId },
  as: 'new:set',
  data: { name, value: '10.0.0.9,10.0.0.1' },
});
async function replace(api, resource, edgeId, edit) {
  const { data, etag, status } = await api.fresh(`/edges/${edgeId}/${resource}`);
  if (status !== 200) throw new Error('It has to be read again.');
  edit(data);
  return { resource: `edge-${resource}`, operation: 'replace', params: { edgeId }, ifMatch: etag, data };
}
async function stepsAt(api, path) {
  const { data } = await api.get(path);
  return data?.steps.map(({ base: _base, ...step }) => step) ?? [];
}

/** Each gives the steps of a change. */
const KINDS = {
  rule: async (api, { mark, edge, place }) => [await replace(api, 'firewall', edge, addRule(mark, place))],
  site: async (api, { mark, edge }) => [await replace(api, 'ipsec', edge, describeSite(mark))],
  set: async (_api, { mark, edge }) => [addSet(mark, edge)],
  ruleWithSet: async (api, { mark, edge, place }) => [
    addSet(`${mark}set`, edge),
    await replace(api, 'firewall', edge, addRule(mark, place, { groupingObjectId: ['new:set'] })),
  ],
  async restore(api, { edge }) {
    const { data } = await api.get(`/history?edgeId=${edge}&resource=ip-sets&limit=200`);
    const oldest = data?.versions.at(-1);
    return oldest ? stepsAt(api, `/history/${oldest.id}/restoration`) : [];
  },
};

export function planEdits(world, seed, count) {
  const random = randomSource(`chaos ${seed}`);
  const chance = (share) => random.next() < share;
  const weighted = (weights) =>
    random.pick(Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name)));

  const edits = Array.from({ length: count }, (_, index) => {
    const kind = weighted({ rule: 75, set: 14, ruleWithSet: 6, site: 3, restore: 2 });
    const timed = kind !== 'site' && kind !== 'restore' && chance(0.15);
    const restored = kind === 'restore' || (kind === 'set' && !timed && chance(0.3));
    const edges = kind === 'site' ? world.withSites : timed && chance(0.6) ? QUIET_EDGES : BUSY_EDGES;
    return {
      mark: `mark${index}.`,
      kind,
      edge: restored ? RESTORED_EDGE : random.pick(edges),
      place: random.next(),
      rollbackSeconds: timed ? random.pick([1, 2, 4]) : undefined,
      afterwards: timed ? weighted({ wait: 2, confirm: 1, 'roll-back': 1 }) : !restored && chance(0.06) && 'undo',
      /** If its outcome is unknown, a colleague makes the same change. */
      repeated: !timed && kind !== 'restore' && kind !== 'site' && chance(0.7),
      troubles: [],
    };
  });

  const atRandom = (times, make) => {
    for (let turn = 0; turn < times; turn++) {
      const edit = edits[Math.floor(((turn + random.next()) / times) * count)];
      edit.troubles.push(make(turn));
    }
  };
  const doing =
    (name, ...values) =>
    () =>
      world[name](...values);
  atRandom(Math.round(count / 6), () => doing('failManager', random.pick(MANAGER_FAULTS)));
  atRandom(Math.round(count / 50), () => doing('addRuleOutside', random.pick([...BUSY_EDGES, ...QUIET_EDGES])));
  atRandom(Math.round(count / 100), (turn) => doing('renameGlobalSetOutside', `renamed ${turn}`));
  atRandom(4, () => doing('changePassword', random.pick(ADMINS)));
  atRandom(4, (turn) => doing('kill', turn));
  atRandom(4, (turn) => doing('failStorage', turn, random.pick([500, 2000, 6000])));
  return edits;
}

/** Runs the edits, six at a time. Gives every change that was asked for, with its reply if there was one. */
export async function runEdits(world, edits) {
  const attempts = [];
  const queue = [...edits];

  /** Tries again only while it is certain that nothing was sent. */
  async function send(desk, attempt, stepsFor) {
    attempts.push(attempt);
    const { user, reason, rollbackSeconds } = attempt;

    for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await sleep(50)) {
      const api = await world.as(user, desk);
      const steps = await stepsFor(api).catch(() => undefined);
      if (steps?.length === 0) break;
      if (!steps) continue;

      const { status, body } =
        (await api.post('/changes', { reason, rollbackSeconds, steps }).catch(() => undefined)) ?? {};
      Object.assign(attempt, {
        status,
        code: body?.code,
        changeId: body?.changeId,
        acknowledged: body?.outcome === 'applied',
      });
      if (!(
        status === 412 || /(Nothing|The change) was (not )?sent|^Parapet's database[^.]*\.$/i.test(body?.detail ?? '')
      ))
        break;
    }
    return attempt;
  }

  async function perform(user, desk, edit) {
    const { mark, kind, edge, rollbackSeconds, afterwards, repeated } = edit;
    const stepsFor = (api) => KINDS[kind](api, edit);
    const marks = kind === 'restore' ? [] : kind === 'ruleWithSet' ? [mark, `${mark}set`] : [mark];
    const made = await send(desk, { user, reason: mark, kind, edge, marks, rollbackSeconds }, stepsFor);

    if (made.code === 'outcome-unknown' && repeated) {
      const colleague = ADMINS.find((other) => other !== user);
      made.repeated = true;
      const again = { user: colleague, reason: `again ${mark}`, kind, edge, marks, repeated: true };
      // Nobody makes a change again that they can see.
      await send(desk + 1, again, async (api) => {
        const steps = await stepsFor(api);
        return world.marks().some((held) => marks.includes(held)) ? [] : steps;
      });
    }
    if (!made.acknowledged || !afterwards || afterwards === 'wait') return;

    if (afterwards === 'undo') {
      const undo = { user, reason: `undo ${mark}`, kind: 'undo', marks: [] };
      made.undo = await send(desk + 1, undo, (api) => stepsAt(api, `/changes/${made.changeId}/undo`));
    } else {
      const api = await world.as(user, desk + 1);
      const reply = await api.post(`/rollbacks/${made.changeId}/${afterwards}`).catch(() => undefined);
      made.confirmed = afterwards === 'confirm' && reply?.status === 204;
    }
  }

  await Promise.all(
    ADMINS.map(async (user, desk) => {
      for (let edit = queue.shift(); edit; edit = queue.shift()) {
        for (const trouble of edit.troubles) trouble();
        await perform(user, Math.floor(desk / 2), edit);
      }
    }),
  );
  return attempts;
}
