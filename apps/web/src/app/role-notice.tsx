import { Box, Button, Code } from '@mantine/core';
import { useSessionStorage } from '@mantine/hooks';
import { roleTitle } from '@parapet/model/roles';
import type { ReactNode } from 'react';

import { useSession, type SignedIn } from '~/api/session.ts';
import { Notice } from '~/components/notice.tsx';

function explanation({ user, role, global, roleFrom }: SignedIn): { title: string; text: ReactNode } {
  const roles = <Code>roles</Code>;
  if (roleFrom === 'service-account') {
    return {
      title: `Your role (${roleTitle(role)}) was read with the service account`,
      text: 'The manager does not tell you your own role. If this one is wrong, ask an admin to change it on the manager.',
    };
  }
  if (roleFrom === 'setting') {
    return {
      title: `Your role (${roleTitle(role)}) comes from Parapet's settings`,
      text: (
        <>
          The manager does not tell your role, and still decides what you may do.{' '}
          {!global && 'Your scope is unknown, so you cannot change what concerns the whole manager. '}
          To change this, ask whoever runs Parapet to edit your entry in the {roles} setting.
        </>
      ),
    };
  }
  return {
    title: 'Parapet cannot find out your role, so you can only read',
    text: (
      <>
        The manager does not tell it, as can happen to an auditor, or when a role comes from a group. Ask whoever runs
        Parapet to add {user} to the {roles} setting. If the role comes from a group, an admin can instead give the
        account one of its own on the manager.
      </>
    ),
  };
}

/** For an account whose role the manager does not tell it. */
export default function RoleNotice(): ReactNode {
  const session = useSession();
  const { managerId, user, role, roleFrom } = session;
  const [seen, setSeen] = useSessionStorage({
    key: `role notice ${managerId} ${user} ${role} ${roleFrom}`,
    defaultValue: false,
    getInitialValueInEffect: false,
  });
  if (seen) return null;

  const { title, text } = explanation(session);
  const dismiss = (
    <Button variant="default" size="compact-sm" onClick={() => setSeen(true)}>
      Dismiss
    </Button>
  );
  return (
    <Box px={24} pt="md">
      <Notice tone={roleFrom === 'nowhere' ? 'warn' : 'neutral'} title={title} action={dismiss}>
        {text}
      </Notice>
    </Box>
  );
}
