import { Group, Stack } from '@mantine/core';
import { JOURNAL_SCOPE, type JournalEntry } from '@parapet/model/api';
import { roleTitle } from '@parapet/model/roles';
import type { ReactNode } from 'react';

import { managerUrl } from '~/api/request.ts';
import { useRead } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { EdgeLink } from '~/components/edge-link.tsx';
import { Facts, Mono } from '~/components/facts.tsx';
import { formatExactTime } from '~/components/format.ts';
import { SidePanel } from '~/components/forms/form-drawer.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { Notice, Sentences } from '~/components/notice.tsx';
import { OutcomeStatus } from '~/components/outcome.tsx';
import { Differences, differencesOf } from '~/components/review/differences.tsx';
import { GoBackButton } from '~/components/review/go-back-button.tsx';

function EntryDetails({ entry, onClose }: { entry: JournalEntry; onClose(): void }): ReactNode {
  const { area, title, at, user, role, address, edgeId, edgeName, reason, outcome, detail, steps, number, id } = entry;
  const differences = steps.flatMap(differencesOf);
  const warnings = steps.flatMap((step) => step.warnings);

  return (
    <Stack gap="md">
      <Facts
        items={[
          ['When', formatExactTime(at)],
          ['Who', role ? `${user} (${roleTitle(role)})` : user],
          ['From', <Mono key="from">{address}</Mono>],
          ['Edge', edgeId && <EdgeLink key="edge" id={edgeId} name={edgeName} />],
          ['Reason or ticket', reason],
          ['Outcome', <OutcomeStatus key="outcome" outcome={outcome} />],
          ['Detail', detail],
          ['Entry', <Mono key="id">{`${number} · ${id}`}</Mono>],
        ]}
      />
      {warnings.length > 0 && (
        <Notice tone="neutral" title="The review warned">
          <Sentences items={warnings} />
        </Notice>
      )}
      {differences.length > 0 && <Differences label="Changes" differences={differences} />}
      {area && outcome === 'applied' && steps.some(({ operation }) => operation !== 'run') && (
        <Group>
          <GoBackButton area={area} route={`/changes/${id}/undo`} title={`Undo: ${title}`} onDone={onClose}>
            Undo this change
          </GoBackButton>
        </Group>
      )}
    </Stack>
  );
}

/** Reading one entry also tries to settle it, if its outcome is unknown. */
export function EntryDrawer({ id, onClose }: { id: string; onClose(): void }): ReactNode {
  const entry = useRead<JournalEntry>(managerUrl(useSession().managerId, `/changes/${encodeURIComponent(id)}`), [
    JOURNAL_SCOPE,
  ]);

  return (
    <SidePanel wide title={entry.data?.data.title ?? 'Entry'} onClose={onClose}>
      <Loaded query={entry}>{({ data }) => <EntryDetails entry={data} onClose={onClose} />}</Loaded>
    </SidePanel>
  );
}
