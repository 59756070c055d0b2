import { Switch } from '@mantine/core';
import { LDAP_PORTS } from '@parapet/model/resources/ssl-vpn/authentication-rules';
import { rsaFile } from '@parapet/model/resources/ssl-vpn/uploads';
import { parsePath, valueAt } from '@parapet/model/schema/values';
import { Fragment, type ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { Advanced, FieldRow } from '~/components/forms/layout.tsx';
import { useField } from '~/components/forms/use-field.ts';
import { useFormScope } from '~/components/forms/use-form.ts';

import { FileField } from './file-field.tsx';
import { OptionalGroup } from './optional-group.tsx';

function DirectoryFields(): ReactNode {
  const tls = useField('enableSsl');
  const { form, prefix } = useFormScope();
  const port = valueAt(form.values, parsePath(`${prefix}.port`));

  const switchTls = (on: boolean): void => {
    tls.set(on);
    if (port === LDAP_PORTS[on ? 'plain' : 'tls']) form.set(`${prefix}.port`, LDAP_PORTS[on ? 'tls' : 'plain']);
  };

  return (
    <>
      <Switch
        {...tls.input}
        checked={tls.value === true}
        onChange={(event) => switchTls(event.currentTarget.checked)}
      />
      <Field path="searchBase" placeholder="OU=Staff,DC=example,DC=com" />
      <Field path="bindDomainName" />
      <Field path="bindPassword" />
      <Field path="enabled" />
      <Advanced>
        <Field path="loginAttributeName" />
        <Field path="searchFilter" />
        <Field path="timeOut" />
      </Advanced>
    </>
  );
}

const ADDRESS = (
  <FieldRow>
    <Field path="ip" />
    <Field path="port" />
  </FieldRow>
);

const DIRECTORY = (
  <>
    {ADDRESS}
    <DirectoryFields />
  </>
);

const FIELDS: Record<string, ReactNode> = {
  ad: DIRECTORY,
  ldap: DIRECTORY,
  radius: (
    <>
      {ADDRESS}
      <Field path="secret" />
      <Advanced>
        <Field path="nasIp" />
        <FieldRow>
          <Field path="timeOut" />
          <Field path="retryCount" />
        </FieldRow>
      </Advanced>
    </>
  ),
  rsa: (
    <>
      <FileField upload={rsaFile} description="sdconf.rec, unless the edge has it already. It is uploaded at once." />
      <Field path="sourceIp" />
      <Field path="timeOut" />
    </>
  ),
  local: (
    <>
      <Field path="enabled" />
      <OptionalGroup path="passwordPolicy">
        <FieldRow>
          <Field path="minLength" />
          <Field path="maxLength" />
        </FieldRow>
        <FieldRow>
          <Field path="minAlphabets" />
          <Field path="minDigits" />
          <Field path="minSpecialChar" />
        </FieldRow>
        <FieldRow>
          <Field path="passwordLifeTime" />
          <Field path="expiryNotification" />
        </FieldRow>
        <Field path="allowUserIdWithinPassword" />
      </OptionalGroup>
      <OptionalGroup path="accountLockoutPolicy">
        <FieldRow>
          <Field path="retryCount" />
          <Field path="retryDuration" />
          <Field path="lockoutDuration" />
        </FieldRow>
      </OptionalGroup>
    </>
  ),
};

export function AuthServerFields({ type }: { type: string }): ReactNode {
  return <Fragment key={type}>{FIELDS[type]}</Fragment>;
}
