import { managerAccounts } from '@parapet/model/resources/accounts/accounts';
import { accountRole, assignRole } from '@parapet/model/resources/accounts/role-assignments';
import { GLOBAL_SCOPE_ID } from '@parapet/model/resources/objects/grouping-object';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { FieldRow, FieldScope } from '~/components/forms/layout.tsx';
import { ActionDrawer, DocumentDrawer, ItemDrawer } from '~/components/forms/write-drawers.tsx';

import { AccessFields } from './access-fields.tsx';

const LEAST_ACCESS = { role: 'auditor', resource: [{ resourceId: GLOBAL_SCOPE_ID }] };

interface Closable {
  onClose(): void;
}

export function LocalUserDrawer({ userId, onClose }: Closable & { userId?: string }): ReactNode {
  return (
    <ItemDrawer
      resource={managerAccounts}
      params={{}}
      id={userId}
      defaults={{ accessControlEntry: LEAST_ACCESS }}
      title={userId ? `Edit account ${userId}` : 'Add local user'}
      onClose={onClose}
    >
      {(_form, { scopes }) => (
        <>
          {!userId && <Field path="userId" first />}
          <Field
            path="password"
            label={userId && 'New password'}
            placeholder={userId && 'Leave empty to keep the present one.'}
          />
          <FieldRow>
            <Field path="fullname" first={userId !== undefined} />
            <Field path="email" />
          </FieldRow>
          <FieldScope path="accessControlEntry">
            <AccessFields scopes={scopes} />
          </FieldScope>
        </>
      )}
    </ItemDrawer>
  );
}

export function RoleDrawer({ userId, onClose }: Closable & { userId: string }): ReactNode {
  return (
    <DocumentDrawer resource={accountRole} params={{ userId }} title={`Edit account ${userId}`} onClose={onClose}>
      {(_form, { scopes }) => <AccessFields scopes={scopes} />}
    </DocumentDrawer>
  );
}

export function AssignRoleDrawer({ onClose }: Closable): ReactNode {
  return (
    <ActionDrawer
      resource={assignRole}
      params={{}}
      defaults={LEAST_ACCESS}
      title="Add directory account"
      onClose={onClose}
    >
      {(_form, { scopes }) => (
        <>
          <Field path="userId" first />
          <Field path="isGroup" />
          <AccessFields scopes={scopes} />
        </>
      )}
    </ActionDrawer>
  );
}
