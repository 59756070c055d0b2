import { Text } from '@mantine/core';
import type { ReportResource } from '@parapet/model/resource';
import {
  passwordHints,
  resetPassword,
  securityProfile,
  setSecurityProfile,
} from '@parapet/model/resources/accounts/security-profile';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Field } from '~/components/forms/field.tsx';
import { SidePanel } from '~/components/forms/form-drawer.tsx';
import { RepeatedFields } from '~/components/forms/layout.tsx';
import { ActionDrawer } from '~/components/forms/write-drawers.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { EmptyState } from '~/components/states.tsx';

const HINTS = 'passwordHintQuestionAnswer';

const unanswered = ({ question }: { question: string }): { question: string; answer: { isSet: boolean } } => ({
  question,
  answer: { isSet: false },
});

interface Props {
  report: ReportResource<{ question: string }[]>;
  userId?: string;
  title: string;
  onClose(): void;
  children(hints: ReturnType<typeof unanswered>[]): ReactNode;
}

/** A form can only open once the questions that it starts from are known. */
function WithQuestions({ report, userId, title, onClose, children }: Props): ReactNode {
  const query = useResource(report, { userId });
  if (query.data) return children(query.data.data.map(unanswered));
  return (
    <SidePanel title={title} onClose={onClose}>
      <Loaded query={query}>{() => null}</Loaded>
    </SidePanel>
  );
}

export function SecurityQuestionsDrawer({ onClose }: Pick<Props, 'onClose'>): ReactNode {
  const panel = { title: 'Your security questions', onClose };
  return (
    <WithQuestions report={securityProfile} {...panel}>
      {(hints) => (
        <ActionDrawer
          resource={setSecurityProfile}
          params={{}}
          defaults={{ [HINTS]: hints.length > 0 ? hints : [unanswered({ question: '' })] }}
          {...panel}
        >
          <Text size="sm" c="dimmed">
            With the answers, a forgotten password can be reset. The manager never shows them, so give each one.
          </Text>
          <RepeatedFields path={HINTS}>
            <Field path="question" />
            <Field path="answer" />
          </RepeatedFields>
        </ActionDrawer>
      )}
    </WithQuestions>
  );
}

export function ResetPasswordDrawer({ userId, onClose }: Pick<Props, 'userId' | 'onClose'>): ReactNode {
  const panel = { title: `Reset the password of ${userId}`, onClose };
  return (
    <WithQuestions report={passwordHints} userId={userId} {...panel}>
      {(hints) =>
        hints.length === 0 ? (
          <SidePanel {...panel}>
            <EmptyState title="This user has set no security questions">
              Edit the account to give it a new password.
            </EmptyState>
          </SidePanel>
        ) : (
          <ActionDrawer resource={resetPassword} params={{ userId }} defaults={{ [HINTS]: hints }} {...panel}>
            {hints.map(({ question }, index) => (
              <Field key={question} path={`${HINTS}.${index}.answer`} label={question} first={index === 0} />
            ))}
            <Field path="newPassword" />
          </ActionDrawer>
        )
      }
    </WithQuestions>
  );
}
