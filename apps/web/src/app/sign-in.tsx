import { Center, Group, Paper, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';

import { useConsole } from '~/api/session.ts';

import logo from './logo.svg';
import { SignInForm, type SignInProps } from './sign-in-form.tsx';

export default function SignIn(props: SignInProps): ReactNode {
  const managerName = useConsole().data?.managers.find(({ id }) => id === props.managerId)?.name;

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
