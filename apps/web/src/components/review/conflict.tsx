import { Button, Stack } from '@mantine/core';
import { configurationTag } from '@parapet/model/api';
import { inputSchemaOf } from '@parapet/model/resource';
import { reapply } from '@parapet/model/schema/reapply';
import { shapeOf } from '@parapet/model/schema/shape';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, type ReactNode } from 'react';

import { fetchRead, readerFor, resourceUrl, invalidate } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { titleOf, type Version, type Write } from '~/api/writes.ts';

import { ErrorState, LoadingState } from '../states.tsx';
import { ClashChoices } from './clash-choices.tsx';
import { credit, notesOn, recordedOn } from './meanwhile.ts';
import { withEverySecretMarked, withoutMarks, withRecordedSecretsMarked } from './replaced-secrets.ts';
import classes from './review.module.css';
import { theirEdits } from './their-edits.ts';
import { readTrail } from './use-meanwhile.ts';

interface Props {
  write: Write;
  base: Version<unknown>;
  onReapply(write: Write, notes: string[]): void;
  onCancel(): void;
}

/** Moves the user's edits onto the newer version. It asks only where both sides changed the same thing. */
export function Conflict({ write, base, onReapply, onCancel }: Props): ReactNode {
  const session = useSession();
  const { resource, params } = write;
  const schema = inputSchemaOf(resource);
  const shape = shapeOf(schema);
  const url = resourceUrl(session.managerId, resource, params);
  const title = titleOf(resource, base.data);

  const { data, error, refetch } = useQuery({
    queryKey: ['conflict', url, base.etag],
    gcTime: 0,
    staleTime: Infinity,
    structuralSharing: false,
    async queryFn() {
      const [latest] = await Promise.all([fetchRead(url, { fresh: true }), invalidate()]);
      // Merging onto the version that was just refused would go round for ever.
      if (configurationTag(latest.etag) === configurationTag(base.etag))
        throw new Error('This has changed on the manager, but the newer version could not be read. Nothing was sent.');

      const [context, trail] = await Promise.all([
        resource.context?.(readerFor(session.managerId), params),
        readTrail(session, write, base.fetchedAt),
      ]);
      const names = resource.names?.(context);
      const recorded = recordedOn(write, trail).map((entry) => entry.difference);
      const known = withRecordedSecretsMarked(shape, latest.data, recorded, names);
      const meanwhile = credit(write, theirEdits(shape, base.data, known, title, names), trail);

      // A newer version in which nothing shows has a new secret, and there is no telling which.
      const theirs = meanwhile.length > 0 ? known : withEverySecretMarked(shape, latest.data);
      const versions = { base: base.data, mine: write.data, theirs };
      return { latest, versions, meanwhile, clashes: reapply(schema, versions, names).contested };
    },
  });

  const proceed = (keepTheirs?: ReadonlySet<string>): void => {
    if (!data) return;
    const { latest, versions, meanwhile } = data;
    const merged = withoutMarks(shape, reapply(schema, versions, undefined, keepTheirs).data);
    const notes = notesOn(meanwhile);

    write.onReapplied?.(latest, merged, notes);
    onReapply({ ...write, base: latest, data: merged }, notes);
  };

  const agreed = data?.clashes.length === 0;
  const proceedUnasked = useEffectEvent(() => proceed());
  useEffect(() => void (agreed && proceedUnasked()), [agreed]);

  if (data && !agreed) {
    const { clashes, meanwhile } = data;
    return (
      <ClashChoices title={title} clashes={clashes} meanwhile={meanwhile} onDecided={proceed} onCancel={onCancel} />
    );
  }
  return (
    <Stack gap="sm">
      {error ? <ErrorState error={error} onRetry={refetch} /> : <LoadingState />}
      <div className={classes.footer}>
        <Button variant="default" onClick={onCancel}>
          Back
        </Button>
      </div>
    </Stack>
  );
}
