import { isManagerWide } from '@parapet/model/manager-wide';
import { isLocal, SUPER_USER, type ManagerAccount } from '@parapet/model/resources/accounts/account-schema';
import { accountNamed, managerAccounts, setAccountEnabled } from '@parapet/model/resources/accounts/accounts';
import { removeRole } from '@parapet/model/resources/accounts/role-assignments';
import { setSecurityProfile } from '@parapet/model/resources/accounts/security-profile';
import { KeyRound, Pencil, Plus, Power, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { usePermission, useSession } from '~/api/session.ts';
import { removeItem, runAction } from '~/api/writes.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchValues, useSetSearch } from '~/components/location.ts';
import { Page } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import { DataTable } from '~/components/table/data-table.tsx';
import { useLastFound } from '~/components/use-last-found.ts';
import { WriteButton, type MenuAction } from '~/components/write-controls.tsx';

import { accountColumns } from './account-columns.tsx';
import { AssignRoleDrawer, LocalUserDrawer, RoleDrawer } from './account-drawers.tsx';
import { ResetPasswordDrawer, SecurityQuestionsDrawer } from './question-drawers.tsx';

export default function AccountsPage(): ReactNode {
  const accounts = useResource(managerAccounts);
  const { edit, reset, open } = useSearchValues();
  const setSearch = useSetSearch();
  const review = useReview();

  // The role's own call is refused to auditors, so those who only look are shown the account as it is listed.
  const { allowed } = usePermission('accounts');

  const own = accountNamed(accounts.data?.data ?? [], useSession().user);
  const edited = useLastFound(edit, accountNamed(accounts.data?.data ?? [], edit));
  const close = (): void => setSearch({ edit: undefined, reset: undefined, open: undefined });

  const actionsFor = (account: ManagerAccount): MenuAction[] => {
    const { userId } = account;
    const local = isLocal(account);
    const builtIn = account.accessControlEntry.role === SUPER_USER;
    const enabled = account.isEnabled === false;
    const verb = enabled ? 'Enable' : 'Disable';

    const toggle = (): unknown =>
      review({ title: `${verb} ${userId}`, verb, writes: [runAction(setAccountEnabled, { userId }, { enabled })] });
    const remove = (): unknown =>
      review({
        title: local ? `Delete ${userId}` : `Remove the role of ${userId}`,
        verb: local ? 'Delete' : 'Remove',
        writes: [local ? removeItem(managerAccounts, { id: userId }) : runAction(removeRole, { userId })],
        destroys: {
          name: userId,
          consequence: local
            ? 'The account is deleted for good. Scripts that use it stop working.'
            : 'It stays in the directory, and can no longer use this manager.',
        },
      });

    return [
      { label: 'Edit', icon: Pencil, onClick: () => setSearch({ edit: userId }) },
      ...(local ? [{ label: 'Reset by questions', icon: KeyRound, onClick: () => setSearch({ reset: userId }) }] : []),
      { label: verb, icon: Power, disabled: builtIn, onClick: toggle },
      { label: local ? 'Delete' : 'Remove role', icon: Trash2, danger: true, disabled: builtIn, onClick: remove },
    ];
  };

  const actions = (
    <>
      <WriteButton
        area="accounts"
        managerWide={isManagerWide(setSecurityProfile)}
        variant="default"
        unavailable={!(own && isLocal(own)) && 'Only local accounts have security questions.'}
        onClick={() => setSearch({ open: 'questions' })}
      >
        Your security questions
      </WriteButton>
      <WriteButton area="accounts" variant="default" icon={Plus} onClick={() => setSearch({ open: 'directory' })}>
        Add directory account
      </WriteButton>
      <WriteButton area="accounts" icon={Plus} onClick={() => setSearch({ open: 'local' })}>
        Add local user
      </WriteButton>
    </>
  );

  return (
    <Page fill title="Accounts" description="Who can sign in to the manager, and so to Parapet." actions={actions}>
      <Loaded query={accounts} lines={8}>
        {({ data }) => (
          <DataTable
            fill
            label="Accounts"
            rows={data}
            columns={accountColumns}
            rowKey={({ userId }) => userId}
            defaultSort="user"
            onOpen={({ userId }) => setSearch({ edit: userId })}
            menu={{ area: 'accounts', actions: actionsFor }}
            empty={<EmptyState title="The manager lists no accounts" />}
          />
        )}
      </Loaded>

      {open === 'local' && <LocalUserDrawer onClose={close} />}
      {open === 'directory' && <AssignRoleDrawer onClose={close} />}
      {open === 'questions' && <SecurityQuestionsDrawer onClose={close} />}
      {reset && <ResetPasswordDrawer userId={reset} onClose={close} />}
      {edited &&
        (isLocal(edited) || !allowed ? (
          <LocalUserDrawer key={edit} userId={edited.userId} onClose={close} />
        ) : (
          <RoleDrawer key={edit} userId={edited.userId} onClose={close} />
        ))}
    </Page>
  );
}
