import {
  appRuleTitle,
  describeInlineApplication,
  isDefaultRule,
  isNegated,
} from '@parapet/model/resources/app-firewall/app-firewall-schema';
import type { AppAddress, AppRule } from '@parapet/model/resources/app-firewall/app-firewall-schema';
import { describeInlineService, isGenerated } from '@parapet/model/resources/firewall/firewall-schema';
import type { FirewallRule, RuleEndpoint } from '@parapet/model/resources/firewall/firewall-schema';
import { capitalise } from '@parapet/model/schema/shape';
import type { Names } from '@parapet/model/schema/difference';
import { describePacket } from '@parapet/policy/describe';
import { FINDING_KINDS, SEVERITIES, type Finding } from '@parapet/policy/findings';
import { describeRule } from '@parapet/policy/policy';

import type { Row } from './report.ts';

type Expand = (id: string) => string;

export function lines(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n');
}

function stateOf(enabled: boolean, logged: boolean): string {
  return lines(!enabled && 'disabled', logged ? 'logged' : 'not logged');
}

export function edgeRuleRows(rules: FirewallRule[], expand: Expand): Row[] {
  const side = ({ exclude, groupingObjectId, vnicGroupId, ipAddress }: RuleEndpoint): string =>
    lines(exclude && 'none of', ...[...groupingObjectId, ...vnicGroupId].map(expand), ...ipAddress) || 'any';
  let position = 0;

  return rules.map((rule) => {
    const { applicationId, service } = rule.application;
    const sourcePorts = rule.sourcePort.filter((port) => port !== 'any').join(', ');
    return {
      id: rule.id,
      position: isGenerated(rule) ? undefined : ++position,
      name: lines(rule.name, rule.description !== rule.name && rule.description),
      source: lines(side(rule.source), sourcePorts && `from port ${sourcePorts}`),
      destination: lines(side(rule.destination), rule.matchTranslated && 'matched after NAT'),
      service: lines(...applicationId.map(expand), ...service.map(describeInlineService)) || 'any',
      action: rule.action,
      state: lines(
        stateOf(rule.enabled, rule.loggingEnabled),
        rule.direction && `${rule.direction}bound only`,
        isGenerated(rule) && 'generated',
      ),
    };
  });
}

export function appRuleRows(rules: AppRule[], layer: string, expand: Expand): Row[] {
  const side = (addresses: AppAddress[]): string =>
    lines(
      ...addresses.flatMap((address) =>
        [...address.containerId.map(expand), ...address.ipAddress].map((term) =>
          isNegated(address) ? `not ${term}` : term,
        ),
      ),
    ) || 'any';

  return rules.map((rule, index) => {
    const { source, destination } = rule;
    const services = destination.application.flatMap((application) => [
      ...application.applicationSetId.map(expand),
      describeInlineApplication(application),
    ]);
    return {
      id: rule.id,
      position: isDefaultRule(rule) ? undefined : index + 1,
      name: lines(appRuleTitle(rule), rule.notes),
      source: lines(side(source.address), source.portInfo && `from port ${source.portInfo}`),
      destination: side(destination.address),
      service: lines(...services, rule.protocol) || 'any',
      action: rule.action,
      state: lines(stateOf(!rule.disabled, rule.logged), layer.toLowerCase()),
    };
  });
}

/** The most severe come first. */
export function findingRows(findings: Finding[], names: Names): Row[] {
  return SEVERITIES.flatMap((level) => findings.filter(({ severity }) => severity === level)).map(
    ({ severity, kind, ruleId, ruleName, position, translates, objectId = '', message, example }) => ({
      id: ruleId ?? objectId,
      severity,
      kind: FINDING_KINDS[kind].label,
      name:
        ruleId === undefined
          ? (names(objectId) ?? objectId)
          : capitalise(describeRule({ name: ruleName, position, translates })),
      detail: lines(message, example && `Example: ${describePacket(example)}`),
    }),
  );
}
