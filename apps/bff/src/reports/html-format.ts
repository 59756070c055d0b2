import { escape, PAGE_END, pageStart } from '../review/html-page.ts';
import { batchesOf, COLUMNS, TABLES, type Column, type Report, type Row, type Table } from './report.ts';

const STYLE = `
h1, h2 { line-height: 1.25; overflow-wrap: anywhere; font-weight: 600 }
h2 { margin: 2.5rem 0 0; padding-bottom: .4rem; border-bottom: 2px solid; font-size: 1.3rem }
h3 { margin: 1.4rem 0 .3rem; font-size: 1rem }
h2, h3 { break-after: avoid }
small, .none { color: light-dark(#596170, #a6adbb); font-weight: 400; font-size: .85rem }
small { margin-left: .5rem }
.none { margin: 0 }
th, td { padding: .3rem .5rem; font-size: .9rem }
th { background: #8882; font-weight: 600 }
tr { break-inside: avoid }
td div + div { margin-top: .15rem }
@page { size: A4 landscape; margin: 14mm; @bottom-right { content: counter(page) " of " counter(pages); font: 8pt sans-serif } }
@media print { :root { color-scheme: light; font-size: 9pt } body { max-width: none; margin: 0; padding: 0 } }
`;

const TONES = new Map([
  ['high', 'high'],
  ['expired', 'high'],
  ['medium', 'medium'],
  ['expiring', 'medium'],
]);

function cellHtml(row: Row, column: Column): string {
  const value = String(row[column] ?? '');
  const text = column === 'time' ? `${value.slice(0, 10)}\n${value.slice(11, 19)}` : value;
  const tone = column === 'severity' || column === 'state' ? TONES.get(text) : undefined;
  const lines = text.split('\n').map(escape);
  const content = lines.length > 1 ? lines.map((line) => `<div>${line}</div>`) : lines;
  return `<td${tone ? ` class="${tone}"` : ''}>${content.join('')}</td>`;
}

async function* tableHtml(table: Table): AsyncGenerator<string> {
  const { title, columns, requirements } = TABLES[table.name];
  yield `<h3>${title}${requirements.length > 0 ? ` <small>PCI DSS ${requirements.join(', ')}</small>` : ''}</h3>\n`;

  const whole = columns.reduce((sum, [, share]) => sum + share, 0);
  const headers = columns.map(
    ([column, share]) => `<th scope="col" style="width:${Math.round((100 * share) / whole)}%">${COLUMNS[column]}</th>`,
  );
  let empty = true;
  for await (const rows of batchesOf(table)) {
    if (empty) yield `<table><thead><tr>${headers.join('')}</tr></thead><tbody>\n`;
    empty = false;
    yield rows.map((row) => `<tr>${columns.map(([column]) => cellHtml(row, column)).join('')}</tr>\n`).join('');
  }
  yield empty ? '<p class="none">None.</p>\n' : '</tbody></table>\n';
}

export async function* reportHtml({ title, partCount, parts }: Report): AsyncGenerator<string> {
  yield pageStart(title, STYLE);
  yield `<p>The <a href="#part-${partCount}">summary</a> at the end has the totals, whatever could not be read, and the evidence for each requirement. A copy that lacks it is incomplete.</p>\n`;

  for await (const { number, title: heading, id, tables } of parts) {
    yield `<section id="part-${number}"><h2>${escape(heading)}${id ? ` <small>${escape(id)}</small>` : ''}</h2>\n`;
    for (const table of tables) yield* tableHtml(table);
    yield '</section>\n';
  }
  yield PAGE_END;
}
