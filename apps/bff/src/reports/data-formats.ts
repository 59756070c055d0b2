import { BYTE_ORDER_MARK, csvLines } from '@parapet/model/csv';

import { batchesOf, COLUMNS, TABLES, type Column, type Report } from './report.ts';

const ALL_COLUMNS = Object.keys(COLUMNS).filter((name): name is Column => name in COLUMNS);

/** One sheet with every table's columns, to be filtered by its Table column. */
export async function* reportCsv({ parts }: Report): AsyncGenerator<string> {
  yield (
    BYTE_ORDER_MARK + csvLines([['Part', 'Subject', 'Subject id', 'Table', 'PCI DSS 4.0', ...Object.values(COLUMNS)]])
  );
  for await (const { number, title, id, tables } of parts) {
    for (const table of tables) {
      const { title: tableTitle, requirements } = TABLES[table.name];
      // A spreadsheet would take 1.2.2 alone for a date.
      const start = [number, title, id, tableTitle, requirements.map((one) => `Req. ${one}`).join(', ')];
      for await (const rows of batchesOf(table)) {
        yield csvLines(rows.map((row) => [...start, ...ALL_COLUMNS.map((column) => row[column])]));
      }
    }
  }
}

/** An object's JSON without its closing brace. */
function opened(fields: object): string {
  return JSON.stringify(fields).slice(0, -1);
}

export async function* reportJson({ title, period, chainHead, parts }: Report): AsyncGenerator<string> {
  const requirements = Object.fromEntries(Object.entries(TABLES).map(([name, kind]) => [name, kind.requirements]));
  yield `${opened({ title, period, chainHead, requirements })},"parts":[`;

  for await (const { tables, ...heading } of parts) {
    yield `${heading.number > 1 ? ',' : ''}\n${opened(heading)}`;
    for (const table of tables) {
      let separator = '';
      yield `,"${table.name}":[`;
      for await (const rows of batchesOf(table)) {
        yield separator + JSON.stringify(rows).slice(1, -1);
        separator = ',';
      }
      yield ']';
    }
    yield '}';
  }
  yield '\n]}\n';
}
