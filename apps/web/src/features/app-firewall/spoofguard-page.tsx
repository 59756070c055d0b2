import {
  publishSpoofGuard,
  spoofGuard,
  SPOOFGUARD_MODES,
  spoofGuardEntries,
  type SpoofGuardState,
} from '@parapet/model/resources/app-firewall/spoofguard';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { runAction } from '~/api/writes.ts';
import { countOf } from '~/components/format.ts';
import { Field } from '~/components/forms/field.tsx';
import { DocumentDrawer } from '~/components/forms/write-drawers.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import { Page } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { UrlTabs } from '~/components/url-tabs.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { ContextPicker } from './context-picker.tsx';
import { WithMigratedContext } from './migration-gate.tsx';
import { SpoofGuardAddresses } from './spoofguard-addresses.tsx';

const LISTS: [id: string, state: SpoofGuardState, label: string, empty: string][] = [
  ['active', 'ACTIVE', 'Active', 'No vNIC is active'],
  ['review', 'REVIEW_PENDING', 'To review', 'Nothing to review'],
  ['duplicates', 'DUPLICATE', 'Duplicates', 'No two vNICs use one address'],
  ['unpublished', 'UNPUBLISHED', 'Unpublished', 'Everything is published'],
  ['inactive', 'INACTIVE', 'Inactive', 'No vNIC is inactive'],
];

const MODE_TITLES = new Map(Object.entries(SPOOFGUARD_MODES));
const MODE_EFFECTS = new Map([
  ['DISABLE', 'Any machine may use any address.'],
  ['TOFU', "A vNIC's first address is approved by itself. Any later one is blocked until you approve it."],
  ['MANUAL', 'A vNIC is blocked until its address is approved and published.'],
]);

function Mode({ contextId }: { contextId: string }): ReactNode {
  const [editing, edit] = useSearchParam('edit');
  return (
    <Loaded query={useResource(spoofGuard, { contextId })} lines={1}>
      {({ data: { operationMode } }) => (
        <>
          <Notice
            tone={operationMode === 'DISABLE' ? 'warn' : 'good'}
            title={`Mode: ${MODE_TITLES.get(operationMode) ?? operationMode}`}
            action={
              <WriteButton area="spoofGuard" variant="default" onClick={() => edit('mode')}>
                Change mode
              </WriteButton>
            }
          >
            {MODE_EFFECTS.get(operationMode)}
          </Notice>
          {editing && (
            <DocumentDrawer
              resource={spoofGuard}
              params={{ contextId }}
              title="Edit SpoofGuard mode"
              onClose={() => edit(undefined)}
            >
              {({ values }) => <Field path="operationMode" help={MODE_EFFECTS.get(values.operationMode)} />}
            </DocumentDrawer>
          )}
        </>
      )}
    </Loaded>
  );
}

function Unpublished({ contextId }: { contextId: string }): ReactNode {
  const review = useReview();
  const count = useResource(spoofGuardEntries, { contextId, state: 'UNPUBLISHED' }).data?.data.length ?? 0;
  const publish = (): unknown =>
    review({ title: publishSpoofGuard.title, verb: 'Publish', writes: [runAction(publishSpoofGuard, { contextId })] });

  return (
    count > 0 && (
      <Notice
        tone="accent"
        title={countOf(count, 'unpublished change')}
        action={
          <WriteButton area="spoofGuard" onClick={publish}>
            Review and publish
          </WriteButton>
        }
      >
        Saved on the manager, but not yet enforced.
      </Notice>
    )
  );
}

export default function SpoofGuardPage(): ReactNode {
  return (
    <Page
      fill
      title="SpoofGuard"
      description="Ties each vNIC to one address, so that no machine can pass for another."
      actions={<ContextPicker />}
    >
      <WithMigratedContext>
        {({ id: contextId }) => (
          <>
            <Mode contextId={contextId} />
            <UrlTabs
              keep={['context']}
              tabs={LISTS.map(([id, state, label, empty]) => ({
                id,
                label,
                content: <SpoofGuardAddresses contextId={contextId} state={state} empty={empty} />,
              }))}
            />
            <Unpublished contextId={contextId} />
          </>
        )}
      </WithMigratedContext>
    </Page>
  );
}
