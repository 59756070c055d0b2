import type { FirewallRef } from '@parapet/model/resources/findings/firewalls';
import { capitalise } from '@parapet/model/schema/shape';
import { FINDING_KINDS, type Severity } from '@parapet/policy/findings';
import type { FleetFindings, NamedFinding, PlaceReport } from '@parapet/policy/fleet-findings';
import { describeRule } from '@parapet/policy/policy';

/** A finding, or without `finding` something that was not checked. */
export interface Line {
  key: string;
  place: PlaceReport;
  kind: FirewallRef['kind'] | 'scope';
  label: string;
  severity: Severity;
  subject?: string | undefined;
  message: string;
  finding?: NamedFinding;
}

const GAPS = { complete: 'Partly checked', 'too-complex': 'Too complex', unread: 'Not read' };

function linesOfPlace(kind: Line['kind'], place: PlaceReport): Line[] {
  const { id, status, problem, notes, rows } = place;
  const found = rows.map((finding): Line => {
    const { ruleId, ruleName: name, position, translates, objectId, objectName, severity, message } = finding;
    return {
      key: [id, finding.kind, ruleId, objectId].filter(Boolean).join(' '),
      place,
      kind,
      label: FINDING_KINDS[finding.kind].label,
      severity,
      subject: ruleId ? capitalise(describeRule({ name, position, translates })) : (objectName ?? objectId),
      message,
      finding,
    };
  });

  const message = problem ?? notes.join(' ');
  return message ? [...found, { key: id, place, kind, label: GAPS[status], severity: 'info', message }] : found;
}

export function linesOf({ edges, contexts, scopes }: FleetFindings): Line[] {
  return [
    ...edges.flatMap((place) => linesOfPlace('edge', place)),
    ...contexts.flatMap((place) => linesOfPlace('app', place)),
    ...scopes.flatMap((place) => linesOfPlace('scope', place)),
  ];
}

export function firewallOf({ kind, place: { id } }: Line): FirewallRef | undefined {
  return kind === 'scope' ? undefined : { kind, id };
}
