import type { Cell } from '@parapet/model/csv';

import { describePacket } from './describe.ts';
import type { Finding } from './findings.ts';

/** The columns in which findings are exported. */
export const FINDING_COLUMNS: Readonly<Record<string, (finding: Finding) => Cell>> = {
  Severity: ({ severity }) => severity,
  Kind: ({ kind }) => kind,
  'Rule id': ({ ruleId }) => ruleId,
  Position: ({ position }) => position,
  'Rule name': ({ ruleName }) => ruleName,
  'Object id': ({ objectId }) => objectId,
  Finding: ({ message }) => message,
  'Responsible rule ids': ({ responsible, moreResponsible }) =>
    responsible.map(({ id }) => id).join(' ') + (moreResponsible ? ' and others' : ''),
  'Example packet': ({ example }) => example && describePacket(example),
};
