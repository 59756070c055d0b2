import { QueryObserver } from '@tanstack/react-query';
import { expect, onTestFinished, test, vi } from 'vitest';

import { queryClient } from './query-client.ts';
import { ApiError } from './request.ts';
import { invalidate, readKey } from './resources.ts';

vi.hoisted(() => vi.stubGlobal('addEventListener', () => {}));

test.each([
  ['its first read', false],
  ['a later read', true],
])('a context does not keep %s of a part that a change overtook', async (_, readBefore) => {
  let held = 'old';
  let gate = Promise.resolve();
  const part = {
    queryKey: readKey('/objects', ['objects']),
    async queryFn() {
      const answer = held;
      await gate;
      return answer;
    },
  };
  if (readBefore) {
    await queryClient.fetchQuery(part);
    await invalidate(['objects']);
  }

  let open;
  gate = new Promise((resolve) => (open = resolve));
  const context = new QueryObserver(queryClient, {
    queryKey: ['read', 'context', 'any'],
    queryFn: () => queryClient.fetchQuery(part),
    ...(readBefore && { initialData: 'old', initialDataUpdatedAt: 0 }),
  });
  onTestFinished(context.subscribe(() => {}));
  onTestFinished(() => queryClient.clear());
  await vi.waitFor(() => expect(queryClient.isFetching()).toBe(2));

  held = 'new';
  void invalidate(['objects']);
  open();
  await vi.waitFor(() => expect(context.getCurrentResult().data).toBe('new'));
});

test('a refusal that a change overtook is not kept either', async () => {
  let upgraded = false;
  let open;
  const gate = new Promise((resolve) => (open = resolve));
  const edge = new QueryObserver(queryClient, {
    queryKey: readKey('/edge', ['edge-1']),
    async queryFn() {
      const served = upgraded;
      await gate;
      if (!served) throw new ApiError({ detail: 'Upgrade it first.' });
      return 'served';
    },
  });
  onTestFinished(edge.subscribe(() => {}));
  onTestFinished(() => queryClient.clear());

  upgraded = true;
  void invalidate(['edge-1']);
  open();
  await vi.waitFor(() => expect(edge.getCurrentResult().data).toBe('served'));
});
