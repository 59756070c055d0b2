/** The kinds of column that the sheets share. */
import { readAddress, readMask } from '../../typed/addresses.ts';
import { plain } from '../../typed/characters.ts';
import { readWholeNumber } from '../../typed/numbers.ts';
import { quoted, type Reading } from '../../typed/reading.ts';
import { CellError, type Row } from './row.ts';
import type { Blank, SheetColumn, Warn } from './sheet.ts';

type Field<Item> = keyof Item & string;
type More<Item> = Partial<SheetColumn<Item>>;

export function textColumn<Item>(header: string, field: Field<Item>, more: More<Item> = {}): SheetColumn<Item> {
  return { header, field, write: (item) => String(item[field] ?? ''), read: (cell) => cell || undefined, ...more };
}

export const BLANK_AS_ANY: Blank = { means: { any: 'Any' } };
export const ADDRESS_ENDINGS = [
  '',
  'IP',
  'IPs',
  'address',
  'addresses',
  'IP address',
  'IP addresses',
  'addr',
  'network',
  'subnet',
  'CIDR',
  'host',
];
export const MASK_WORDS = ['Mask', 'Netmask', 'Subnet mask', 'Prefix length'];

/** What a reader of typed values made of a cell. */
export function valueOf<Value>(reading: Reading<Value>, warn?: Warn): Value {
  if (reading.problem !== undefined) throw new CellError(reading.problem);
  for (const warning of reading.warnings ?? []) warn?.(warning);
  return reading.value;
}

/** A column of whole numbers is often saved with decimal places. */
export function withoutDecimals(cell: string): string {
  return cell.replace(/^(\d+)\.00?$/, '$1');
}

const YES = ['yes', 'y', 'true', 'on', '1', 'x', '✓', '✔', 'enabled', 'enable', 'active'];
const NO = ['no', 'n', 'false', 'off', '0', 'disabled', 'disable', 'inactive'];

function readFlag(cell: string): boolean {
  const word = plain(cell).toLowerCase();
  if (!YES.includes(word) && !NO.includes(word)) throw new CellError(`${quoted(cell)} is neither yes nor no.`);
  return YES.includes(word);
}

/** A blank cell is no, unless `more` has it asked about. */
export function flagColumn<Item>(header: string, field: Field<Item>, more: More<Item> = {}): SheetColumn<Item> {
  return textColumn(header, field, {
    write: (item) => (item[field] ? 'yes' : 'no'),
    read: (cell) => cell !== '' && readFlag(cell),
    ...more,
  });
}

export function descriptionColumn<Item extends { description?: string | undefined }>(): SheetColumn<Item> {
  const aliases = ['Comment', 'Comments', 'Notes', 'Note', 'Remark', 'Remarks', 'Purpose', 'Justification'];
  return textColumn('Description', 'description', { aliases, holds: 'prose' });
}

export function enabledColumn<Item extends { enabled: boolean }>(): SheetColumn<Item> {
  const blank = { means: { no: 'Disabled', yes: 'Enabled' } };
  return flagColumn('Enabled', 'enabled', { aliases: ['Enable', 'Active', 'Status', 'State'], blank });
}

export function logColumn<Item extends { loggingEnabled: boolean }>(): SheetColumn<Item> {
  return flagColumn('Log', 'loggingEnabled', { aliases: ['Logging', 'Logged', 'Logging enabled'] });
}

/** A tag that the manager made up is not exported, because it would be refused on a new rule. */
export function tagColumn<Item extends { ruleTag?: number | undefined }>(
  allowed: (tag: number | undefined) => boolean,
): SheetColumn<Item> {
  return textColumn('Tag', 'ruleTag', {
    aliases: ['Rule tag'],
    write: ({ ruleTag }) => (allowed(ruleTag) ? String(ruleTag ?? '') : ''),
    read: (cell) => (cell === '' ? undefined : valueOf(readWholeNumber(withoutDecimals(cell)))),
  });
}

/** For a field whose values are lower-case words. The schema judges the result. */
export function wordReader(
  synonyms: Readonly<Record<string, string | undefined>>,
): (cell: string) => string | undefined {
  return (cell) => {
    const word = plain(cell).toLowerCase();
    return Object.hasOwn(synonyms, word) ? synonyms[word] : word;
  };
}

/** Puts the mask that has a column of its own behind its address. */
export function joinMask({ cells }: Row, addressColumn: string, maskColumn: string): void {
  const mask = cells.get(maskColumn);
  if (!mask) return;
  const address = readAddress(cells.get(addressColumn) ?? '').value;
  if (!address) throw new CellError(`A mask goes with one plain address in the column ${addressColumn}.`, maskColumn);

  // A wildcard is no mask, and is left for the reader of subnets to judge.
  cells.set(addressColumn, `${address}/${readMask(mask).value ?? plain(mask)}`);
}
