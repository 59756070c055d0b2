import { memberTypeTitle, securityGroups, type Candidate } from '@parapet/model/resources/objects/security-group';
import type { ReactNode } from 'react';

import { Notice } from '~/components/notice.tsx';
import type { Term } from '~/components/rules/terms.tsx';

import { ObjectTable } from './object-table.tsx';
import { membersColumn, MembersField } from './service-groups.tsx';

/** The group's own members come with names, even where the manager lists no candidates. */
function termsOf(known: (Pick<Candidate, 'objectId'> & Partial<Candidate>)[]): Term[] {
  const terms = known.map(({ objectId: id, name = id, objectTypeName }): [string, Term] => [
    id,
    { id, name, detail: memberTypeTitle(objectTypeName), kind: 'inventory' },
  ]);
  return [...new Map(terms).values()];
}

export function SecurityGroups({ scopeId }: { scopeId: string }): ReactNode {
  return (
    <ObjectTable resource={securityGroups} scopeId={scopeId} noun="security group" content={membersColumn}>
      {({ values }, { groups, candidates }) => (
        <>
          <MembersField
            group={values}
            candidates={termsOf([...groups.flatMap(({ member }) => member), ...candidates])}
          />
          {candidates.length === 0 && (
            <Notice tone="neutral">
              The manager listed no possible members, so only those of other groups are offered.
            </Notice>
          )}
        </>
      )}
    </ObjectTable>
  );
}
