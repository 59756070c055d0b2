import { SCRIPT_TYPES, type Script } from '@parapet/model/resources/ssl-vpn/client-schemas';
import { sslVpnScripts } from '@parapet/model/resources/ssl-vpn/parts';
import { scriptFile } from '@parapet/model/resources/ssl-vpn/uploads';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { useField } from '~/components/forms/use-field.ts';
import type { Form } from '~/components/forms/use-form.ts';

import { CollectionDrawer, CollectionPanel, stateColumn, type Listing } from './collection-panel.tsx';
import { FileField } from './file-field.tsx';

const labels = new Map(Object.entries(SCRIPT_TYPES));

const scripts: Listing<Script, undefined> = {
  resource: sslVpnScripts,
  param: 'script',
  noun: 'script',
  description: 'Run on a user’s computer when it connects or disconnects.',
  name: { header: 'Script', value: ({ description, scriptFileId }) => description ?? scriptFileId },
  columns: [
    { id: 'runs', header: 'Runs', value: ({ type }) => labels.get(type) ?? type },
    stateColumn(({ enabled }) => enabled),
  ],
  consequence: 'The script no longer runs, and its file cannot be downloaded from the manager.',
};

function ScriptFileField({ form }: { form: Form<Script> }): ReactNode {
  const { value, input } = useField('scriptFileId');

  return (
    <FileField
      upload={scriptFile}
      description="It is uploaded at once, and runs only after you have applied this form."
      placeholder={value ? 'Keep the present file' : 'Choose a file'}
      error={input.error}
      onUploaded={(scriptFileId = '', { name }) =>
        form.update((script) => ({ ...script, scriptFileId, description: script.description ?? name }))
      }
    />
  );
}

export function ScriptsPanel(): ReactNode {
  return (
    <>
      <CollectionPanel listing={scripts} />
      <CollectionDrawer listing={scripts} defaults={{ type: 'LOGON' }}>
        {(form) => (
          <>
            <ScriptFileField form={form} />
            <Field path="description" />
            <Field path="type" />
            <Field path="enabled" />
          </>
        )}
      </CollectionDrawer>
    </>
  );
}
