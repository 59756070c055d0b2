import { Button, Group, Modal, PasswordInput, Stack } from '@mantine/core';
import type { Restoration } from '@parapet/model/history';
import type { Area } from '@parapet/model/roles';
import { parsePath, withValueAt } from '@parapet/model/schema/values';
import { useMutation } from '@tanstack/react-query';
import { Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { managerUrl, problemOf } from '~/api/request.ts';
import { fetchRead } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import type { Write } from '~/api/writes.ts';

import { Notice, ProblemNotice } from '../notice.tsx';
import { toast } from '../toast.tsx';
import { WriteButton } from '../write-controls.tsx';
import { useReview } from './review.tsx';

async function writesOf({ steps, secretsNeeded }: Restoration, secrets: string[]): Promise<Write[]> {
  const { catalog } = await import('@parapet/model/catalog');
  const filled = secretsNeeded.reduce(
    (all, { step, path }, index) =>
      withValueAt(all, [step, 'data', ...parsePath(path)], { isSet: true, value: secrets[index] }),
    steps,
  );

  return filled.map(({ resource: name, base, ifMatch, ...step }) => {
    const resource = catalog.find((candidate) => candidate.name === name);
    if (!resource || resource.kind === 'report' || resource.kind === 'view')
      throw new Error('Reload the page: Parapet has been upgraded.');
    return { ...step, resource, base: ifMatch === undefined ? undefined : { data: base, etag: ifMatch } };
  });
}

interface Props {
  area: Area;
  /** Below the manager's address. It answers with a `Restoration`. */
  route: string;
  title: string;
  onDone(): void;
  children: string;
}

/** Undoes a change or restores a version: it asks for any secrets that are gone, and then opens the usual review. */
export function GoBackButton({ area, route, title, onDone, children }: Props): ReactNode {
  const { managerId } = useSession();
  const review = useReview();
  const [asking, setAsking] = useState<Restoration>();
  const [secrets, setSecrets] = useState<string[]>([]);

  const proceed = async (restoration: Restoration, given: string[]): Promise<void> => {
    setAsking(undefined);
    setSecrets([]);
    if ((await review({ title, notes: restoration.notes, writes: await writesOf(restoration, given) })).result)
      onDone();
  };

  const begin = useMutation({
    networkMode: 'always',
    async mutationFn() {
      const { data } = await fetchRead<Restoration>(managerUrl(managerId, route));
      if (data.steps.length === 0)
        await toast({ title: 'Nothing to put back', message: data.notes.join(' ') || 'It is that way already.' });
      else if (data.secretsNeeded.length > 0) setAsking(data);
      else await proceed(data, []);
    },
  });

  return (
    <>
      <WriteButton area={area} variant="default" icon={Undo2} loading={begin.isPending} onClick={() => begin.mutate()}>
        {children}
      </WriteButton>
      {begin.error && <ProblemNotice problem={problemOf(begin.error)} />}

      {asking && (
        <Modal opened title={title} zIndex={300} onClose={() => setAsking(undefined)}>
          <form
            onSubmit={(event) => {
              event.preventDefault();
              void proceed(asking, secrets);
            }}
          >
            <Stack gap="sm">
              <Notice tone="accent">History keeps no secrets, and the manager no longer holds these.</Notice>
              {asking.secretsNeeded.map(({ label }, index) => (
                <PasswordInput
                  key={index}
                  required
                  label={label}
                  autoComplete="new-password"
                  value={secrets[index] ?? ''}
                  onChange={(event) => setSecrets(withValueAt(secrets, [index], event.currentTarget.value))}
                />
              ))}
              <Group justify="flex-end">
                <Button type="submit">Review</Button>
              </Group>
            </Stack>
          </form>
        </Modal>
      )}
    </>
  );
}
