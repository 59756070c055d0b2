import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';

import { countOf } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useManagerPath } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import { OpenWallButton } from '~/components/open-wall-button.tsx';
import { Columns, Page, Panel } from '~/components/page.tsx';

import { Attention } from './attention-panel.tsx';
import { ChangesPanel } from './changes-panel.tsx';
import { FleetHealth } from './health-panel.tsx';
import classes from './overview.module.css';
import { TrafficPanel } from './traffic-panel.tsx';
import { useOverview, type Fleet } from './use-overview.ts';

function CollectorNotice({ fleet }: { fleet: Fleet }): ReactNode {
  const { state, problem } = fleet.state.collector;

  switch (state) {
    case 'no-service-account':
      return (
        <Notice tone="accent" title="A service account would add more">
          With a read-only account in PARAPET_SERVICE_USER and PARAPET_SERVICE_PASSWORD, Parapet also watches traffic,
          tunnels, pool members and certificates, keeps trends, raises alerts and feeds wall screens.
        </Notice>
      );
    case 'password-refused':
      return (
        <Notice tone="bad" title="The manager refused the service account's password">
          Polling has stopped. {problem} If the password has changed, restart Parapet with the new one.
        </Notice>
      );
    case 'unreachable':
      return (
        <Notice tone="bad" title="The manager does not answer">
          {problem}
        </Notice>
      );
    case 'backing-off':
      return <Notice tone="warn">The manager is struggling, so figures are read less often.</Notice>;
    case 'starting':
      return <Notice tone="accent">The first figures are being collected.</Notice>;
    default:
      return null;
  }
}

export default function OverviewPage(): ReactNode {
  const { fleet, query } = useOverview();
  const pathTo = useManagerPath();
  const collects = fleet && fleet.state.collector.state !== 'no-service-account';

  const alerts = collects && (
    <Link to={pathTo('alerts')} className={`link ${classes.more}`}>
      {countOf(fleet.state.alerts.length, 'open alert')}
    </Link>
  );

  return (
    <Page title="Overview" actions={<OpenWallButton />}>
      <Loaded query={query} lines={8}>
        {() => fleet && <CollectorNotice fleet={fleet} />}
      </Loaded>
      <Columns>
        <div className={classes.column}>
          {fleet && (
            <Panel title="Needs attention" actions={alerts}>
              <Attention fleet={fleet} />
            </Panel>
          )}
          {(fleet || query.error) && <ChangesPanel />}
        </div>
        {fleet && (
          <div className={classes.column}>
            <Panel title="Fleet health">
              <FleetHealth fleet={fleet} />
            </Panel>
            {collects && <TrafficPanel fleet={fleet} />}
          </div>
        )}
      </Columns>
    </Page>
  );
}
