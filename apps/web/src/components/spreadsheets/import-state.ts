/** The decisions of the import dialog. */
import type { Grid } from '@parapet/model/resources/spreadsheets/grid';
import type { SheetImport } from '@parapet/model/resources/spreadsheets/import-sheet';
import { IGNORED, likeliestGrid, mapColumns } from '@parapet/model/resources/spreadsheets/map-columns';
import type { Choices, Heading, Mapping } from '@parapet/model/resources/spreadsheets/map-columns';

import { formatNumber } from '../format.ts';

const LINES_NAMED = 5;

export interface Opened {
  grids: Grid[];
  /** The index of the grid in use. */
  at: number;
  /** For each grid, so that a look at another sheet loses nothing. */
  choices: Record<number, Choices>;
}

/** A file that is chosen again after mending keeps what was said about it, as long as its header is the same. */
export function openGrids(grids: Grid[], headings: readonly Heading[], earlier?: Opened): Opened {
  const [old, choices] = [earlier?.grids[earlier.at], earlier?.choices[earlier.at] ?? {}];
  const headerOf = (grid: Grid): string =>
    JSON.stringify([grid.name, mapColumns(grid, headings, choices).columns.map(({ index, title }) => [index, title])]);

  const same = old ? grids.map(headerOf).indexOf(headerOf(old)) : -1;
  if (same !== -1) return { grids, at: same, choices: { [same]: choices } };
  return { grids, at: likeliestGrid(grids, headings), choices: {} };
}

/** Only a lone table whose columns all have Parapet's own names, and that leaves nothing open, skips the mapping. */
export function needsMapping<Item>(grids: readonly Grid[], { mapping, questions }: SheetImport<Item>): boolean {
  const guessed = mapping.columns.some(({ title, readAs }) => title.toLowerCase() !== readAs?.toLowerCase());
  return grids.length > 1 || guessed || questions.length > 0;
}

export function withRestIgnored(choices: Choices, { columns }: Mapping): Choices {
  const rest = columns.filter(({ readAs }) => readAs === undefined).map(({ index }) => [index, IGNORED]);
  return { ...choices, columns: { ...choices.columns, ...Object.fromEntries(rest) } };
}

export function describeLines(lines: readonly number[]): string {
  const more = lines.length > LINES_NAMED ? ` and ${formatNumber(lines.length - LINES_NAMED)} more` : '';
  return `${lines.length === 1 ? 'Line' : 'Lines'} ${lines.slice(0, LINES_NAMED).join(', ')}${more}`;
}
