import { FileInput, Stack, Text } from '@mantine/core';
import type { Params } from '@parapet/model/resource';
import { edgeConfiguration } from '@parapet/model/resources/edges/configuration';
import {
  FILE_TOO_LARGE,
  MAX_FILE_BYTES,
  readConfigurationFile,
  restore,
} from '@parapet/model/resources/edges/configuration-file';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';

import { usePermission } from '~/api/session.ts';
import { Facts } from '~/components/facts.tsx';
import { Field } from '~/components/forms/field.tsx';
import { SidePanel } from '~/components/forms/form-drawer.tsx';
import { DocumentDrawer } from '~/components/forms/write-drawers.tsx';
import { Notice } from '~/components/notice.tsx';
import { describeError } from '~/components/review/describe-error.ts';

const TITLE = 'Replace from a file';

export function ReplaceDrawer({ params, onClose }: { params: Params; onClose(): void }): ReactNode {
  const { allowed } = usePermission('edges');
  const [missing, setMissing] = useState<string[]>([]);
  const file = useMutation({
    networkMode: 'always',
    gcTime: 0,
    async mutationFn(chosen: File) {
      if (chosen.size > MAX_FILE_BYTES) throw new Error(FILE_TOO_LARGE);
      return readConfigurationFile(new Uint8Array(await chosen.arrayBuffer()));
    },
  });
  const saved = file.data;

  if (!allowed) return null;
  if (!saved) {
    return (
      <SidePanel title={TITLE} onClose={onClose}>
        <Stack gap="sm">
          <FileInput
            label="Configuration file"
            description="A JSON file that Parapet downloaded."
            placeholder="Choose a file"
            accept=".json,application/json"
            error={file.error?.message}
            onChange={(chosen) => chosen && file.mutate(chosen)}
          />
          <Text size="sm" c="dimmed">
            Nothing is sent until you have reviewed the differences. You need the role for every part that changes.
          </Text>
        </Stack>
      </SidePanel>
    );
  }

  return (
    <DocumentDrawer
      resource={edgeConfiguration}
      params={params}
      title={TITLE}
      review={() => ({ verb: 'Replace' })}
      start={(current) => {
        const { configuration, missingSecrets } = restore(saved, current);
        // This runs while the drawer renders, when no other component's state may change.
        queueMicrotask(() => setMissing(missingSecrets));
        return { values: configuration };
      }}
      onClose={onClose}
    >
      {({ shape, values }) => (
        <>
          <Facts
            items={[
              ['File', file.variables?.name],
              ['Saved from', String(saved.name ?? '')],
            ]}
          />
          {saved.id !== params.edgeId && (
            <Notice tone="warn" title="This file is from another edge">
              This edge keeps its name and appliances. It takes the other’s addresses, so two edges may claim them.
            </Notice>
          )}
          <Text size="sm" c="dimmed">
            Keys and passwords that the edge holds are kept. The review asks for those that the manager hides.
          </Text>
          {missing.length > 0 && (
            <Notice tone="accent" title="Enter these secrets">
              The file does not hold them, and neither does the edge any longer.
            </Notice>
          )}
          {missing.map((path) => (
            <Field key={path} path={path} label={describeError(shape, values, { path, message: 'enter it again' })} />
          ))}
        </>
      )}
    </DocumentDrawer>
  );
}
