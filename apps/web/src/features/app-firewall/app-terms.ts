import { sortedValues } from '@parapet/model/network/addresses';
import {
  describeInlineApplication,
  isNegated,
  type AppAddress,
  type AppRule,
  type Layer,
} from '@parapet/model/resources/app-firewall/app-firewall-schema';
import { appObjectNames, type AppObjects } from '@parapet/model/resources/app-firewall/app-objects';
import { memberTypeTitle } from '@parapet/model/resources/objects/security-group';

import { literalTerm, namedTerm, objectTerms, termFinder, type Term } from '~/components/rules/terms.tsx';

/** The names that one context's rules are read and written in. */
export interface AppTerms {
  addressOptions: Record<Layer, Term[]>;
  serviceOptions: Term[];
  find(id: string): Term;
  ofAddresses(addresses: readonly AppAddress[]): Term[];
  /** What is matched and what is negated. Usually one of the two is left out. */
  sides(addresses: readonly AppAddress[]): { terms: Term[]; negated: boolean }[];
  ofService(rule: AppRule): Term[];
}

export function appTerms(objects: AppObjects): AppTerms {
  const { addresses, services } = objectTerms(objects);
  const names = appObjectNames(objects);
  const macs = objects.macSets.map(({ objectId = '', name, value }): Term => ({
    ...namedTerm(names, objectId, name),
    detail: sortedValues(value).join(', '),
    kind: 'addresses',
  }));
  const containers = [
    ...objects.securityGroups.map(({ objectId = '', name, member }): Term => ({
      ...namedTerm(names, objectId, name),
      detail: member.map((inner) => inner.name ?? inner.objectId).join(', ') || 'No members',
      members: member.map((inner) => inner.objectId),
      kind: 'group',
    })),
    ...objects.inventory.map(({ objectId, name, objectTypeName }): Term => ({
      id: objectId,
      name,
      detail: memberTypeTitle(objectTypeName),
      kind: 'inventory',
    })),
  ];
  const find = termFinder([...addresses, ...macs, ...containers, ...services]);

  const ofAddresses = (list: readonly AppAddress[]): Term[] =>
    list.flatMap(({ containerId, ipAddress }) => [...containerId.map(find), ...ipAddress.map(literalTerm)]);

  return {
    addressOptions: { layer3FirewallRule: [...containers, ...addresses], layer2FirewallRule: [...macs, ...containers] },
    serviceOptions: services,
    find,
    ofAddresses,
    sides: (list) =>
      [...new Set(list.length > 0 ? list.map(isNegated) : [false])].map((negated) => ({
        negated,
        terms: ofAddresses(list.filter((address) => isNegated(address) === negated)),
      })),
    ofService: ({ destination }) =>
      destination.application.flatMap((application) => {
        const inline = describeInlineApplication(application);
        return [...application.applicationSetId.map(find), ...(inline ? [literalTerm(inline)] : [])];
      }),
  };
}
