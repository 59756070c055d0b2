import fc from 'fast-check';
import { expect, test } from 'vitest';

import {
  address,
  anomalies,
  anyAction,
  anyEdge,
  anyRule,
  build,
  matching,
  PACKETS,
  packetsLike,
  translate,
} from '../test/brute-force.ts';
import { ANOMALIES } from '../test/policies.ts';
import { analyse } from './analyse.ts';
import { impact } from './impact.ts';
import { trace } from './trace.ts';

const RUNS = { seed: 55, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) };

function found(edge) {
  return analyse({ policy: build(edge) }).findings.filter(({ kind }) => ANOMALIES.includes(kind));
}

test('analysis finds the anomalies and responsible rules that trying every packet finds', () => {
  const seen = new Set();
  fc.assert(
    fc.property(anyEdge, (edge) => {
      const findings = found(edge);
      expect(
        findings.map(({ ruleId, kind, responsible }) => ({ id: ruleId, kind, by: responsible.map(({ id }) => id) })),
      ).toEqual(anomalies(edge));

      for (const { ruleId, kind, example } of findings.filter(({ responsible }) => responsible.length > 0)) {
        seen.add(kind);
        const { action } = edge.rules[ruleId - 1];
        const shows = (rules) =>
          rules.some(({ id }) => id === ruleId) &&
          (rules[0].id === ruleId) === (kind === 'removable') &&
          (rules[0].action !== action) === (kind === 'shadowed');
        expect(packetsLike(example).some((packet) => shows(matching(edge, packet)))).toBe(true);
      }
    }),
    RUNS,
  );
  expect(seen.size).toBe(3);
});

test('what is said beside a VM holds whichever addresses the VM has', () => {
  fc.assert(
    fc.property(anyEdge, fc.nat(), fc.subarray([0, 1, 2, 9], { minLength: 1 }), (edge, choice, vm) => {
      const at = choice % edge.rules.length;
      const rules = edge.rules.with(at, { ...edge.rules[at], source: { ...edge.rules[at].source, vm } });
      const truth = new Map(anomalies({ ...edge, rules }).map(({ id, kind }) => [id, kind]));

      for (const { ruleId, kind } of found({ ...edge, rules })) {
        expect(ruleId).not.toBe(String(at + 1));
        // A removable rule that the VM's rule turns out to cover can be deleted all the same.
        expect(kind === 'removable' ? ANOMALIES : [kind]).toContain(truth.get(ruleId));
      }
    }),
    RUNS,
  );
});

test('a trace names the rule and the interface that following the packet by hand does', () => {
  const zone = (host) => (host < 2 ? 'lan' : 'out');
  fc.assert(
    fc.property(anyEdge, fc.array(fc.constantFrom(...PACKETS), { minLength: 10 }), (edge, packets) => {
      const policy = build(edge);
      for (const chosen of packets) {
        const arriving = { ...chosen, from: zone(chosen.source), direction: chosen.source < 2 ? 'out' : 'in' };
        const packet = { ...arriving, to: zone(translate(edge, arriving).destination) };
        const [{ id, action }] = matching(edge, packet);
        const probe = {
          ...packet,
          source: address(packet.source),
          destination: address(packet.destination),
          icmpType: packet.port,
        };

        const { verdict, steps } = trace({ policy, probe });
        expect([verdict, steps[2].ruleId]).toEqual([action === 'accept' ? 'allowed' : 'denied', id]);
        expect(steps[3]?.vnic).toBe(action === 'accept' ? Number(packet.to === 'lan') : undefined);
      }
    }),
    RUNS,
  );
});

const anyEdit = fc
  .tuple(fc.nat(5), fc.nat(), fc.nat(), anyRule, anyAction)
  .map(([kind, first, second, spec, action]) => (edge) => {
    const { rules } = edge;
    const [from, to] = [first % rules.length, second % rules.length];
    const edited = [
      () => rules.toSpliced(from, 0, spec),
      () => (rules.length > 1 ? rules.toSpliced(from, 1) : rules),
      () => rules.toSpliced(from, 1).toSpliced(to, 0, rules[from]),
      () => rules.with(from, { ...rules[from], source: spec.source }),
      () => rules.with(from, { ...rules[from], services: spec.services, action }),
    ][kind];
    return edited ? { ...edge, rules: edited() } : { ...edge, action };
  });

test('impact lists exactly the pairs of rules between which packets change their verdict', () => {
  const effects = new Set();
  fc.assert(
    fc.property(anyEdge, fc.array(anyEdit, { minLength: 1, maxLength: 3 }), (before, edits) => {
      const after = edits.reduce((edge, edit) => edit(edge), before);
      const changeOf = (packet) => {
        const [[was], [is]] = [matching(before, packet), matching(after, packet)];
        return was.action === is.action ? [] : [`${is.action} ${was.id} ${is.id}`];
      };
      const expected = new Set(PACKETS.flatMap(changeOf));

      const { effect, allowed, denied } = impact({ before: build(before), after: build(after) });
      const listed = [...allowed.map((change) => ['accept', change]), ...denied.map((change) => ['deny', change])].map(
        ([action, change]) => [`${action} ${change.before.id} ${change.after.id}`, change],
      );
      expect(new Set(listed.map(([key]) => key))).toEqual(expected);
      expect(effect).toBe(expected.size > 0 ? 'changed' : 'none');
      for (const [key, { example }] of listed) expect(packetsLike(example).flatMap(changeOf)).toContain(key);
      effects.add(effect);
    }),
    RUNS,
  );
  expect(effects.size).toBe(2);
});
