import { Select } from '@mantine/core';
import { asKind, MAX_AUTH_SERVERS } from '@parapet/model/resources/ssl-vpn/authentication-rules';
import { SERVER_TYPES, type Authentication } from '@parapet/model/resources/ssl-vpn/authentication-schemas';
import { sslVpnAuthentication } from '@parapet/model/resources/ssl-vpn/parts';
import { fieldsOf, parsePath, valueAt } from '@parapet/model/schema/values';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { listItem, NEW } from '~/components/forms/list-item.ts';
import { useField } from '~/components/forms/use-field.ts';
import { useFormScope } from '~/components/forms/use-form.ts';
import { DocumentDrawer } from '~/components/forms/write-drawers.tsx';
import { useSearchValues, useSetSearch } from '~/components/location.ts';

import { AuthServerFields } from './auth-server-fields.tsx';
import { useEdgeParams } from './use-edge-params.ts';

export interface ServerList {
  field: Exclude<keyof Authentication['passwordAuthentication'], 'authenticationTimeout'>;
  /** Names the open server in the address. */
  param: string;
  noun: string;
  title: string;
  description: string;
  empty: string;
  max: number;
}

export const SERVER_LISTS: ServerList[] = [
  {
    field: 'primaryAuthServers',
    param: 'server',
    noun: 'server',
    title: 'Authentication servers',
    description: 'Tried from the top until one accepts the password.',
    empty: 'No servers yet, so nobody can sign in',
    max: MAX_AUTH_SERVERS,
  },
  {
    field: 'secondaryAuthServer',
    param: 'second',
    noun: 'second check',
    title: 'Second check',
    description: 'Asks for another password or a token code after the first has been accepted.',
    empty: 'One password is enough',
    max: 1,
  },
];

function KindField({ fixed }: { fixed: boolean }): ReactNode {
  const { value, input } = useField('type');
  const { form, prefix } = useFormScope();

  return (
    <Select
      {...input}
      label="Kind"
      disabled={fixed}
      allowDeselect={false}
      data={Object.entries(SERVER_TYPES).map(([type, label]) => ({ value: type, label }))}
      value={String(value)}
      onChange={(type) => type && form.set(prefix, asKind(type, fieldsOf(valueAt(form.values, parsePath(prefix)))))}
    />
  );
}

export function AuthServerDrawer(): ReactNode {
  const params = useEdgeParams();
  const search = useSearchValues();
  const setSearch = useSetSearch();
  const list = SERVER_LISTS.find(({ param }) => search[param]);
  const id = list && search[list.param];
  if (!list || !id) return null;

  const path = `passwordAuthentication.${list.field}`;
  const defaults = asKind(list.max > 1 ? 'ad' : 'radius');

  return (
    <DocumentDrawer
      key={id}
      resource={sslVpnAuthentication}
      params={params}
      title={`${id === NEW ? 'Add' : 'Edit'} ${list.noun}`}
      start={listItem(sslVpnAuthentication, path, id, defaults)}
      onClose={() => setSearch({ [list.param]: undefined })}
    >
      {({ values }, _, prefix) => (
        <>
          <KindField fixed={id !== NEW} />
          <AuthServerFields type={String(valueAt(values, parsePath(`${prefix}.type`)))} />
          {list.max === 1 && <Field path="terminateSessionOnAuthFails" />}
        </>
      )}
    </DocumentDrawer>
  );
}
