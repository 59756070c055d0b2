import { Group } from '@mantine/core';
import { customClassifications, type ClassificationValue } from '@parapet/model/resources/data-security/catalogues';
import { savedPolicy } from '@parapet/model/resources/data-security/policy';
import type { Policy } from '@parapet/model/resources/data-security/policy-schema';
import { Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { usePermission } from '~/api/session.ts';
import { replaceDocument, type Version } from '~/api/writes.ts';
import { Mono, None } from '~/components/facts.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Panel } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { ErrorState } from '~/components/states.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';
import { ActionMenu } from '~/components/write-controls.tsx';

import { PatternDrawer, PatternTrial } from './pattern-drawer.tsx';

export function PatternsPanel({ saved }: { saved: Version<Policy> }): ReactNode {
  const offered = useResource(customClassifications);
  const [openId, open] = useSearchParam('pattern');
  const { allowed } = usePermission(savedPolicy.area);
  const review = useReview();

  const held = saved.data.classificationValues;
  const unset = (offered.data?.data ?? [])
    .filter(({ classification }) => !held.some((entry) => entry.classification.id === classification.id))
    .map((entry) => ({ ...entry, value: '' }));
  const entries = [...held, ...unset];
  const opened = entries.find(({ classification }) => classification.id === openId);
  const Drawer = allowed ? PatternDrawer : PatternTrial;

  const remove = (entry: ClassificationValue): unknown =>
    review({
      title: `Remove the pattern for ${entry.classification.name}`,
      writes: [
        replaceDocument(savedPolicy, {}, saved, {
          ...saved.data,
          classificationValues: held.filter((other) => other !== entry),
        }),
      ],
    });

  return (
    <Panel title="Custom patterns" description="The form that your own numbers have, as regular expressions.">
      <div>
        {entries.map((entry) => {
          const { id, name = `Classification ${id}` } = entry.classification;
          return (
            <Group key={id} gap="sm" mih={28} wrap="nowrap">
              <div style={{ flex: 1 }}>
                <OpenLink search={{ pattern: id }}>{name}</OpenLink>
              </div>
              <div style={{ flex: 1, overflowWrap: 'anywhere' }}>
                {entry.value ? <Mono>{entry.value}</Mono> : <None>Not set</None>}
              </div>
              <ActionMenu
                area={savedPolicy.area}
                subject={name}
                actions={[
                  { label: 'Edit', icon: Pencil, onClick: () => open(id) },
                  {
                    label: 'Remove',
                    icon: Trash2,
                    danger: true,
                    disabled: !held.includes(entry),
                    onClick: () => remove(entry),
                  },
                ]}
              />
            </Group>
          );
        })}
      </div>
      {offered.error && <ErrorState error={offered.error} onRetry={offered.refetch} />}
      {opened && <Drawer key={openId} entry={opened} onClose={() => open(undefined)} />}
    </Panel>
  );
}
