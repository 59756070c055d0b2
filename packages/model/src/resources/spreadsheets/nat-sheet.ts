import { blank } from '../../schema/complete.ts';
import { validate } from '../../schema/validate.ts';
import { readAddressEntry } from '../../typed/addresses.ts';
import { plain } from '../../typed/characters.ts';
import { readPortRange } from '../../typed/ports.ts';
import type { Reader } from '../../typed/reading.ts';
import { readIcmpType } from '../../typed/services.ts';
import type { VnicContext } from '../edges/vnic-reference.ts';
import { isInUse, vnicName } from '../edges/vnic.ts';
import { NAT_ACTIONS, natRuleSchema, natSchema, PORT_PROTOCOLS, type Nat, type NatRule } from '../nat/nat-schema.ts';
import { checkNat } from '../nat/nat.ts';
import { ADDRESS_ENDINGS, BLANK_AS_ANY, descriptionColumn, enabledColumn, logColumn } from './columns.ts';
import { tagColumn, textColumn, valueOf, withoutDecimals, wordReader } from './columns.ts';
import { spellings } from './map-columns.ts';
import { newRuleId, ruleIdCell, withinList } from './rule-identity.ts';
import type { Cells } from './row.ts';
import type { Sheet, SheetColumn } from './sheet.ts';
import { meansAny } from './terms.ts';
import { Vocabulary } from './vocabulary.ts';

const readProtocol = wordReader({ '': 'any', '*': 'any', ip: 'any' });
const readType = wordReader({ 'destination nat': 'dnat', 'source nat': 'snat' });

const mayBeDnat = (cells: Cells): boolean => readType(cells.get('Type') ?? '') !== 'snat';

/** Without a column for it, the protocol may be one that the rule has already. */
function mayUse(protocols: readonly string[]): (cells: Cells) => boolean {
  return (cells) => mayBeDnat(cells) && ['', ...protocols].includes(plain(cells.get('Protocol') ?? '').toLowerCase());
}

/** A cell is blank here only where its column does not apply. */
function orAny(read: Reader): SheetColumn<NatRule>['read'] {
  return (cell, _, warn) => (cell === '' || meansAny(cell) ? 'any' : valueOf(read(cell), warn));
}

function addressColumn(side: string, field: 'originalAddress' | 'translatedAddress'): SheetColumn<NatRule> {
  const aliases = spellings([side], ADDRESS_ENDINGS);
  return textColumn(`${side} address`, field, {
    aliases,
    neededToAdd: true,
    blank: BLANK_AS_ANY,
    read: orAny(readAddressEntry),
  });
}

function portColumn(header: string, field: 'originalPort' | 'translatedPort', aliases: string[]): SheetColumn<NatRule> {
  const blank = { ...BLANK_AS_ANY, when: mayUse(PORT_PROTOCOLS) };
  return textColumn(header, field, {
    aliases: [`${header}s`, ...aliases],
    holds: 'ports',
    blank,
    read: orAny((cell) => readPortRange(withoutDecimals(cell))),
  });
}

/** For the user's rules. Those that the manager generates are neither exported nor touched. */
export function natSheet(edgeId: string, context: VnicContext): Sheet<NatRule> {
  const interfaces = new Vocabulary(
    new Map(context.vnics.map((vnic) => [String(vnic.index), vnicName(vnic)])),
    'the name or number of an interface of this edge',
    (text) => /^(?:vnic\s*)?(\d)$/i.exec(text)?.[1],
  );
  const empty = blank(natSchema);
  const documentOf = (natRules: NatRule[]): Nat => ({ ...empty, natRules });
  const inUse = context.vnics.filter(isInUse).map((vnic) => [interfaces.termFor(String(vnic.index)), vnicName(vnic)]);

  return {
    noun: 'NAT rule',
    columns: [
      textColumn('Type', 'action', {
        aliases: ['Action', 'NAT type', 'NAT'],
        neededToAdd: true,
        blank: { means: NAT_ACTIONS },
        read: readType,
      }),
      textColumn('Interface', 'vnic', {
        aliases: ['vNIC', 'Applied on'],
        neededToAdd: true,
        blank: { means: Object.fromEntries(inUse) },
        write: ({ vnic }) => (vnic === undefined ? '' : interfaces.termFor(String(vnic))),
        read: (cell) => (cell === '' ? undefined : Number(interfaces.idFor(cell))),
      }),
      addressColumn('Original', 'originalAddress'),
      addressColumn('Translated', 'translatedAddress'),
      textColumn('Protocol', 'protocol', {
        aliases: ['Proto'],
        blank: { means: { tcp: 'TCP', udp: 'UDP', any: 'Any' }, when: mayBeDnat },
        read: readProtocol,
      }),
      portColumn('Original port', 'originalPort', ['Port', 'Ports', 'External port', 'Public port']),
      portColumn('Translated port', 'translatedPort', ['Internal port', 'Private port']),
      textColumn('ICMP type', 'icmpType', {
        blank: { ...BLANK_AS_ANY, inExports: true, when: mayUse(['icmp']) },
        read: (cell, rule, warn) => (cell === '' ? undefined : orAny(readIcmpType)(cell, rule, warn)),
      }),
      enabledColumn(),
      logColumn(),
      tagColumn((tag) => natRuleSchema.shape.ruleTag.safeParse(tag).success),
      descriptionColumn(),
    ],
    idOf: ({ ruleId }) => ruleIdCell(edgeId, ruleId),
    nameOf: () => undefined,
    create: () => ({ ...blank(natRuleSchema), ruleId: newRuleId() }),
    check: (rules, stored) =>
      withinList(validate(natSchema, documentOf(rules), documentOf(stored), (data) => checkNat(data, context))),
  };
}
