import { blank } from '../../schema/complete.ts';
import { validate } from '../../schema/validate.ts';
import type { VnicContext } from '../edges/vnic-reference.ts';
import { vnicName } from '../edges/vnic.ts';
import { natRuleSchema, natSchema, type Nat, type NatRule } from '../nat/nat-schema.ts';
import { checkNat } from '../nat/nat.ts';
import { newRuleId, ruleIdCell, withinList } from './rule-identity.ts';
import { flagColumn, numberColumn, textColumn, wordReader, type Sheet } from './sheet.ts';
import { Vocabulary } from './vocabulary.ts';

const anyIfEmpty = wordReader({ '': 'any', '*': 'any' });

/** For the user's rules. Those that the manager generates are neither exported nor touched. */
export function natSheet(edgeId: string, context: VnicContext): Sheet<NatRule> {
  const interfaces = new Vocabulary(
    new Map(context.vnics.map((vnic) => [String(vnic.index), vnicName(vnic)])),
    'the name or number of an interface of this edge',
    (text) => /^(?:vnic\s*)?(\d)$/i.exec(text)?.[1],
  );
  const empty = blank(natSchema);
  const documentOf = (natRules: NatRule[]): Nat => ({ ...empty, natRules });
  const required = { neededToAdd: true, read: wordReader({}) };

  return {
    noun: 'NAT rule',
    columns: [
      textColumn('Type', 'action', { ...required, aliases: ['Action'] }),
      textColumn('Interface', 'vnic', {
        aliases: ['vNIC', 'Applied on'],
        neededToAdd: true,
        write: ({ vnic }) => (vnic === undefined ? '' : interfaces.termFor(String(vnic))),
        read: (cell) => (cell === '' ? undefined : Number(interfaces.idFor(cell))),
      }),
      textColumn('Original address', 'originalAddress', { ...required, aliases: ['Original IP'] }),
      textColumn('Translated address', 'translatedAddress', { ...required, aliases: ['Translated IP'] }),
      textColumn('Protocol', 'protocol', { read: anyIfEmpty }),
      textColumn('Original port', 'originalPort', { aliases: ['Original ports'], read: anyIfEmpty }),
      textColumn('Translated port', 'translatedPort', { aliases: ['Translated ports'], read: anyIfEmpty }),
      textColumn('ICMP type', 'icmpType', { read: wordReader({ '': undefined }) }),
      flagColumn('Enabled', 'enabled', true),
      flagColumn('Log', 'loggingEnabled', false, ['Logging', 'Logged']),
      numberColumn('Tag', 'ruleTag', {
        aliases: ['Rule tag'],
        // A tag that the manager made up would be refused on a new rule.
        write: ({ ruleTag }) => (natRuleSchema.shape.ruleTag.safeParse(ruleTag).data ?? '').toString(),
      }),
      textColumn('Description', 'description', { aliases: ['Comment', 'Comments', 'Notes'] }),
    ],
    idOf: ({ ruleId }) => ruleIdCell(edgeId, ruleId),
    nameOf: () => undefined,
    create: () => ({ ...blank(natRuleSchema), ruleId: newRuleId() }),
    check: (rules, stored) =>
      withinList(validate(natSchema, documentOf(rules), documentOf(stored), (data) => checkNat(data, context))),
  };
}
