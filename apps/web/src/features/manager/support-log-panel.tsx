import { Text } from '@mantine/core';
import { JOURNAL_SCOPE, type JournalEntry } from '@parapet/model/api';
import { gatherSupportLog } from '@parapet/model/resources/manager/status';
import { PackageOpen } from 'lucide-react';
import type { ReactNode } from 'react';

import { managerUrl } from '~/api/request.ts';
import { useRead } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { runAction } from '~/api/writes.ts';
import { Facts } from '~/components/facts.tsx';
import { formatTime } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { OutcomeStatus } from '~/components/outcome.tsx';
import { Panel } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

export function SupportLogPanel(): ReactNode {
  const [changeId = '', follow] = useSearchParam('supportLog');
  const url = managerUrl(useSession().managerId, `/changes/${encodeURIComponent(changeId)}`);
  const change = useRead<JournalEntry>(url, [JOURNAL_SCOPE], { enabled: changeId !== '' });
  const review = useReview();

  const gather = async (): Promise<void> => {
    const writes = [runAction(gatherSupportLog, {})];
    const { result } = await review({ title: gatherSupportLog.title, verb: 'Gather', writes });
    if (result) follow(result.changeId);
  };

  const button = (
    <WriteButton
      area="managerSettings"
      variant="default"
      icon={PackageOpen}
      unavailable={change.data?.data.outcome === 'pending' && 'The manager is gathering one now.'}
      onClick={gather}
    >
      Gather
    </WriteButton>
  );

  return (
    <Panel title="Support log" actions={button}>
      <Text size="sm" c="dimmed">
        The manager packs its logs into a file for VMware support. Its API gives the path, and the file is downloaded
        from the manager's own pages.
      </Text>
      {changeId && (
        <Loaded query={change} lines={2}>
          {({ data: { at, outcome, detail } }) => (
            <Facts
              items={[
                ['Asked for', formatTime(at)],
                ['State', <OutcomeStatus key="state" outcome={outcome} />],
                ['Result', detail],
              ]}
            />
          )}
        </Loaded>
      )}
    </Panel>
  );
}
