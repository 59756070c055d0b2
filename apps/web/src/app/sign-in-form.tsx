import { Button, Divider, NativeSelect, PasswordInput, SimpleGrid, Stack, TextInput } from '@mantine/core';
import type { Session } from '@parapet/model/api';
import { roleTitle } from '@parapet/model/roles';
import { useMutation } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { useState, type ReactNode } from 'react';

import { managerUrl, problemOf, request } from '~/api/request.ts';
import { useConsole } from '~/api/session.ts';
import { Notice } from '~/components/notice.tsx';

export interface SignInProps {
  managerId: string;
  /** Set when a sign-in has ended under an open page. */
  expiredUser?: string;
  onSignedIn(session: Session): void;
}

export function SignInForm({ managerId, expiredUser, onSignedIn }: SignInProps): ReactNode {
  const { managers = [], demoAccounts } = useConsole().data ?? {};
  const navigate = useNavigate();
  const [user, setUser] = useState(expiredUser ?? '');
  const [password, setPassword] = useState('');

  const signIn = useMutation({
    mutationFn: (body: { user: string; password: string }) =>
      request<Session>(managerUrl(managerId, '/session'), { method: 'POST', body }),
    onSuccess: onSignedIn,
    networkMode: 'always',
    gcTime: 0,
  });

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        signIn.mutate({ user, password });
      }}
    >
      <Stack gap="sm">
        {managers.length > 1 && !expiredUser && (
          <NativeSelect
            label="Manager"
            value={managerId}
            data={managers.map(({ id, name }) => ({ value: id, label: name }))}
            onChange={(event) => void navigate({ to: `/m/${event.currentTarget.value}` })}
          />
        )}
        <TextInput
          label="User name"
          required
          withAsterisk={false}
          autoComplete="username"
          autoCapitalize="none"
          autoFocus={!expiredUser}
          value={user}
          onChange={(event) => setUser(event.currentTarget.value)}
        />
        <PasswordInput
          label="Password"
          required
          withAsterisk={false}
          autoComplete="current-password"
          data-autofocus
          value={password}
          onChange={(event) => setPassword(event.currentTarget.value)}
        />
        {signIn.error && <Notice tone="bad">{problemOf(signIn.error).detail}</Notice>}
        <Button type="submit" size="sm" mt={4} loading={signIn.isPending}>
          Sign in
        </Button>

        {demoAccounts && !expiredUser && (
          <>
            <Divider label="Or try a demo role" mt="xs" />
            <SimpleGrid cols={2} spacing="xs">
              {demoAccounts.map((account) => (
                <Button
                  key={account.user}
                  variant="default"
                  onClick={() => signIn.mutate({ user: account.user, password: account.password })}
                >
                  {roleTitle(account.role)}
                </Button>
              ))}
            </SimpleGrid>
          </>
        )}
      </Stack>
    </form>
  );
}
