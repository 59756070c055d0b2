import { sortedValues, splitValues } from '../../network/addresses.ts';
import { blank } from '../../schema/complete.ts';
import { joinedAsSet } from '../../schema/match.ts';
import { validate, type FieldError } from '../../schema/validate.ts';
import { readAddressEntry, splitAddresses } from '../../typed/addresses.ts';
import { readEach } from '../../typed/reading.ts';
import { scopeTitle } from '../objects/grouping-object.ts';
import { ipSets, ipSetSchema, type IpSet } from '../objects/ip-set.ts';
import {
  ADDRESS_ENDINGS,
  descriptionColumn,
  flagColumn,
  joinMask,
  MASK_WORDS,
  textColumn,
  valueOf,
} from './columns.ts';
import type { Sheet, Warn } from './sheet.ts';

function repeatedNames(sets: IpSet[]): FieldError[] {
  const uses = new Map<string, number>();
  for (const { name } of sets) uses.set(name, (uses.get(name) ?? 0) + 1);
  return sets.flatMap(({ name }, index) =>
    uses.get(name) === 1 ? [] : [{ path: `${index}.name`, message: `Another IP set is named “${name}”.` }],
  );
}

/** An entry that the set has already stays as the manager holds it. */
function readAddresses(cell: string, { value }: IpSet, warn: Warn): string | undefined {
  const held = new Set(splitValues(value));
  const reading = readEach(splitAddresses(cell), (entry) =>
    held.has(entry) ? { value: entry } : readAddressEntry(entry),
  );
  const entries = valueOf(reading, warn).join(',');
  return joinedAsSet(entries) === joinedAsSet(value) ? value : entries;
}

export const ipSetSheet: Sheet<IpSet> = {
  noun: 'IP set',
  columns: [
    textColumn('Name', 'name', {
      aliases: ['IP set', 'IP set name', 'Set', 'Object', 'Object name', 'Group', 'Group name', 'Host name'],
      neededToAdd: true,
      read: (cell) => cell,
    }),
    textColumn('Addresses', 'value', {
      aliases: ['Value', ...ADDRESS_ENDINGS.filter(Boolean), 'Networks', 'Subnets', 'Members', 'Range', 'IP range'],
      neededToAdd: true,
      write: ({ value }) => sortedValues(value).join(', '),
      read: readAddresses,
    }),
    descriptionColumn(),
    flagColumn('Visible in lower scopes', 'inheritanceAllowed', { blank: { means: { no: 'No', yes: 'Yes' } } }),
  ],
  parts: [{ header: 'Mask', aliases: MASK_WORDS }],
  combine: (row) => joinMask(row, 'Addresses', 'Mask'),
  joinsRows: true,
  idOf: ({ objectId }) => objectId,
  nameOf: ({ name }) => name,
  create: () => blank(ipSetSchema),
  check: (sets, stored) => validate(ipSets.schema, sets, stored, repeatedNames),
};

/** The sheet of a scope that inherits these sets. */
export function ipSetSheetBelow(inherited: readonly IpSet[]): Sheet<IpSet> {
  return {
    ...ipSetSheet,
    inherited: inherited.flatMap((item) => (item.scope ? [{ item, owner: scopeTitle(item.scope) }] : [])),
  };
}
