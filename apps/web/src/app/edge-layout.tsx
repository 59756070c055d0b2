import { edge } from '@parapet/model/resources/edges/edge';
import { edgeList, needsUpgrade } from '@parapet/model/resources/edges/edge-list';
import { Outlet } from '@tanstack/react-router';
import { lazy, Suspense, type ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';
import { useResource } from '~/api/resources.ts';
import { pageHoldsTyping } from '~/components/forms/held-typing.ts';
import { useRouteParam } from '~/components/location.ts';
import { EmptyState, ErrorState } from '~/components/states.tsx';

const UpgradeButton = lazy(() => import('./upgrade-button.tsx'));

/** Stands in for every page of an edge that is missing, out of scope or too old. Other failures are left to each panel. */
export default function EdgeLayout(): ReactNode {
  const edgeId = useRouteParam('edgeId');
  const { error, refetch } = useResource(edge, { edgeId });
  const unusable =
    error !== null && ['not-found', 'forbidden', 'refused', 'bad-request'].includes(problemOf(error).code);
  const summary = useResource(edgeList, {}, { enabled: unusable }).data?.data.find(({ id }) => id === edgeId);

  if (!unusable || (problemOf(error).code === 'not-found' && pageHoldsTyping())) return <Outlet key={edgeId} />;
  if (!summary || !needsUpgrade(summary)) return <ErrorState error={error} onRetry={refetch} />;

  return (
    <EmptyState
      title={`${summary.name} needs upgrading`}
      action={
        <Suspense>
          <UpgradeButton edgeId={edgeId} name={summary.name} />
        </Suspense>
      }
    >
      Its appliance is from before vShield 5.1, and the manager does not serve it through the API that Parapet uses.
    </EmptyState>
  );
}
