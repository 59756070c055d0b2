import { expect, onTestFinished, test } from 'vitest';

import { policyOf, summarise } from '../../../../packages/policy/test/policies.ts';
import { PolicyRunner } from './policy-runner.ts';

test('the worker answers, and goes on after a task that failed or was dropped', async () => {
  const runner = new PolicyRunner();
  onTestFinished(() => runner.stop());
  const policy = policyOf(['accept any any tcp', 'deny any any tcp/80']);

  await expect(runner.run('analyse', { policy: {} })).rejects.toThrow('ipSets');
  await expect(runner.run('analyse', { policy }, { signal: AbortSignal.timeout(1) })).rejects.toThrow('abort');
  const [analysis, impact] = await Promise.all([
    runner.run('analyse', { policy }),
    runner.run('impact', { before: policy, after: policy }),
  ]);
  expect(summarise(analysis)).toEqual(['2 shadowed by 1']);
  expect(impact.effect).toBe('none');
});
