/** Made-up load that follows the working day. It depends only on the edge and the time, so every read agrees. */
import type { Edge, Purpose } from '../estate.ts';
import { invalid } from '../refusal.ts';
import { noise } from '../seed/random.ts';
import type { Content } from '../xml.ts';

const DAY = 86_400;

/** A failed edge has been silent for this long. */
const OUTAGE_SECONDS = 1500;

const SIZE: Record<Purpose, number> = {
  web: 9,
  pci: 2,
  office: 5,
  partner: 1.2,
  remote: 2.5,
  dev: 0.8,
  management: 0.4,
};

/** About 1 at the peak of a small edge's day. `series` keeps different measures from moving in step. */
export function loadAt(edge: Edge, time: number, series: string): number {
  if (edge.health === 'GREY' || (edge.health === 'RED' && time > Date.now() / 1000 - OUTAGE_SECONDS)) return 0;

  const purpose = edge.blueprint?.purpose ?? 'dev';
  const hour = (time % DAY) / 3600;
  const peak = purpose === 'web' || purpose === 'pci' ? 17 : 12;
  const weekend = [0, 6].includes(new Date(time * 1000).getUTCDay()) && peak === 12 ? 0.25 : 1;
  const daily = 0.15 + 0.85 * weekend * ((1 + Math.cos(((hour - peak) / 12) * Math.PI)) / 2) ** 2;

  return SIZE[purpose] * (0.6 + noise(edge.id) * 0.8) * daily * (0.88 + 0.24 * noise(`${edge.id}${series}${time}`));
}

export interface Window {
  meta: Content;
  times: number[];
}

/** Sample times, further apart the longer the range. */
export function windowBetween(from: number, to: number): Window {
  const span = to - from;
  const interval = span <= 2 * DAY ? 300 : span <= 8 * DAY ? 1800 : span <= 32 * DAY ? 7200 : DAY;
  const first = Math.ceil(from / interval) * interval;
  const times = Array.from(
    { length: Math.max(0, Math.floor((to - first) / interval) + 1) },
    (_, i) => first + i * interval,
  );
  return { meta: { startTime: from, endTime: to, interval }, times };
}

const INTERVALS = new Map([
  ['oneDay', DAY],
  ['oneWeek', 7 * DAY],
  ['oneMonth', 30 * DAY],
  ['oneYear', 365 * DAY],
]);

export function dashboardWindow(query: URLSearchParams): Window {
  const interval = query.get('interval') ?? '60';
  const minutes = /^\d+$/.test(interval) && Number(interval) >= 1 && Number(interval) <= 60;
  const span = minutes ? Number(interval) * 60 : INTERVALS.get(interval);
  if (span === undefined) throw invalid(`Invalid interval '${interval}'.`);

  const now = Math.floor(Date.now() / 1000);
  return windowBetween(now - span, now);
}

/** A dashboard series whose values are `scale` times the load. */
export function dashboardSeries(edge: Edge, { times }: Window, series: string, scale: number): Content {
  return {
    dashboardStatistic: times.map((timestamp) => ({
      timestamp,
      value: (loadAt(edge, timestamp, series) * scale).toFixed(1),
    })),
  };
}
