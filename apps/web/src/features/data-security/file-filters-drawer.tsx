import { NumberInput, TagsInput, TextInput } from '@mantine/core';
import { splitValues } from '@parapet/model/network/addresses';
import { savedPolicy } from '@parapet/model/resources/data-security/policy';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { FieldRow } from '~/components/forms/layout.tsx';
import { useField } from '~/components/forms/use-field.ts';
import { DocumentDrawer } from '~/components/forms/write-drawers.tsx';

const MEGABYTE = 1_000_000;

function ExtensionsField(): ReactNode {
  const { value, set, input } = useField('extensions');
  const change = (typed: string[]): void => {
    set([...new Set(typed.map((entry) => entry.replace(/^\*?\./, '')))].join(',') || undefined);
    input.onBlur();
  };
  return (
    <TagsInput
      {...input}
      className="mono-input"
      splitChars={[',', ' ']}
      value={splitValues(String(value ?? ''))}
      onChange={change}
    />
  );
}

function SizeField(): ReactNode {
  const { value, set, input } = useField('sizeLessThanBytes');
  return (
    <NumberInput
      {...input}
      hideControls
      allowNegative={false}
      placeholder="Any size"
      rightSection={<span className="muted">MB</span>}
      rightSectionWidth={40}
      defaultValue={typeof value === 'number' ? value / MEGABYTE : ''}
      onChange={(size) => set(size === '' ? undefined : Math.round(Number(size) * MEGABYTE))}
    />
  );
}

function DayField({ path }: { path: string }): ReactNode {
  const { value, set, input } = useField(path);
  return (
    <TextInput
      {...input}
      type="date"
      description="From midnight, UTC."
      defaultValue={typeof value === 'number' ? new Date(value).toJSON()?.slice(0, 10) : ''}
      onChange={({ currentTarget }) => set(currentTarget.value ? currentTarget.valueAsNumber : undefined)}
    />
  );
}

export function FileFiltersDrawer({ onClose }: { onClose(): void }): ReactNode {
  return (
    <DocumentDrawer
      resource={savedPolicy}
      params={{}}
      title="Edit file filters"
      start={(values) => ({ values, at: 'fileFilters' })}
      onClose={onClose}
    >
      {({ values }) => (
        <>
          <Field path="scanAllFiles" />
          {!values.fileFilters.scanAllFiles && (
            <>
              <ExtensionsField />
              <Field path="extensionsIncluded" />
              <SizeField />
              <FieldRow>
                <DayField path="lastModifiedAfter" />
                <DayField path="lastModifiedBefore" />
              </FieldRow>
            </>
          )}
        </>
      )}
    </DocumentDrawer>
  );
}
