import { splitValues } from '../../network/addresses.ts';
import type { FieldError } from '../../schema/validate.ts';
import { isPlaceholder } from '../../schema/values.ts';
import { readAddressEntry } from '../../typed/addresses.ts';
import { isDefaultRule, isNegated, LAYER_FIELDS, LAYERS } from './app-firewall-schema.ts';
import type { AppFirewall, AppRule, Layer } from './app-firewall-schema.ts';
import { appObjectNames, type AppObjects } from './app-objects.ts';

/** Ids of vCenter's objects are the manager's to judge, since no call is known to list them all. */
const GROUPING_ID = /^(ipset|macset|securitygroup|application|applicationgroup)-/i;
const WRONG_LAYER: Record<Layer, [pattern: RegExp, message: string]> = {
  layer3FirewallRule: [/^(macset-|new:mac:)/, 'A MAC set belongs in a layer 2 rule.'],
  layer2FirewallRule: [/^(ipset-|new:address:)/, 'An IP set belongs in a layer 3 rule.'],
};

export function matchesEverything({ source, destination, protocol }: AppRule): boolean {
  const conditions = source.address.length + destination.address.length + destination.application.length;
  return conditions === 0 && !source.portInfo && !protocol;
}

/** Gives the check for one rule. Its paths are relative to the rule. */
export function appRuleChecker(objects: AppObjects): (rule: AppRule, layer: Layer) => FieldError[] {
  const nameOf = appObjectNames(objects);
  const isGone = (id: string): boolean => objects.complete && GROUPING_ID.test(id) && nameOf(id) === undefined;

  return (rule, layer) => {
    const errors: FieldError[] = [];
    const refuse = (path: string, message: string): void => void errors.push({ path, message });
    const checkId = (path: string, id: string): void => {
      const [wrongLayer, message] = WRONG_LAYER[layer];
      if (wrongLayer.test(id)) refuse(path, message);
      else if (!isPlaceholder(id) && isGone(id)) refuse(path, `“${id}” was deleted, or cannot be used here.`);
    };

    for (const side of ['source', 'destination'] as const) {
      rule[side].address.forEach((address, index) => {
        const at = `${side}.address.${index}`;
        address.containerId.forEach((id, position) => checkId(`${at}.containerId.${position}`, id));
        address.ipAddress.forEach((value, position) => {
          for (const { problem } of splitValues(value).map(readAddressEntry))
            if (problem) refuse(`${at}.ipAddress.${position}`, problem);
        });
        if (isNegated(address) && address.containerId.length + address.ipAddress.length === 0)
          refuse(at, '“Not any” matches nothing. Pick what to leave out, or turn the negation off.');
      });
    }
    rule.destination.application.forEach(({ applicationSetId }, index) =>
      applicationSetId.forEach((id, position) =>
        checkId(`destination.application.${index}.applicationSetId.${position}`, id),
      ),
    );

    if (layer === 'layer3FirewallRule' && rule.protocol) refuse('protocol', 'Only layer 2 rules take this.');
    if (isDefaultRule(rule) && rule.disabled) refuse('disabled', 'The default rule cannot be disabled.');
    if (isDefaultRule(rule) && !matchesEverything(rule))
      refuse('source', 'The default rule matches everything. It takes no source, destination or service.');
    return errors;
  };
}

export function checkAppFirewall(firewall: AppFirewall, stored: AppFirewall, objects: AppObjects): FieldError[] {
  const checkRule = appRuleChecker(objects);

  return LAYER_FIELDS.flatMap((layer) => {
    const rules = firewall[layer];
    const errors = rules.flatMap((rule, index) =>
      checkRule(rule, layer).map(({ path, message }) => ({ path: `${layer}.${index}.${path}`, message })),
    );

    const place = rules.findIndex(isDefaultRule);
    const subject = `The default rule of ${LAYERS[layer].toLowerCase()}`;
    if (place === -1 && stored[layer].some(isDefaultRule))
      errors.push({ path: layer, message: `${subject} cannot be deleted. Send it back with its id.` });
    if (place !== -1 && place !== rules.length - 1) errors.push({ path: layer, message: `${subject} must stay last.` });
    return errors;
  });
}
