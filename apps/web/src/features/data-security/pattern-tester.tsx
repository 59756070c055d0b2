import { Code, Group, Text, Textarea } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';

import { countOf, formatNumber } from '~/components/format.ts';
import { FieldSection } from '~/components/forms/layout.tsx';
import { Notice } from '~/components/notice.tsx';

import { MAX_SAMPLE_LENGTH, type Trial, type TrialResult } from './pattern-trial.ts';

const DEADLINE_MS = 1000;
const TYPING_PAUSE_MS = 200;

/** Nothing can interrupt a regular expression but the end of its thread, so each trial has a worker of its own. */
function startTrial(trial: Trial, onEnd: (result: TrialResult) => void): () => void {
  const worker = new Worker(new URL('./pattern-worker.ts', import.meta.url), { type: 'module' });
  let deadline: ReturnType<typeof setTimeout> | undefined;

  const stop = (): void => {
    clearTimeout(deadline);
    worker.terminate();
  };
  const end = (result: TrialResult): void => {
    stop();
    onEnd(result);
  };

  worker.addEventListener('error', () => end({ kind: 'unavailable' }));
  worker.addEventListener('message', ({ data }: MessageEvent<TrialResult | 'started'>) => {
    // The time that the worker takes to load is not the pattern's fault.
    if (data === 'started') deadline = setTimeout(() => end({ kind: 'too-slow' }), DEADLINE_MS);
    else end(data);
  });
  worker.postMessage(trial, []);
  return stop;
}

function useTrial(pattern: string, sample: string): TrialResult | undefined {
  const [ended, setEnded] = useState<Trial & { result: TrialResult }>();

  useEffect(() => {
    if (pattern === '' || sample.length > MAX_SAMPLE_LENGTH) return undefined;
    let stop: (() => void) | undefined;
    const pause = setTimeout(() => {
      stop = startTrial({ pattern, sample }, (result) => setEnded({ pattern, sample, result }));
    }, TYPING_PAUSE_MS);

    return () => {
      clearTimeout(pause);
      stop?.();
    };
  }, [pattern, sample]);

  return ended?.pattern === pattern && ended.sample === sample ? ended.result : undefined;
}

function Outcome({ result, sampled }: { result: TrialResult; sampled: boolean }): ReactNode {
  if (result.kind === 'unavailable')
    return <Notice tone="warn">The tester could not be loaded. Reload the page.</Notice>;
  if (result.kind === 'invalid')
    return (
      <Notice tone="warn" title="The tester cannot read this pattern">
        {result.reason}.
      </Notice>
    );
  if (result.kind === 'too-slow') {
    return (
      <Notice tone="warn" title="Stopped after one second">
        This pattern is very slow on this text, and may slow a scan too. Look for a repeat inside a repeat, as in (a+)+.
      </Notice>
    );
  }

  return (
    <>
      {result.matchesNothing && (
        <Notice tone="warn">This pattern also matches empty text, so it may match every file.</Notice>
      )}
      {sampled && (
        <Text size="sm" fw={600} role="status">
          {countOf(result.count, 'match', 'matches')}
          {result.count > result.first.length && `, of which these are the first ${result.first.length}`}
        </Text>
      )}
      <Group gap={6}>
        {result.first.map((text, index) => (
          <Code key={index} style={{ overflowWrap: 'anywhere' }}>
            {text}
          </Code>
        ))}
      </Group>
    </>
  );
}

export function PatternTester({ pattern }: { pattern: string }): ReactNode {
  const [sample, setSample] = useState('');
  const result = useTrial(pattern, sample);

  return (
    <FieldSection title="Try it">
      <Textarea
        label="Sample text"
        description="It stays in this browser. The scanner’s own syntax may differ from JavaScript’s in details."
        className="mono-input"
        rows={6}
        spellCheck={false}
        value={sample}
        error={sample.length > MAX_SAMPLE_LENGTH && `Use at most ${formatNumber(MAX_SAMPLE_LENGTH)} characters.`}
        onChange={(event) => setSample(event.currentTarget.value)}
      />
      {result && <Outcome result={result} sampled={sample !== ''} />}
    </FieldSection>
  );
}
