import { isGlobal, isLocal, type ManagerAccount } from '@parapet/model/resources/accounts/account-schema';
import { sameUser } from '@parapet/model/resources/accounts/user-id';
import { isKnownRole, roleTitle } from '@parapet/model/roles';
import { CircleMinus } from 'lucide-react';
import type { ReactNode } from 'react';

import { useSession } from '~/api/session.ts';
import { Status } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';
import { OpenLink } from '~/components/table/open-link.tsx';

function AccountName({ userId }: { userId: string }): ReactNode {
  return (
    <>
      <OpenLink search={{ edit: userId }}>{userId}</OpenLink>
      {sameUser(userId, useSession().user) && <span className="muted"> (you)</span>}
    </>
  );
}

export const accountColumns: Column<ManagerAccount>[] = [
  {
    id: 'user',
    header: 'Account',
    value: ({ userId }) => userId,
    searchText: ({ userId }) => userId.replace(/^(.+)@(.+)$/, '$2\\$1'),
    cell: ({ userId }) => <AccountName userId={userId} />,
  },
  { id: 'name', header: 'Full name', share: 3, value: ({ fullname }) => fullname },
  { id: 'email', header: 'E-mail', value: ({ email }) => email },
  {
    id: 'origin',
    header: 'Origin',
    width: 140,
    facet: true,
    value: (account) => (isLocal(account) ? 'Local' : account.isGroup ? 'Directory group' : 'Directory user'),
  },
  {
    id: 'role',
    header: 'Role',
    width: 150,
    facet: true,
    value: ({ accessControlEntry: { role } }) => (isKnownRole(role) ? roleTitle(role) : role),
  },
  {
    id: 'scope',
    header: 'Scope',
    value: ({ accessControlEntry: access }) =>
      isGlobal(access) ? 'Global' : access.resource.map(({ name, resourceId }) => name ?? resourceId).join(', '),
  },
  {
    id: 'state',
    header: 'State',
    width: 110,
    facet: true,
    value: ({ isEnabled }) => (isEnabled === false ? 'Disabled' : 'Enabled'),
    cell: ({ isEnabled }) =>
      isEnabled === false ? (
        <Status tone="neutral" icon={CircleMinus}>
          Disabled
        </Status>
      ) : (
        <Status tone="good">Enabled</Status>
      ),
  },
];
