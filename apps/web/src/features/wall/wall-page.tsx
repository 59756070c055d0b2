import { COLLECTOR_STATES, type Board } from '@parapet/model/monitoring';
import { BOARD_TITLES } from '@parapet/model/resources/wall/wall-address';
import type { WallView } from '@parapet/model/resources/wall/wall-view';
import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';

import { useSearchValues } from '~/components/location.ts';

import { WallTime } from './figures.tsx';
import { HealthBoard } from './health-board.tsx';
import { SecurityBoard } from './security-board.tsx';
import { LoadBalancerBoard, TrafficBoard, VpnBoard } from './service-boards.tsx';
import { useRotation } from './use-rotation.ts';
import { causeOf, isRefusal, useWall, type Wall } from './use-wall.ts';
import { WallFooter } from './wall-footer.tsx';
import { OutageBanner, outageOf, WallHeader } from './wall-header.tsx';
import classes from './wall.module.css';

const SignIn = lazy(() => import('~/app/sign-in.tsx'));

/** Loaded together, as a board that came late could belong to another version, or find the BFF gone. */
const BOARD_VIEWS: Record<Board, ComponentType<{ view: WallView }>> = {
  health: HealthBoard,
  traffic: TrafficBoard,
  vpn: VpnBoard,
  'load-balancers': LoadBalancerBoard,
  security: SecurityBoard,
};

function Message({
  title,
  role,
  children,
}: {
  title: string;
  role: 'alert' | 'status';
  children?: ReactNode;
}): ReactNode {
  return (
    <div className={classes.message} role={role}>
      <h2>{title}</h2>
      <p>{children}</p>
    </div>
  );
}

function NoView({ problem, lostSince }: Wall): ReactNode {
  if (!problem && lostSince === undefined) return <Message role="status" title="Connecting…" />;
  const refusal = problem && isRefusal(problem) ? problem : undefined;
  return (
    <Message role="alert" title={refusal?.title ?? causeOf(problem) ?? 'No connection to Parapet'}>
      {refusal?.detail ?? 'The wall keeps trying, and comes back by itself.'}
    </Message>
  );
}

export default function WallPage(): ReactNode {
  const { manager, tenant = '', datacenter = '' } = useSearchValues();
  const rotation = useRotation();
  const query = new URLSearchParams({ boards: rotation.boards.join(','), tenant, datacenter }).toString();
  const wall = useWall(manager || undefined, query);
  const { view, now, problem, managerId } = wall;

  if (problem?.code === 'signed-out' && managerId) {
    return (
      <Suspense>
        <SignIn managerId={managerId} expiredUser={undefined} onSignedIn={() => location.reload()} />
      </Suspense>
    );
  }

  const outage = view && outageOf(view, wall.lostSince, causeOf(problem));
  const title = BOARD_TITLES[rotation.board];
  const BoardView = BOARD_VIEWS[rotation.board];

  return (
    <main className={classes.wall} data-outage={(view ? outage : problem) ? true : undefined}>
      <title>Wall · Parapet</title>
      {view ? (
        <WallTime value={now}>
          {outage ? (
            <OutageBanner outage={outage} now={now} />
          ) : (
            <WallHeader
              title={title}
              place={[view.manager, tenant, datacenter].filter(Boolean).join(' · ')}
              view={view}
              now={now}
            />
          )}
          <section className={classes.board} aria-label={title}>
            {view.collector.state === 'no-service-account' && rotation.board !== 'health' ? (
              <Message role="status" title="This board needs a service account">
                {COLLECTOR_STATES['no-service-account']}
              </Message>
            ) : (
              <BoardView view={view} />
            )}
          </section>
          <WallFooter view={view} rotation={rotation} />
        </WallTime>
      ) : (
        <NoView {...wall} />
      )}
    </main>
  );
}
