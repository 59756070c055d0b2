import { Button, Group, Modal, Stack, TextInput } from '@mantine/core';
import { JOURNAL_SCOPE } from '@parapet/model/api';
import type { DisplayLink } from '@parapet/model/resources/display-links/display-link';
import { looksLike } from '@parapet/model/typed/characters';
import { useMutation } from '@tanstack/react-query';
import { useState, type FormEvent, type ReactNode } from 'react';

import { problemOf, send } from '~/api/request.ts';
import { invalidate } from '~/api/resources.ts';
import { Notice, ProblemNotice } from '~/components/notice.tsx';
import { useBackCloses } from '~/components/use-back-closes.ts';

export function RevokeDialog({ url, link, onClose }: { url: string; link: DisplayLink; onClose(): void }): ReactNode {
  const [typed, setTyped] = useState('');
  const confirmed = looksLike(typed, link.name);
  const revoke = useMutation({
    mutationFn: () => send(`${url}/${link.id}`, { method: 'DELETE' }),
    onSuccess: onClose,
    onSettled: () => void invalidate([JOURNAL_SCOPE]),
    networkMode: 'always',
  });

  useBackCloses(onClose);

  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (confirmed) revoke.mutate();
  };

  return (
    <Modal opened centered title={`Revoke ${link.name}`} onClose={onClose}>
      <Stack component="form" gap="sm" onSubmit={submit}>
        <Notice tone="warn">
          Every screen that uses this link stops showing the wall at once. It cannot be restored.
        </Notice>
        <TextInput
          label={`Type “${link.name}” to confirm`}
          data-autofocus
          autoComplete="off"
          value={typed}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
        {revoke.error && <ProblemNotice problem={problemOf(revoke.error)} />}
        <Group justify="end" gap="xs">
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button type="submit" color="red" disabled={!confirmed} loading={revoke.isPending}>
            Revoke
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
