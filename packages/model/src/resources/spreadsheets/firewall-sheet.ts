import { blank } from '../../schema/complete.ts';
import { validate } from '../../schema/validate.ts';
import { describeInlineService, firewallRuleSchema, firewallSchema } from '../firewall/firewall-schema.ts';
import type { Firewall, FirewallRule, RuleEndpoint } from '../firewall/firewall-schema.ts';
import { edgeFirewall, interfaceGroups, type FirewallContext } from '../firewall/firewall.ts';
import { idForAddress, idForService } from '../objects/typed-objects.ts';
import { newRuleId, ruleIdCell, withinList } from './rule-identity.ts';
import { CellError, flagColumn, joinTerms, numberColumn, restrictingTerms, textColumn, wordReader } from './sheet.ts';
import type { Sheet, SheetColumn } from './sheet.ts';
import { Vocabulary } from './vocabulary.ts';

const NEGATION = '[not]';
const INTERFACE_GROUP = /^(vnic-index-\d|vse|internal|external)$/;

function namesOf(objects: { objectId?: string | undefined; name: string }[]): [string, string][] {
  return objects.map(({ objectId = '', name }) => [objectId, name]);
}

/** An id that the rule has already stays, even if its object is gone or out of sight. */
function idFor(term: string, held: string[], words: Vocabulary): string {
  return held.find((id) => words.termFor(id) === term) ?? words.idFor(term);
}

function endpointColumn(header: string, field: 'source' | 'destination', words: Vocabulary): SheetColumn<FirewallRule> {
  return {
    header,
    field,
    aliases: [`${header}s`, ...(field === 'source' ? ['Src', 'From'] : ['Dst', 'Dest', 'To'])],
    neededToAdd: true,
    write({ [field]: { exclude, groupingObjectId, vnicGroupId, ipAddress } }) {
      const named = [...groupingObjectId, ...vnicGroupId].map((id) => words.termFor(id));
      return joinTerms([...(exclude ? [NEGATION] : []), ...named, ...ipAddress]) || 'any';
    },
    read(cell, { [field]: held }): RuleEndpoint {
      const terms = restrictingTerms(cell);
      const exclude = terms.includes(NEGATION);
      if (exclude && !held.exclude) throw new CellError('An edge firewall on vShield cannot negate.');

      const named = terms.filter((term) => term !== NEGATION && !held.ipAddress.includes(term));
      const ids = [
        ...new Set(named.map((term) => idFor(term, [...held.groupingObjectId, ...held.vnicGroupId], words))),
      ];
      return {
        groupingObjectId: ids.filter((id) => !INTERFACE_GROUP.test(id)),
        vnicGroupId: ids.filter((id) => INTERFACE_GROUP.test(id)),
        ipAddress: held.ipAddress.filter((address) => terms.includes(address)),
        exclude: held.exclude && exclude,
      };
    },
  };
}

/** In `tcp/80, 443` the comma is part of the service. */
function withPortLists(terms: string[]): string[] {
  const joined: string[] = [];
  for (const term of terms) {
    const continues = /^\d+(\s*-\s*\d+)?$/.test(term) && /^(tcp|udp)[/: ]\s*\d/i.test(joined.at(-1) ?? '');
    joined.push(continues ? `${joined.pop()},${term}` : term);
  }
  return joined;
}

function serviceColumn(words: Vocabulary): SheetColumn<FirewallRule> {
  return {
    header: 'Service',
    field: 'application',
    aliases: ['Services', 'Application'],
    neededToAdd: true,
    write: ({ application: { applicationId, service } }) =>
      joinTerms([...applicationId.map((id) => words.termFor(id)), ...service.map(describeInlineService)]) || 'any',
    read(cell, { application: held }): FirewallRule['application'] {
      const terms = withPortLists(restrictingTerms(cell));
      const inline = held.service.map(describeInlineService);
      const ids = terms.filter((term) => !inline.includes(term)).map((term) => idFor(term, held.applicationId, words));
      return {
        applicationId: [...new Set(ids)],
        service: held.service.filter((service) => terms.includes(describeInlineService(service))),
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
      textColumn('Name', 'name', { aliases: ['Rule', 'Rule name'] }),
      endpointColumn('Source', 'source', addresses),
      textColumn('Source ports', 'sourcePort', {
        aliases: ['Source port'],
        write: ({ sourcePort }) => sourcePort.join(', '),
        read: restrictingTerms,
      }),
      endpointColumn('Destination', 'destination', addresses),
      serviceColumn(services),
      textColumn('Action', 'action', {
        neededToAdd: true,
        read: wordReader({ allow: 'accept', permit: 'accept', block: 'deny', drop: 'deny' }),
      }),
      flagColumn('Enabled', 'enabled', true),
      flagColumn('Log', 'loggingEnabled', false, ['Logging', 'Logged']),
      textColumn('Direction', 'direction', {
        read: wordReader({ '': undefined, any: undefined, both: undefined, incoming: 'in', outgoing: 'out' }),
      }),
      flagColumn('Match translated', 'matchTranslated', false),
      numberColumn('Tag', 'ruleTag', {
        aliases: ['Rule tag'],
        // A tag that the manager made up would be refused on a new rule.
        write: ({ ruleTag }) => (firewallRuleSchema.shape.ruleTag.safeParse(ruleTag).data ?? '').toString(),
      }),
      textColumn('Description', 'description', { aliases: ['Comment', 'Comments', 'Notes'] }),
    ],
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
