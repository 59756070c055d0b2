import { inputSchemaOf } from '@parapet/model/resource';
import { shapeOf } from '@parapet/model/schema/shape';
import { afterAll, beforeAll, expect, test } from 'vitest';

import { heldData } from '../../test/held-data.ts';
import { EDITABLE, ESTATE, roundsOr, seededEdits } from '../../test/seeded-edits.ts';
import { startStack } from '../../test/stack.ts';
import { untruths } from '../../test/untruths.ts';

let stack;
beforeAll(async () => void (stack = await startStack({ simulator: ESTATE, settings: { logLevel: 'error' } })));
afterAll(() => stack.stop());

test.each(EDITABLE)('the review, the audit entry and the manager agree on $name', async ({ resource, operations }) => {
  const api = stack.as('admin');
  const edits = seededEdits(api, `review ${resource.name}`);
  const shape = shapeOf(inputSchemaOf(resource));
  const look = ({ params }) => heldData(stack, resource.name, params);

  for (let round = 0; round < roundsOr(resource.kind === 'document' ? 4 : 1); round++) {
    for (const operation of operations) {
      const { step, preview, change, before } = await edits.apply(resource, operation, { look });
      const after = await look(step);

      const { data: entry } = await api.get(`/changes/${change.changeId}`);
      expect(entry).toMatchObject({ outcome: 'applied' });
      expect(entry.steps).toEqual(preview.steps);

      const isTarget = (item) =>
        String(item[shapeOf(resource.schema).list.key]) === (step.params.id ?? change.steps[0].id);
      const [old, now] = [before, after].map((held) => (resource.kind === 'collection' ? held.find(isTarget) : held));
      expect
        .soft([
          ...change.notes,
          ...untruths(stack, shape, preview.differences, { before: old, after: now, sent: step.data }),
        ])
        .toEqual([]);
    }
  }
});
