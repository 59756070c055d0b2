import type { LocalUser } from '@parapet/model/resources/ssl-vpn/authentication-schemas';
import { sslVpnUsers } from '@parapet/model/resources/ssl-vpn/parts';
import type { ConfigContext } from '@parapet/model/resources/ssl-vpn/ssl-vpn';
import { fieldsOf } from '@parapet/model/schema/values';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { FieldRow } from '~/components/forms/layout.tsx';
import { useField } from '~/components/forms/use-field.ts';
import { SecretInput } from '~/components/forms/verbatim-input.tsx';

import {
  CollectionDrawer,
  CollectionPanel,
  descriptionColumn,
  stateColumn,
  type Listing,
} from './collection-panel.tsx';
import { OptionalGroup } from './optional-group.tsx';

function describePassword({ allowChangePassword: change, passwordNeverExpires }: LocalUser): string {
  const changing = change ? (change.changePasswordOnNextLogin ? 'Must change' : 'May change') : 'Cannot change';
  return passwordNeverExpires ? `${changing}, never expires` : changing;
}

const users: Listing<LocalUser, ConfigContext> = {
  resource: sslVpnUsers,
  param: 'user',
  noun: 'user',
  description: 'Accounts kept on the edge itself. People in a directory need none.',
  name: { header: 'User name', value: ({ userId }) => userId },
  columns: [
    { id: 'person', header: 'Name', value: (user) => [user.firstName, user.lastName].filter(Boolean).join(' ') },
    descriptionColumn,
    { id: 'password', header: 'Password', share: 3, value: describePassword },
    stateColumn(({ disableUserAccount }) => !disableUserAccount),
  ],
  consequence: 'The user can no longer sign in. A session that is open may last until you disconnect it.',
};

export function UsersTab(): ReactNode {
  return <CollectionPanel listing={users} />;
}

/** Unlike other secrets, it cannot be left as it is. */
function PasswordField({ exists }: { exists: boolean }): ReactNode {
  const { value, set, input } = useField('password');

  return (
    <SecretInput
      {...input}
      withAsterisk
      description={exists && 'The manager hides it and may erase it on a save, so every edit sets it again.'}
      text={String(fieldsOf(value).value ?? '')}
      onText={(text) => set(text ? { isSet: true, value: text } : { isSet: exists })}
    />
  );
}

export function UserDrawer(): ReactNode {
  return (
    <CollectionDrawer listing={users} defaults={{ allowChangePassword: { changePasswordOnNextLogin: true } }}>
      {({ values }) => (
        <>
          <Field path="userId" first />
          <PasswordField exists={values.objectId !== undefined} />
          <FieldRow>
            <Field path="firstName" />
            <Field path="lastName" />
          </FieldRow>
          <Field path="description" />
          <OptionalGroup path="allowChangePassword">
            <Field path="changePasswordOnNextLogin" />
          </OptionalGroup>
          <Field path="passwordNeverExpires" />
          <Field path="disableUserAccount" />
        </>
      )}
    </CollectionDrawer>
  );
}
