import type { Absent, SheetImport } from '@parapet/model/resources/spreadsheets/import-sheet';
import type { Sheet } from '@parapet/model/resources/spreadsheets/sheet';

interface PreviewRow {
  line?: number | undefined;
  change: 'Add' | 'Change' | 'Delete';
  /** `was` is there only for a cell that changes. */
  cells: { text: string; was?: string | undefined }[];
}

export interface PreviewTable {
  headers: string[];
  rows: PreviewRow[];
}

/** Only rules have an order, and only they may be removed. */
export function changesAnything<Item>(result: SheetImport<Item>, whenAbsent: Absent, mayRemove: boolean): boolean {
  const { added, edited, absent, reordered } = result;
  return (
    added.length + edited.length > 0 || (mayRemove && (reordered || (whenAbsent === 'remove' && absent.length > 0)))
  );
}

/** The items that change, written from what they will be and not from the file's cells. Columns that say nothing go. */
export function previewOf<Item>(sheet: Sheet<Item>, result: SheetImport<Item>, whenAbsent: Absent): PreviewTable {
  const changed = result.rows.filter(({ item, before }) => item !== before);
  const removed = whenAbsent === 'remove' ? result.absent : [];
  const shown = [...changed.flatMap(({ item, before }) => (before ? [item, before] : [item])), ...removed];

  const usual = sheet.create();
  const columns = sheet.columns.filter(
    ({ blank, neededToAdd, write }) =>
      neededToAdd || (blank && !blank.inExports) || shown.some((item) => write(item) !== write(usual)),
  );
  const cellsOf = (item: Item, before = item): PreviewRow['cells'] =>
    columns.map(({ write, blank }) => {
      const [text = '', was] = [item, before].map((one) => write(one) || (blank?.inExports ? 'any' : ''));
      return { text, was: was === text ? undefined : was };
    });

  return {
    headers: columns.map(({ header }) => header),
    rows: [
      ...changed.map(({ line, item, before }): PreviewRow => ({
        line,
        change: before ? 'Change' : 'Add',
        cells: cellsOf(item, before),
      })),
      ...removed.map((item): PreviewRow => ({ change: 'Delete', cells: cellsOf(item) })),
    ],
  };
}
