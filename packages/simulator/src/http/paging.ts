import { invalid } from '../refusal.ts';
import type { Content } from '../xml.ts';
import type { Request } from './route.ts';

interface PagingStyle {
  start: string;
  size: string;
  defaultSize: number;
  /** By default 1024. */
  maxSize?: number;
}

const USUAL: PagingStyle = { start: 'startIndex', size: 'pageSize', defaultSize: 256 };

export function page<Item>(
  { query, estate }: Request,
  items: readonly Item[],
  style = USUAL,
): { pagingInfo?: Content; items: Item[] } {
  const { maxSize = 1024 } = style;
  const startIndex = Number(query.get(style.start) ?? 0);
  const asked = Number(query.get(style.size) ?? style.defaultSize);
  if (!Number.isInteger(startIndex) || startIndex < 0) throw invalid(`${style.start} must be 0 or more.`);
  if (!Number.isInteger(asked) || asked < 1 || asked > maxSize)
    throw invalid(`${style.size} must be from 1 to ${maxSize}.`);

  const pageSize = Math.min(asked, estate.switches.maxPageSize);
  return {
    items: items.slice(startIndex, startIndex + pageSize),
    pagingInfo: estate.switches.noPagingInfo
      ? undefined
      : { pageSize, startIndex, totalCount: items.length, sortOrderAscending: true, sortBy: 'id' },
  };
}
