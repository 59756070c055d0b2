import type { Session } from '@parapet/model/api';
import { useQuery } from '@tanstack/react-query';
import { lazy, Suspense, useEffect, useMemo, useState, type ReactNode } from 'react';

import { queryClient } from '~/api/query-client.ts';
import { apiEvents, managerUrl, problemOf, request } from '~/api/request.ts';
import { invalidate } from '~/api/resources.ts';
import { SessionContext, useConsole } from '~/api/session.ts';
import { useLiveUpdates } from '~/api/use-live-updates.ts';
import { useRouteParam } from '~/components/location.ts';
import { ErrorState, LoadingState } from '~/components/states.tsx';

import { Shell } from './shell.tsx';

const SignIn = lazy(() => import('./sign-in.tsx'));
const SignInAgain = lazy(() => import('./sign-in-again.tsx'));

function ManagerSession({ managerId }: { managerId: string }): ReactNode {
  const managerName = useConsole().data?.managers.find(({ id }) => id === managerId)?.name ?? managerId;
  const queryKey = ['session', managerId];
  const query = useQuery({
    queryKey,
    queryFn: () => request<Session>(managerUrl(managerId, '/session')),
    refetchInterval: ({ state }) =>
      state.error && problemOf(state.error).code === 'unavailable' ? 3000 : state.data !== undefined && 60_000,
    refetchOnWindowFocus: ({ state }) => state.data !== undefined,
  });
  const session = useMemo(
    () => query.data && { ...query.data, managerId, managerName },
    [query.data, managerId, managerName],
  );

  const [signedOut, setSignedOut] = useState(false);
  useEffect(() => {
    const onSignedOut = (): void => setSignedOut(true);
    apiEvents.addEventListener('signed-out', onSignedOut);
    return () => apiEvents.removeEventListener('signed-out', onSignedOut);
  }, []);
  useLiveUpdates(managerId, session !== undefined && !signedOut);

  const onSignedIn = (next: Session): void => {
    // What one account was shown is not for the next.
    if (next.user !== session?.user) queryClient.removeQueries({ queryKey: ['read'] });
    queryClient.setQueryData(queryKey, next);
    setSignedOut(false);
    apiEvents.dispatchEvent(new Event('signed-in'));
    void invalidate();
  };

  if (!session && query.error && problemOf(query.error).code !== 'signed-out')
    return <ErrorState error={query.error} onRetry={query.refetch} />;
  if (!session && !query.error) return <LoadingState />;

  // After an expiry the page stays behind the sign-in, with whatever was being typed into it.
  return (
    <>
      {session && (
        <SessionContext value={session}>
          <Shell key={session.user} />
        </SessionContext>
      )}
      {(!session || signedOut) && (
        <Suspense>
          {session ? (
            <SignInAgain managerId={managerId} expiredUser={session.user} onSignedIn={onSignedIn} />
          ) : (
            <SignIn managerId={managerId} onSignedIn={onSignedIn} />
          )}
        </Suspense>
      )}
    </>
  );
}

export function SessionGate(): ReactNode {
  const managerId = useRouteParam('managerId');
  return <ManagerSession key={managerId} managerId={managerId} />;
}
