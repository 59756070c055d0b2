/** Writes workbooks as XML, so that the library that reads them has no part in making them. */
import { strToU8, zipSync } from 'fflate';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STYLES = { date: 1, grouped: 2, struck: 3, time: 4 };

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const relations = (targets) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets
    .map(([type, target], at) => `<Relationship Id="r${at}" Type="${RELATION}/${type}" Target="${target}"/>`)
    .join('')}</Relationships>`;

/** A cell is a value, or `{ value, style, formula, error, at }`. */
function cellXml(cell, place, strings) {
  const {
    value,
    style,
    formula,
    error,
    at = place,
  } = cell !== null && typeof cell === 'object' ? cell : { value: cell };
  const start = `<c r="${at}" s="${STYLES[style] ?? 0}"`;
  const worked = formula ? `<f>${formula}</f>` : '';
  if (error) return `${start} t="e">${worked}<v>${error}</v></c>`;
  if (value === null || value === undefined) return formula ? `${start}>${worked}</c>` : `${start}/>`;
  if (typeof value === 'boolean') return `${start} t="b"><v>${Number(value)}</v></c>`;
  if (typeof value === 'number') return `${start}>${worked}<v>${value}</v></c>`;
  if (formula) return `${start} t="str">${worked}<v>${escaped(value)}</v></c>`;
  return `${start} t="s"><v>${strings.push(value) - 1}</v></c>`;
}

function sheetXml({ rows, merges = [], hiddenLines = [] }, strings) {
  const data = rows.map((cells, index) => {
    const xml = cells.map((cell, at) => cellXml(cell, String.fromCodePoint(65 + at) + (index + 1), strings));
    return `<row r="${index + 1}"${hiddenLines.includes(index + 1) ? ' hidden="1"' : ''}>${xml.join('')}</row>`;
  });
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('');
  return `<worksheet xmlns="${MAIN}"><sheetData>${data.join('')}</sheetData>${merged && `<mergeCells>${merged}</mergeCells>`}</worksheet>`;
}

export function zipOf(parts) {
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)]))));
}

/** Each sheet is `{ name, rows, merges, hiddenLines, hidden, kind }`. `parts` are put in the archive as well. */
export function workbookOf(sheets, parts = {}) {
  const strings = [];
  const names = sheets.map(
    ({ name = 'Sheet', hidden }, at) =>
      `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"${hidden ? ' state="hidden"' : ''}/>`,
  );
  return zipOf({
    '[Content_Types].xml': '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATION}"><sheets>${names.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...sheets.map(({ kind = 'worksheet' }, at) => [kind, `${kind}s/sheet${at}.xml`]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'sharedStrings.xml'],
    ]),
    ...Object.fromEntries(
      sheets.map((sheet, at) => [`xl/${sheet.kind ?? 'worksheet'}s/sheet${at}.xml`, sheetXml(sheet, strings)]),
    ),
    'xl/sharedStrings.xml': `<sst xmlns="${MAIN}">${strings.map((text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><fonts><font/><font><strike/></font></fonts><cellXfs><xf numFmtId="0" fontId="0"/><xf numFmtId="16" fontId="0"/><xf numFmtId="3" fontId="0"/><xf numFmtId="0" fontId="1"/><xf numFmtId="46" fontId="0"/></cellXfs></styleSheet>`,
    ...parts,
  });
}
