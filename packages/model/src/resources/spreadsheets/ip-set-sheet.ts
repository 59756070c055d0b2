import { splitValues } from '../../network/addresses.ts';
import { blank } from '../../schema/complete.ts';
import { validate, type FieldError } from '../../schema/validate.ts';
import { ipSets, ipSetSchema, type IpSet } from '../objects/ip-set.ts';
import { flagColumn, textColumn, type Sheet } from './sheet.ts';

function repeatedNames(sets: IpSet[]): FieldError[] {
  const uses = new Map<string, number>();
  for (const { name } of sets) uses.set(name, (uses.get(name) ?? 0) + 1);
  return sets.flatMap(({ name }, index) =>
    uses.get(name) === 1 ? [] : [{ path: `${index}.name`, message: `Another IP set is named “${name}”.` }],
  );
}

function readAddresses(cell: string, { value }: IpSet): string | undefined {
  const entries = cell.replaceAll(/\s+/g, ' ').replaceAll(/ ?- ?/g, '-').split(/[,; ]/).filter(Boolean).join(',');
  return entries === splitValues(value).join(',') ? value : entries;
}

export const ipSetSheet: Sheet<IpSet> = {
  noun: 'IP set',
  columns: [
    textColumn('Name', 'name', { aliases: ['IP set'], neededToAdd: true, read: (cell) => cell }),
    textColumn('Addresses', 'value', {
      aliases: ['Address', 'IP addresses', 'Value'],
      neededToAdd: true,
      write: ({ value }) => splitValues(value).join(', '),
      read: readAddresses,
    }),
    textColumn('Description', 'description', { aliases: ['Comment', 'Comments', 'Notes'] }),
    flagColumn('Visible in lower scopes', 'inheritanceAllowed', true),
  ],
  idOf: ({ objectId }) => objectId,
  nameOf: ({ name }) => name,
  create: () => blank(ipSetSchema),
  check: (sets, stored) => validate(ipSets.schema, sets, stored, repeatedNames),
};
