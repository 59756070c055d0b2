/** Turns a mapped file into rows as an export would have them, and asks wherever a guess could open too much. */
import type { GridRow, SheetProblem } from './grid.ts';
import { type Heading, type Mapping } from './map-columns.ts';
import type { Questions } from './questions.ts';
import { CellError, Row, type Cells } from './row.ts';
import { headingsOf, ID_HEADER, type Sheet } from './sheet.ts';

/** Separators and invisible characters look like nothing, and a dash is how people write nothing. */
const BLANK = /^[\s\p{Cf},;]*$/u;
const DASH = /^([-–—]|n\/a)$/i;

/** Text in quotes is a name, and is passed over. */
const GROUPED_DIGITS = /"[^"]*"|(?<![\d.]|\d,)([1-9]\d?),(\d{3})(?!\d|,\d)/g;

const NO_HEADER = 'This cell has no header. Put quotation marks around a cell that holds the separator.';

const LOOKS = {
  hidden: 'Rows are hidden or filtered out in the workbook. Do they count?',
  struck: 'Rows have text that is struck through. Do they count, with that text?',
  banner: 'Rows look like a heading or a note. Do they count?',
};

export interface TableRow {
  line: number;
  cells: Cells;
}

/** A spreadsheet shows port 8443 as `8,443`, which is a list of two as well. */
function withPlainPorts(cell: string, row: Row): string {
  return cell.replaceAll(GROUPED_DIGITS, (whole: string, thousands?: string, rest?: string) => {
    if (!thousands || Number(thousands + rest) > 65_535) return whole;
    const options = { one: `One port, ${thousands}${rest}`, two: `Two ports, ${thousands} and ${Number(rest)}` };
    const answer = row.ask({ key: `digits ${whole}`, text: `Is “${whole}” one port or two?`, options });
    return answer === 'two' ? `${thousands}, ${Number(rest)}` : thousands + rest;
  });
}

/** Rows of one name, or that go on without one, become one row if the user says so. */
function joinRows(rows: TableRow[], noun: string, questions: Questions): TableRow[] {
  const text = `Rows have no name, or the name of an earlier row. Are they more of that ${noun}?`;
  const asked = { key: 'join', text, options: { join: 'Yes, join them', apart: 'No' } };
  const firsts = new Map<string, Cells>();
  let previous: Cells | undefined;

  return rows.filter(({ line, cells }) => {
    const name = cells.get('Name')?.trim();
    const first = name === '' ? previous : firsts.get(name ?? '');
    if (first && !cells.get(ID_HEADER)?.trim() && questions.ask(line, asked) === 'join') {
      for (const [header, cell] of cells) {
        const said = first.get(header) ?? '';
        if (cell.trim() && cell.trim() !== said.trim()) first.set(header, said.trim() ? `${said}\n${cell}` : cell);
      }
      previous = first;
      return false;
    }
    if (name) firsts.set(name, cells);
    previous = cells;
    return true;
  });
}

/** A row that has nothing but words, in a file that has columns for more. */
function isNote({ cells }: GridRow, mapped: ReadonlyMap<number, Heading>): boolean {
  const telling = [...mapped].filter(([, { header, holds }]) => header !== 'Name' && holds !== 'prose');
  const hasFacts = telling.some(([, { header }]) => header !== ID_HEADER) || mapped.size === 0;
  return hasFacts && telling.every(([index]) => BLANK.test(cells[index] ?? ''));
}

function takeCells({ cells, doubts }: GridRow, mapped: ReadonlyMap<number, Heading>, row: Row): void {
  for (const [index, { header, holds }] of mapped) {
    const [cell, doubt] = [cells[index], doubts?.get(index)];
    if (holds === 'prose') {
      if (cell !== undefined) row.cells.set(header, cell);
    } else if (doubt) throw new CellError(doubt, header);
    else if (header === 'Name') row.cells.set(header, cell ?? '');
    else if (BLANK.test(cell ?? '')) row.cells.set(header, '');
    else row.cells.set(header, holds === 'ports' ? withPlainPorts(cell ?? '', row) : (cell ?? ''));
  }
}

interface Surroundings<Item> {
  above: Cells | undefined;
  /** The item that the row's Id names. */
  before: Item | undefined;
  /** The file has the columns of an export, so it may be one, and `-` may be an object's name. */
  exported: boolean;
}

function fillBlanks<Item>(sheet: Sheet<Item>, row: Row, { above, before, exported }: Surroundings<Item>): void {
  const { cells } = row;
  const nameless = !cells.get('Name')?.trim();
  for (const { header } of exported ? [] : [...sheet.columns.filter(({ blank }) => blank), ...(sheet.parts ?? [])]) {
    if (DASH.test(cells.get(header)?.trim() ?? '')) cells.set(header, '');
  }
  sheet.combine?.(row);

  const blanks = sheet.columns.filter(
    ({ header, blank }) => cells.get(header) === '' && blank?.when?.(cells) !== false,
  );
  for (const { header, blank, write } of blanks) {
    const asExported = before ? write(before) === '' : exported && blank?.inExports;
    if (blank && !asExported) row.fill(header, blank.means);
  }

  // What a row that goes on from the one above leaves unsaid is as above: a direction, say, must not become any.
  for (const { header, holds, field } of row.continues && nameless ? blanks : []) {
    if (cells.get(header) === '' && holds !== 'prose' && field !== 'ruleTag')
      cells.set(header, above?.get(header) ?? '');
  }
}

/** Rows that wait for an answer or have a problem are left out. `held` is by what the Id column says. */
export function readRows<Item>(
  sheet: Sheet<Item>,
  { columns, body }: Mapping,
  held: ReadonlyMap<string | undefined, Item>,
  questions: Questions,
  problems: SheetProblem[],
): TableRow[] {
  const headings = new Map(headingsOf(sheet).map((heading) => [heading.header, heading]));
  const mapped = new Map<number, Heading>();
  for (const { index, readAs = '' } of columns) {
    const heading = headings.get(readAs);
    if (heading) mapped.set(index, heading);
  }
  const titles = new Set(columns.flatMap(({ title, readAs }) => (title === readAs ? [title] : [])));
  const exported = titles.has(ID_HEADER) && sheet.columns.every(({ header }) => titles.has(header));
  const width = (columns.at(-1)?.index ?? 0) + 1;

  const rows: TableRow[] = [];
  let above: Cells | undefined;
  for (const given of body) {
    const { line, broken, cells } = given;
    const [row, previous] = [new Row(line, above, questions), above];
    above = undefined;
    try {
      if (broken) throw new CellError(broken, mapped.get(cells.length - 1)?.header);
      const extra = cells.findIndex((cell, index) => index >= width && cell.trim() !== '');
      if (extra !== -1) throw new CellError(NO_HEADER, String(extra + 1));

      const look = given.look ?? (isNote(given, mapped) ? 'banner' : undefined);
      const options = { skip: 'No, leave them out', read: 'Yes, read them' };
      if (look && row.ask({ key: look, text: LOOKS[look], options }) !== 'read') continue;

      takeCells(given, mapped, row);
      above = row.cells;
      fillBlanks(sheet, row, { above: previous, before: held.get(row.cells.get(ID_HEADER)?.trim() ?? ''), exported });
      if (!row.waiting) rows.push({ line, cells: row.cells });
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      problems.push({ line, column: error.column, message: error.message });
    }
  }
  return sheet.joinsRows ? joinRows(rows, sheet.noun, questions) : rows;
}
