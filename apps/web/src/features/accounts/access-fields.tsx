import type { AccountsContext } from '@parapet/model/resources/accounts/accounts';
import { GLOBAL_SCOPE_ID } from '@parapet/model/resources/objects/grouping-object';
import { fieldsOf, itemsOf } from '@parapet/model/schema/values';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { SearchMultiSelect } from '~/components/forms/search-select.tsx';
import { useField } from '~/components/forms/use-field.ts';

const ROLE_HELP: Record<string, string> = {
  enterprise_admin: 'Changes everything, accounts included.',
  security_admin: 'Changes firewalls, NAT, VPN, load balancers, objects and data security.',
  vshield_admin: 'Runs edges, hosts, networks and the manager. Cannot change security or see data security.',
  auditor: 'Reads everything and changes nothing.',
};

export function AccessFields({ scopes }: Pick<AccountsContext, 'scopes'>): ReactNode {
  const role = String(useField('role').value);
  const { value, set, input } = useField('resource');
  const chosen = itemsOf(value).map((item) => String(fieldsOf(item).resourceId));
  const names = new Map([
    ...chosen.map((id): [string, string] => [id, id]),
    [GLOBAL_SCOPE_ID, 'Global'],
    ...scopes.map(({ objectId, objectTypeName, name }): [string, string] => [
      objectId,
      objectTypeName === 'Edge' ? `${name} (edge)` : name,
    ]),
  ]);

  // Global takes in the rest, so choosing one side drops the other.
  const choose = (ids: string[]): void => {
    const kept = ids.at(-1) === GLOBAL_SCOPE_ID ? [GLOBAL_SCOPE_ID] : ids.filter((id) => id !== GLOBAL_SCOPE_ID);
    set(kept.map((resourceId) => ({ resourceId })));
    input.onBlur();
  };

  return (
    <>
      <Field path="role" help={ROLE_HELP[role]} disabled={role === 'super_user'} />
      <SearchMultiSelect
        {...input}
        withAsterisk
        description="Where the role applies."
        disabled={role === 'super_user'}
        data={[...names].map(([id, label]) => ({ value: id, label }))}
        value={chosen}
        onChange={choose}
      />
    </>
  );
}
