import { Group, SegmentedControl, Text } from '@mantine/core';
import type { FirewallRef } from '@parapet/model/resources/findings/firewalls';
import type { Policy } from '@parapet/policy/policy';
import type { TraceRequest } from '@parapet/policy/trace';
import { Route } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';

import { useSearchValues, useSetSearch } from '../location.ts';
import { Notice } from '../notice.tsx';
import { EmptyState, ErrorState, LoadingState } from '../states.tsx';
import { TraceForm } from './trace-form.tsx';
import { TracePath } from './trace-path.tsx';
import { probeOf, QUESTION_FIELDS, type Question } from './trace-question.ts';
import { usePolicyTask } from './use-policy-task.ts';

interface Props {
  firewall: FirewallRef;
  /** Memoise both. */
  published: Policy;
  draft: Policy | undefined;
}

function requestFor(question: Question, policy: Policy | undefined): TraceRequest | undefined {
  return policy && (question.source || question.destination) ? { policy, probe: probeOf(question, policy) } : undefined;
}

/** Asks whether one packet gets through. The question lives in the address, with `?rules=draft` for the draft. */
export function PacketTrace({ firewall, published, draft }: Props): ReactNode {
  const search = useSearchValues();
  const setSearch = useSetSearch();
  const questionText = JSON.stringify(search, [...QUESTION_FIELDS]);
  const question = useMemo((): Question => JSON.parse(questionText), [questionText]);

  const onDraft = draft !== undefined && search.rules === 'draft';
  const [policy, otherPolicy] = onDraft ? [draft, published] : [published, draft];
  const request = useMemo(() => requestFor(question, policy), [question, policy]);
  const otherRequest = useMemo(() => requestFor(question, otherPolicy), [question, otherPolicy]);
  const { answer, error, pending } = usePolicyTask('trace', request);
  const other = usePolicyTask('trace', otherRequest).answer;

  return (
    <>
      <Group justify="space-between" align="flex-start" gap="xs">
        <TraceForm key={questionText} asked={question} policy={policy} onAsk={setSearch} />
        {draft && (
          <SegmentedControl
            mt={21}
            aria-label="Rules"
            value={onDraft ? 'draft' : 'published'}
            data={[
              { value: 'published', label: 'Published' },
              { value: 'draft', label: 'Your draft' },
            ]}
            onChange={(rules) => setSearch({ rules: rules === 'draft' ? rules : undefined })}
          />
        )}
      </Group>
      {!draft && search.rules === 'draft' && (
        <Notice tone="accent">You have no draft here, so this follows the published rules.</Notice>
      )}

      {!request && (
        <EmptyState icon={Route} title="Can it get through?">
          Describe the first packet of a connection. Parapet works out its way from the configuration, and sends
          nothing.
        </EmptyState>
      )}
      {pending && <LoadingState lines={5} />}
      {error && <ErrorState error={error} />}
      {answer && answer.status !== 'complete' && (
        <Notice tone="warn" title={answer.status === 'invalid' ? 'This packet cannot be traced' : 'Too complex'}>
          {answer.message}
        </Notice>
      )}
      {request && answer?.status === 'complete' && (
        <TracePath
          firewall={firewall}
          probe={request.probe}
          path={answer}
          aside={
            other?.status === 'complete' && (
              <Text size="sm">
                With {onDraft ? 'the published rules' : 'your draft'}: <b>{other.verdict}</b>
              </Text>
            )
          }
        />
      )}
    </>
  );
}
