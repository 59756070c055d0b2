import { Button, Stack, Title } from '@mantine/core';
import { inputSchemaOf } from '@parapet/model/resource';
import { difference } from '@parapet/model/schema/difference';
import { reapply } from '@parapet/model/schema/reapply';
import { shapeOf } from '@parapet/model/schema/shape';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';

import { fetchRead, readerFor, resourceUrl, invalidate } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import type { Version, Write } from '~/api/writes.ts';

import { Loaded } from '../loaded.tsx';
import { Notice, Sentences } from '../notice.tsx';
import { Differences } from './differences.tsx';
import classes from './review.module.css';

interface Props {
  write: Write;
  base: Version<unknown>;
  onReapply(write: Write, clashes: string[]): void;
  onCancel(): void;
}

/** Shows both sides of a conflict, and moves the user's edits onto the newer version. */
export function Conflict({ write, base, onReapply, onCancel }: Props): ReactNode {
  const { managerId } = useSession();
  const { resource, params, data: mine } = write;
  const schema = inputSchemaOf(resource);
  const url = resourceUrl(managerId, resource, params);

  const query = useQuery({
    queryKey: ['conflict', url, base.etag],
    gcTime: 0,
    staleTime: Infinity,
    structuralSharing: false,
    async queryFn() {
      const [latest] = await Promise.all([fetchRead(url, { fresh: true }), invalidate()]);
      const names = resource.names?.(await resource.context?.(readerFor(managerId), params));
      return {
        latest,
        theirs: difference(shapeOf(schema), base.data, latest.data, resource.title, names),
        yours: difference(shapeOf(schema), base.data, mine, resource.title, names),
        ...reapply(schema, { base: base.data, mine, theirs: latest.data }, names),
      };
    },
  });

  return (
    <Loaded query={query}>
      {({ latest, theirs, yours, data, clashes }) => (
        <Stack gap="sm">
          <Notice tone="warn" title="Someone else changed this while you were editing">
            Nothing was sent, and your changes are kept. Reapply them on top of theirs, then review the result.
          </Notice>

          <Title order={3}>What they changed</Title>
          {theirs.length > 0 ? (
            <Differences label="Their changes" differences={theirs} />
          ) : (
            <span className="muted">Nothing that Parapet shows, such as a key.</span>
          )}
          <Title order={3}>What you changed</Title>
          <Differences label="Your changes" differences={yours} />
          {clashes.length > 0 && (
            <Notice tone="warn" title="Where they meet">
              <Sentences items={clashes} />
            </Notice>
          )}

          <div className={classes.footer}>
            <Button variant="default" onClick={onCancel}>
              Back
            </Button>
            <Button
              onClick={() => {
                write.onReapplied?.(latest, data);
                onReapply({ ...write, base: latest, data }, clashes);
              }}
            >
              Reapply my changes on top
            </Button>
          </div>
        </Stack>
      )}
    </Loaded>
  );
}
