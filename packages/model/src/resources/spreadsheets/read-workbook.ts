/** Reads the sheets of an .xlsx workbook. The library is large, so load this module only for a workbook. */
import { readXlsx, type Cell, type CellValue, type MergeRange, type Sheet as Worksheet } from 'hucre/xlsx';

import { columnLetter, HEADER_WITHIN_ROWS, MAX_SHEET_ROWS, OLD_OFFICE_START, oversized, unreadable } from './grid.ts';
import type { Grid, GridRow } from './grid.ts';
import { DAMAGED, READ_RANGE, sizeProblem, statedSizes } from './unpacked-size.ts';

const SAVE_AS = 'Save it as .xlsx or CSV, and choose that file.';
const RETYPE = 'Format it as text, and type it again.';

/** Both an .xls file and an encrypted .xlsx file are in Office's old container, whose names are UTF-16. */
function oldContainerProblem(bytes: Uint8Array): string {
  return new TextDecoder('UTF-16LE').decode(bytes).includes('EncryptedPackage')
    ? 'The workbook is encrypted. Save a copy without the password, and choose that file.'
    : `This is in the old format of Excel (.xls) or of another Office program. ${SAVE_AS}`;
}

function otherFormat(parts: ReadonlyMap<string, number>): string | undefined {
  if (parts.has('content.xml')) return `This is an OpenDocument file (.ods). ${SAVE_AS}`;
  if (parts.has('xl/workbook.bin')) return `This is a binary workbook (.xlsb). ${SAVE_AS}`;
  const isXlsx = [...parts.keys()].some((name) => name.startsWith('xl/'));
  return isXlsx ? undefined : 'This is a zip archive, but no .xlsx workbook.';
}

function textOf(value: CellValue | undefined): string {
  if (!(value instanceof Date)) return String(value ?? '').replaceAll(/\r\n?/g, '\n');
  return value.toJSON()?.replace(/T00:00:00.*|\.\d+Z/, '') ?? '?';
}

/** Excel turns `1-5` into a date, `10.10` into 10.1 and `22,443` into 22443, and keeps nothing of what was typed. */
function doubtAbout(value: CellValue | undefined, details: Cell | undefined): string | undefined {
  if (details?.type === 'error') return `holds the error ${textOf(value)}.`;
  if (details?.formula !== undefined && value === null) {
    return 'has a formula without a result. Open the workbook and save it again.';
  }
  if (value instanceof Date) return `was turned into a date or a time. ${RETYPE}`;
  if (typeof value !== 'number') return undefined;

  const format = details?.style?.numFmt ?? '';
  const plain = Number.isInteger(value) && Math.abs(value) < 1e15 && !/[%/]|E[-+]/.test(format);
  const grouped = Math.abs(value) >= 1000 && /[#0],[#0]/.test(format);
  if (plain && !grouped) return undefined;
  return `was turned into the number ${grouped ? value.toLocaleString('en') : value}. ${RETYPE}`;
}

function isStruck({ style, richText }: Cell): boolean {
  return richText
    ? richText.some(({ text, font = style?.font }) => font?.strikethrough === true && text.trim() !== '')
    : style?.font?.strikethrough === true;
}

/** A cell that is merged downwards says the same of each of its rows. Sideways it says nothing of the other columns. */
function gridOf({ name, rows: values, cells: details, merges = [], rowDefs, hidden, veryHidden }: Worksheet): Grid {
  const starting = new Map<number, MergeRange[]>();
  for (const merge of merges) starting.set(merge.startRow, [...(starting.get(merge.startRow) ?? []), merge]);

  const open = new Map<number, MergeRange>();
  const rows: GridRow[] = [];
  for (const [index, own] of values.entries()) {
    if (rows.length > HEADER_WITHIN_ROWS + MAX_SHEET_ROWS) break;
    for (const merge of starting.get(index) ?? []) open.set(merge.startCol, merge);

    const doubts = new Map<number, string>();
    let look: GridRow['look'] = rowDefs?.get(index)?.hidden ? 'hidden' : undefined;
    let filled = 0;
    let wide = false;

    const cells = own.map((_, column) => {
      const merge = open.get(column);
      const from = merge && merge.endRow >= index ? merge.startRow : index;
      const [value, detail] = [values[from]?.[column], details?.get(`${from},${column}`)];
      const doubt = doubtAbout(value, detail);
      const text = textOf(value) || (doubt ? `=${detail?.formula}` : '');
      if (text.trim() === '') return '';

      if (doubt) doubts.set(column, `Cell ${columnLetter(column)}${from + 1} ${doubt}`);
      if (detail && isStruck(detail)) look ??= 'struck';
      if (from === index) filled++;
      wide ||= merge?.startRow === index && merge.endCol - column > 1;
      return text;
    });
    if (filled === 1 && wide) look ??= 'banner';
    if (filled > 0) rows.push({ line: index + 1, cells, doubts, look });
  }
  return { name, hidden: hidden === true || veryHidden === true, rows };
}

/** The library takes a sheet that is only a chart for a missing one, and names it. */
async function readCells(bytes: Uint8Array, charts: number, skipped: string[] = []): Promise<Worksheet[]> {
  const sheets = ({ name }: { name: string }): boolean => !skipped.includes(name);
  try {
    return (await readXlsx(bytes, { readStyles: true, range: READ_RANGE, sheets })).sheets;
  } catch (error) {
    const name = /missing worksheet file for sheet "(.*)"$/.exec(String(error))?.[1];
    if (name === undefined || skipped.length >= charts) throw error;
    return readCells(bytes, charts, [...skipped, name]);
  }
}

async function worksheetsOf(bytes: Uint8Array): Promise<Worksheet[] | string> {
  if (bytes.subarray(0, 4).join() === OLD_OFFICE_START) return oldContainerProblem(bytes);
  try {
    const parts = statedSizes(bytes);
    const problem = otherFormat(parts) ?? sizeProblem(bytes, parts);
    const charts = [...parts.keys()].filter((name) => /(chart|dialog|macro)sheets\/[^/]+$/.test(name));
    return problem ?? (await readCells(bytes, charts.length));
  } catch (error) {
    // fflate numbers its errors, and hucre names them. Anything else is the program's fault and not the file's.
    const ofFile = error instanceof Error && ('code' in error || /^(Zip|Xml|Parse)Error$/.test(error.name));
    if (!ofFile) throw error;
    return `${DAMAGED} (${error.message.slice(0, 120)})`;
  }
}

/** The sheets that hold anything, or one grid that says why there are none. */
export async function readWorkbook(bytes: Uint8Array): Promise<Grid[]> {
  const refusal = oversized(bytes);
  if (refusal) return [refusal];

  const sheets = await worksheetsOf(bytes);
  if (typeof sheets === 'string') return [unreadable(sheets)];
  const grids = sheets.map(gridOf).filter(({ rows }) => rows.length > 0);
  return grids.length > 0 ? grids : [unreadable('The workbook is empty.')];
}
