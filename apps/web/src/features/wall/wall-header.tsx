import { COLLECTOR_STATES } from '@parapet/model/monitoring';
import type { WallView } from '@parapet/model/resources/wall/wall-view';
import { Unplug } from 'lucide-react';
import type { ReactNode } from 'react';

import { countOf, formatTime } from '~/components/format.ts';

import { formatAge, ToneIcon } from './figures.tsx';
import classes from './wall.module.css';

const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });

export interface Outage {
  title: string;
  since: number | undefined;
  advice: string;
}

/** Why nothing on the wall can be trusted, if so. */
export function outageOf(
  { collector, silent }: WallView,
  lostSince: number | undefined,
  cause: string | undefined,
): Outage | undefined {
  const since = collector.answeredAt;
  if (cause) return { title: 'Parapet is unavailable', since: lostSince, advice: cause };
  if (lostSince !== undefined) return { title: 'No connection to Parapet', since: lostSince, advice: 'Reconnecting.' };
  if (collector.state === 'password-refused')
    return { title: 'Service password refused', since, advice: 'Correct it and restart Parapet.' };
  if (collector.state === 'unreachable') return { title: 'Manager unreachable', since, advice: 'Still trying.' };
  return silent ? { title: 'No news from the manager', since, advice: 'Still trying.' } : undefined;
}

export function OutageBanner({ outage: { title, since, advice }, now }: { outage: Outage; now: number }): ReactNode {
  return (
    <div className={classes.outage}>
      <Unplug size="2.2em" />
      <strong role="alert">{title}</strong>
      <span>
        Nothing here is live. {advice}
        <br />
        {since !== undefined && `Last heard ${formatAge(now - since)} ago, ${formatTime(since)}.`}
      </span>
    </div>
  );
}

function Headline({ view: { alerts, collector } }: { view: WallView }): ReactNode {
  if (collector.state === 'no-service-account')
    return <p>From the list of edges alone. A service account adds the other boards, trends and alerts.</p>;
  if (collector.state !== 'collecting') return <p>{COLLECTOR_STATES[collector.state]}</p>;
  if (alerts.open === 0) return <p>No open alerts</p>;

  const tone = alerts.critical > 0 ? 'bad' : 'warn';
  return (
    <p data-tone={tone}>
      <ToneIcon tone={tone} />
      <b>{countOf(alerts.open, 'alert')}</b>
      <span>{alerts.newest}</span>
    </p>
  );
}

export function WallHeader({
  title,
  place,
  view,
  now,
}: {
  title: string;
  place: string;
  view: WallView;
  now: number;
}): ReactNode {
  return (
    <header className={classes.header}>
      <div>
        <h1>{title}</h1>
        <small>{place}</small>
      </div>
      <Headline view={view} />
      <time>{clock.format(now)}</time>
    </header>
  );
}
