import { serviceGroups } from '@parapet/model/resources/objects/service-group';
import type { ServiceGroup } from '@parapet/model/resources/objects/service-group-list';
import type { ReactNode } from 'react';

import { useField } from '~/components/forms/use-field.ts';
import { TermPicker } from '~/components/rules/term-picker.tsx';
import { objectTerms, termFinder, type Term } from '~/components/rules/terms.tsx';
import type { Column } from '~/components/table/column.ts';

import { ObjectTable } from './object-table.tsx';

export const membersColumn: Column<ServiceGroup> = {
  id: 'members',
  header: 'Members',
  value: ({ member }) => member.map(({ name, objectId }) => name ?? objectId).join(', '),
};

export function MembersField({
  group,
  candidates,
}: {
  group: Pick<ServiceGroup, 'objectId' | 'member'>;
  candidates: Term[];
}): ReactNode {
  const { set, input } = useField('member');
  const find = termFinder(candidates);

  return (
    <TermPicker
      label="Members"
      placeholder="Pick members"
      error={input.error}
      value={group.member.map(({ objectId }) => find(objectId))}
      options={candidates.filter(({ id }) => id !== group.objectId)}
      onChange={(terms) =>
        set(terms.map(({ id }) => group.member.find(({ objectId }) => objectId === id) ?? { objectId: id }))
      }
    />
  );
}

export function ServiceGroups({ scopeId }: { scopeId: string }): ReactNode {
  return (
    <ObjectTable resource={serviceGroups} scopeId={scopeId} noun="service group" content={membersColumn}>
      {({ values }, objects) => <MembersField group={values} candidates={objectTerms(objects).services} />}
    </ObjectTable>
  );
}
