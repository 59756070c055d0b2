/** Questions whose answers let a forgotten password be reset. */
import * as z from 'zod';

import { call, defineAction, defineReport } from '../../resource.ts';
import { field, list, secret, text } from '../../schema/fields.ts';
import type { FieldError } from '../../schema/validate.ts';
import { password, USER_MANAGEMENT, type ManagerAccount } from './account-schema.ts';
import { ACCOUNT_WRITE, managerAccounts } from './accounts.ts';
import { lockoutWarnings } from './lockout.ts';
import { userIdParam } from './user-id.ts';

const PROFILE = `${USER_MANAGEMENT}/securityprofile`;
const HINTS = `${USER_MANAGEMENT}/passwordhint/{userId}`;

const questionsReply = {
  area: 'accounts',
  root: 'securityProfile',
  schema: list(z.object({ question: z.string() }), { item: 'passwordHintQuestionAnswer' }),
} as const;

export const securityProfile = defineReport({
  name: 'security-profile',
  title: 'Your security questions',
  route: '/security-profile',
  personal: true,
  read: call('GET', PROFILE, 'inferred'),
  ...questionsReply,
});

export const passwordHints = defineReport({
  name: 'account-password-hints',
  title: 'Security questions',
  route: '/accounts/{userId}/password-hints',
  params: { userId: userIdParam },
  read: call('GET', HINTS, 'inferred'),
  ...questionsReply,
});

const profileInput = z.object({
  passwordHintQuestionAnswer: list(
    z.object({ question: text(), answer: secret({ required: true }) }),
    { key: 'question', noun: 'question', title: ({ question }) => question },
    { label: 'Questions', required: true },
  ),
});

type ProfileInput = z.output<typeof profileInput>;

function checkQuestions({ passwordHintQuestionAnswer: hints }: ProfileInput): FieldError[] {
  return hints.flatMap(({ question }, index) =>
    hints.findIndex((other) => other.question === question) < index
      ? [{ path: `passwordHintQuestionAnswer.${index}.question`, message: 'This question is asked twice.' }]
      : [],
  );
}

export const setSecurityProfile = defineAction<ProfileInput>({
  name: 'security-profile-set',
  title: 'Set your security questions',
  route: '/security-profile',
  managerWide: false,
  area: 'accounts',
  run: call('PUT', PROFILE, 'inferred', { root: 'securityProfile' }),
  schema: profileInput,
  check: checkQuestions,
  warnings: () => ['Whoever knows these answers can reset your password.'],
  async verify(read, _params, input) {
    const held = new Set((await read(securityProfile)).map(({ question }) => question));
    return input.passwordHintQuestionAnswer.every(({ question }) => held.has(question));
  },
});

const resetInput = profileInput.extend({ newPassword: field(password, { required: true }) });

export const resetPassword = defineAction<z.output<typeof resetInput>, ManagerAccount[]>({
  name: 'account-password-reset',
  title: 'Reset password',
  route: '/accounts/{userId}/password-reset',
  ...ACCOUNT_WRITE,
  run: call('PUT', HINTS, 'inferred', { root: 'securityProfile' }),
  schema: resetInput,
  context: (read) => read(managerAccounts),
  check: checkQuestions,
  warnings: (_change, accounts, { userId }, actor) => lockoutWarnings({ userId, newPassword: true }, accounts, actor),
});
