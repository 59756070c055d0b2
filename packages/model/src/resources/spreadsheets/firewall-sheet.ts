import { blank } from '../../schema/complete.ts';
import { validate } from '../../schema/validate.ts';
import { readAddressEntries } from '../../typed/addresses.ts';
import { readPorts } from '../../typed/ports.ts';
import { ACTIONS, firewallRuleSchema, firewallSchema } from '../firewall/firewall-schema.ts';
import type { Firewall, FirewallRule, RuleEndpoint } from '../firewall/firewall-schema.ts';
import { edgeFirewall, interfaceGroups, type FirewallContext } from '../firewall/firewall.ts';
import { idForAddress, idForService } from '../objects/typed-objects.ts';
import { ADDRESS_ENDINGS, BLANK_AS_ANY, descriptionColumn, enabledColumn, flagColumn, joinMask } from './columns.ts';
import { logColumn, MASK_WORDS, tagColumn, textColumn, valueOf, wordReader } from './columns.ts';
import { spellings } from './map-columns.ts';
import { CellError } from './row.ts';
import { newRuleId, ruleIdCell, withinList } from './rule-identity.ts';
import { combineService, SERVICE_PARTS, serviceColumn } from './service-cells.ts';
import type { Sheet, SheetColumn } from './sheet.ts';
import { joinTerms, restrictingTerms } from './terms.ts';
import { Vocabulary } from './vocabulary.ts';

const SOURCE = ['Source', 'Sources', 'Src', 'From'];
const DESTINATION = ['Destination', 'Destinations', 'Dst', 'Dest', 'To', 'Target'];
const NEGATION = '[not]';
const INTERFACE_GROUP = /^(vnic-index-\d|vse|internal|external)$/;

function namesOf(objects: { objectId?: string | undefined; name: string }[]): [string, string][] {
  return objects.map(({ objectId = '', name }) => [objectId, name]);
}

function endpointColumn(header: string, field: 'source' | 'destination', words: Vocabulary): SheetColumn<FirewallRule> {
  return {
    header,
    field,
    aliases: spellings(field === 'source' ? SOURCE : DESTINATION, ADDRESS_ENDINGS),
    neededToAdd: true,
    blank: BLANK_AS_ANY,
    write({ [field]: { exclude, groupingObjectId, vnicGroupId, ipAddress } }) {
      const named = [...groupingObjectId, ...vnicGroupId].map((id) => words.termFor(id));
      return joinTerms([...(exclude ? [NEGATION] : []), ...named, ...ipAddress]) || 'any';
    },
    read(cell, { [field]: held }, warn): RuleEndpoint {
      const terms = restrictingTerms(cell, words);
      const exclude = terms.includes(NEGATION);
      if (exclude && !held.exclude) throw new CellError('An edge firewall on vShield cannot negate.');

      const named = terms.filter((term) => term !== NEGATION && !held.ipAddress.includes(term));
      const ids = words.idsFor(named, [...held.groupingObjectId, ...held.vnicGroupId], readAddressEntries, warn);
      return {
        groupingObjectId: ids.filter((id) => !INTERFACE_GROUP.test(id)),
        vnicGroupId: ids.filter((id) => INTERFACE_GROUP.test(id)),
        ipAddress: held.ipAddress.filter((address) => terms.includes(address)),
        exclude: held.exclude && exclude,
      };
    },
  };
}

/** For the user's rules. Those that the manager generates are neither exported nor touched. */
export function firewallSheet(edgeId: string, context: FirewallContext): Sheet<FirewallRule> {
  const { objects, vnics } = context;
  const addresses = new Vocabulary(
    new Map([...namesOf(objects.ipSets), ...interfaceGroups(vnics)]),
    'an IP set or interface of this edge, nor an address such as 10.0.0.0/24',
    (text) => (/^securitygroup-\d+$/.test(text) ? text : idForAddress(text, objects)),
  );
  const services = new Vocabulary(
    new Map(namesOf([...objects.services, ...objects.serviceGroups])),
    'a service that this edge can use, nor a port such as tcp/443',
    (text) => idForService(text, objects),
  );
  const empty = blank(firewallSchema);
  const documentOf = (firewallRules: FirewallRule[]): Firewall => ({ ...empty, firewallRules });

  return {
    noun: 'rule',
    columns: [
      textColumn('Name', 'name', { aliases: ['Rule name', 'Rule', 'Policy name', 'Title'] }),
      endpointColumn('Source', 'source', addresses),
      textColumn('Source ports', 'sourcePort', {
        aliases: [...spellings(SOURCE, ['port', 'ports']), 'SPort'],
        holds: 'ports',
        blank: { ...BLANK_AS_ANY, inExports: true },
        write: ({ sourcePort }) => sourcePort.join(', '),
        read: (cell, _, warn) => (restrictingTerms(cell).length === 0 ? [] : valueOf(readPorts(cell), warn)),
      }),
      endpointColumn('Destination', 'destination', addresses),
      serviceColumn(services),
      textColumn('Action', 'action', {
        aliases: ['Allow/deny', 'Permit/deny', 'Access', 'Verdict'],
        neededToAdd: true,
        blank: { means: ACTIONS },
        read: wordReader({ allow: 'accept', permit: 'accept', pass: 'accept', block: 'deny', drop: 'deny' }),
      }),
      enabledColumn(),
      logColumn(),
      textColumn('Direction', 'direction', {
        blank: { ...BLANK_AS_ANY, inExports: true },
        read: wordReader({
          '': undefined,
          any: undefined,
          both: undefined,
          incoming: 'in',
          inbound: 'in',
          outgoing: 'out',
          outbound: 'out',
        }),
      }),
      flagColumn('Match translated', 'matchTranslated'),
      tagColumn((tag) => firewallRuleSchema.shape.ruleTag.safeParse(tag).success),
      descriptionColumn(),
    ],
    parts: [
      ...SERVICE_PARTS,
      { header: 'Source mask', aliases: spellings(SOURCE, MASK_WORDS) },
      { header: 'Destination mask', aliases: spellings(DESTINATION, MASK_WORDS) },
    ],
    combine(row) {
      joinMask(row, 'Source', 'Source mask');
      joinMask(row, 'Destination', 'Destination mask');
      combineService(row, services);
    },
    idOf: ({ id }) => ruleIdCell(edgeId, id),
    nameOf: ({ name }) => name,
    create: () => ({ ...blank(firewallRuleSchema), id: newRuleId() }),
    check: (rules, stored) =>
      withinList(
        validate(
          firewallSchema,
          documentOf(rules),
          documentOf(stored),
          (data) => edgeFirewall.check?.(data, context, { edgeId }) ?? [],
        ),
      ),
  };
}
