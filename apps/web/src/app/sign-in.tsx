import {
  Button,
  Center,
  Divider,
  Group,
  Modal,
  NativeSelect,
  Paper,
  PasswordInput,
  SimpleGrid,
  Stack,
  Text,
  TextInput,
  Title,
} from '@mantine/core';
import type { Session } from '@parapet/model/api';
import { roleTitle } from '@parapet/model/roles';
import { useMutation } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { useState, type ReactNode } from 'react';

import { managerUrl, problemOf, request } from '~/api/request.ts';
import { useConsole } from '~/api/session.ts';
import { Notice } from '~/components/notice.tsx';

import logo from './logo.svg';

interface Props {
  managerId: string;
  /** Set when a sign-in has ended under an open page. */
  expiredUser: string | undefined;
  onSignedIn(session: Session): void;
}

function SignInForm({ managerId, expiredUser, onSignedIn }: Props): ReactNode {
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

export default function SignIn(props: Props): ReactNode {
  const managerName = useConsole().data?.managers.find(({ id }) => id === props.managerId)?.name;

  if (props.expiredUser) {
    return (
      <Modal
        opened
        centered
        title="Your sign-in has ended"
        size="sm"
        zIndex={1000}
        withCloseButton={false}
        onClose={() => {}}
        overlayProps={{ blur: 16, backgroundOpacity: 0.6 }}
      >
        <Text size="sm" c="dimmed" mb="sm">
          Sign in again to go on. Your drafts and open forms are kept.
        </Text>
        <SignInForm {...props} />
      </Modal>
    );
  }

  return (
    <Center component="main" mih="100dvh" bg="var(--surface-sunken)" p="md">
      <title>Sign in · Parapet</title>
      <Paper withBorder w={380} p="xl" radius={10} shadow="xs">
        <Group gap="xs">
          <img src={logo} alt="" width={28} height={28} />
          <Title order={1}>Parapet</Title>
        </Group>
        <Text size="sm" c="dimmed" mt="xs" mb="md">
          Use your vShield account on {managerName ?? 'the manager'}.
        </Text>
        <SignInForm {...props} />
      </Paper>
    </Center>
  );
}
