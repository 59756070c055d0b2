import type { AppContext } from '@parapet/model/resources/app-firewall/app-contexts';
import { datacenterState, migrateDatacenter } from '@parapet/model/resources/app-firewall/datacenter-state';
import { ArrowRightLeft, Hourglass } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { runAction } from '~/api/writes.ts';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState, LoadingState } from '~/components/states.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { WithContext } from './context-picker.tsx';

const WAITING_POLL_MS = 2000;
const ONLY_AFTER = 'Its rules can be managed here only after it has been migrated.';

const WAITS = new Map([
  [
    'backwardCompatible',
    ['This datacenter is backward compatible', `${ONLY_AFTER} Upgrade all of its App appliances first.`],
  ],
  [
    'backwardCompatibleReadyForSwitch',
    ['This datacenter is backward compatible', `${ONLY_AFTER} Its appliances are upgraded, so it is ready.`],
  ],
  ['upgrading', ['This datacenter is being upgraded', ONLY_AFTER]],
  ['migrating', ['This datacenter is being migrated', 'Its rules appear here as soon as the manager has finished.']],
]);

function Waiting({ datacenterId, name }: { datacenterId: string; name: string }): ReactNode {
  const review = useReview();
  const status = useResource(datacenterState, { datacenterId }, { poll: WAITING_POLL_MS }).data?.data.status ?? '';
  const [title = '', explanation] = WAITS.get(status) ?? [];

  const migrate = (): unknown =>
    review({
      title: 'Migrate the datacenter',
      verb: 'Migrate',
      writes: [runAction(migrateDatacenter, { datacenterId })],
      destroys: { name, consequence: 'The whole datacenter leaves the backward-compatible state for good.' },
    });

  return (
    <EmptyState
      icon={Hourglass}
      title={title}
      action={
        status.startsWith('backwardCompatible') && (
          <WriteButton
            area="firewall"
            icon={ArrowRightLeft}
            unavailable={status === 'backwardCompatible' && 'Some appliances are not upgraded yet.'}
            onClick={migrate}
          >
            Migrate
          </WriteButton>
        )
      }
    >
      {explanation}
    </EmptyState>
  );
}

function Gate({ context: { datacenterId, name }, children }: { context: AppContext; children: ReactNode }): ReactNode {
  const state = useResource(datacenterState, { datacenterId }, { enabled: datacenterId !== undefined });
  if (state.isLoading && !state.isFetched) return <LoadingState lines={10} />;
  // Where the state cannot be read, the calls behind the gate say for themselves whether they work.
  return datacenterId && WAITS.has(state.data?.data.status ?? '') ? (
    <Waiting datacenterId={datacenterId} name={name} />
  ) : (
    children
  );
}

/** The chosen context, once its datacenter takes the calls that Parapet makes. */
export function WithMigratedContext({ children }: { children(context: AppContext): ReactNode }): ReactNode {
  return (
    <WithContext>
      {(context) => (
        <Gate context={context}>
          <Fragment key={context.id}>{children(context)}</Fragment>
        </Gate>
      )}
    </WithContext>
  );
}
