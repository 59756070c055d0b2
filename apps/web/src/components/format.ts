/** Figures and times as people read them. */
import { currentTime } from '@parapet/model/clock';

const exact = new Intl.NumberFormat('en');
const short = new Intl.NumberFormat('en', { notation: 'compact', maximumFractionDigits: 1 });
const rounded = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const relative = new Intl.RelativeTimeFormat('en', { numeric: 'always' });
const dateAndTime = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function formatNumber(value: number): string {
  return exact.format(value);
}

/** `12.3K` */
export function formatShort(value: number): string {
  return short.format(value);
}

/** `1 rule`, `2,000 rules` */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}

function scaled(value: number, units: string[]): string {
  const step = Math.min(units.length - 1, Math.max(0, Math.floor(Math.log10(Math.abs(value) || 1) / 3)));
  return `${rounded.format(value / 1000 ** step)} ${units[step]}`;
}

export function formatBytes(bytes: number): string {
  return scaled(bytes, ['B', 'kB', 'MB', 'GB', 'TB', 'PB']);
}

export function formatRate(kilobitsPerSecond: number): string {
  return scaled(kilobitsPerSecond, ['kbit/s', 'Mbit/s', 'Gbit/s', 'Tbit/s']);
}

export function formatTime(time: number | string): string {
  const date = new Date(time);
  return Number.isNaN(date.getTime()) ? String(time) : dateAndTime.format(date);
}

const toTheSecond = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

/** For evidence, where the order of events matters. */
export function formatExactTime(time: number | string): string {
  return toTheSecond.format(new Date(time));
}

const SPANS: [Intl.RelativeTimeFormatUnit, number][] = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
];

/** `5 minutes ago`, `in 12 days` */
export function formatRelative(time: number | string, now = currentTime()): string {
  const seconds = (new Date(time).getTime() - now) / 1000;
  const [unit, length] = SPANS.find(([, span]) => Math.abs(seconds) >= span) ?? ['second', 1];
  return relative.format(Math.trunc(seconds / length), unit);
}
