import { firewallRuleSchema, firewallSchema as schema } from '@parapet/model/resources/firewall/firewall-schema';
import { blank } from '@parapet/model/schema/complete';
import { reapply } from '@parapet/model/schema/reapply';
import fc from 'fast-check';
import { expect, test } from 'vitest';

import { afterPublishing, edited, rebased, UNDO_DEPTH, undone, withNotes } from './draft-state.ts';

const rule = (name, id = name) => ({ ...blank(firewallRuleSchema, { name, action: 'accept' }), id });
const firewall = (...rules) => ({ ...blank(schema), firewallRules: rules });
const adding = (name) => (data) => firewall(...data.firewallRules, rule(name, `new:${name}`));
const names = ({ firewallRules }) => firewallRules.map(({ name }) => name).join('');

// As the first release stored it: with no notes and no time.
const base = { data: firewall(rule('a')), etag: '"1"' };
const fresh = { base, data: base.data };

test('undo takes back edits one by one, and there is a draft only while something differs', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom('x', 'y', 'undo'), { maxLength: 30 }), (steps) => {
      let draft = null;
      const kept = [];
      steps.forEach((step, index) => {
        if (step === 'undo') kept.pop();
        else kept.push(step + index);
        draft = step === 'undo' ? draft && undone(schema, draft) : edited(schema, draft ?? fresh, adding(step + index));
        expect(draft && names(draft.data)).toBe(kept.length > 0 ? `a${kept.join('')}` : null);
      });
    }),
    { seed: 13, numRuns: 100 },
  );
});

test('an edit that restores what is published ends the draft, and undo keeps a bounded past', () => {
  expect(edited(schema, edited(schema, fresh, adding('x')), () => base.data)).toBeNull();

  let draft = fresh;
  for (let count = 0; count < UNDO_DEPTH + 5; count++) draft = edited(schema, draft, adding(count + 'x'));
  expect(draft.earlier).toHaveLength(UNDO_DEPTH);
});

test("a merge in one tab's review keeps what another tab has added, and the notes", () => {
  const reviewed = edited(schema, fresh, adding('x'));
  const newer = { data: firewall(rule('t'), rule('a')), etag: '"2"' };
  const now = withNotes(withNotes(edited(schema, reviewed, adding('y')), ['t came']), ['t came']);

  const draft = rebased(schema, now, { reviewed: reviewed.data, merged: adding('x')(newer.data), base: newer });
  expect([names(draft.data), draft.base, draft.notes, draft.earlier]).toEqual(['taxy', newer, ['t came'], undefined]);
});

test('publishing ends the draft, except for what another tab has added during the review', () => {
  const sent = edited(schema, fresh, adding('x'));
  expect(afterPublishing(schema, sent, sent.data)).toBeNull();

  const left = afterPublishing(schema, edited(schema, sent, adding('y')), sent.data);
  const stored = firewall(rule('a'), rule('x', '77'));
  const { data, contested } = reapply(schema, { base: left.base.data, mine: left.data, theirs: stored });
  expect([names(data), contested]).toEqual(['axy', []]);
});
