import { TextInput } from '@mantine/core';
import { savedPolicy } from '@parapet/model/resources/data-security/policy';
import { plain } from '@parapet/model/typed/characters';
import { quoted } from '@parapet/model/typed/reading';
import type { Typing } from '@parapet/model/typed/typing';
import { useState, type ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { FieldRow } from '~/components/forms/layout.tsx';
import { EntriesInput, useTypedText } from '~/components/forms/typed-inputs.tsx';
import { useField } from '~/components/forms/use-field.ts';
import { DocumentDrawer } from '~/components/forms/write-drawers.tsx';

const MEGABYTE = 1_000_000;

/** People write `.docx` or `*.docx`, and the manager takes `docx`. */
const WITHOUT_DOT: Typing = { read: (typed) => ({ value: typed.replace(/^\*?\.(?=.)/, '') }) };

function ExtensionsField(): ReactNode {
  return <EntriesInput field={{ ...useField('extensions'), typing: WITHOUT_DOT }} className="mono-input" />;
}

/** Three digits after the point could be a thousands separator, so they are not read. */
function bytesOf(typed: string): unknown {
  const text = plain(typed).replace(/(?<=\d) ?MB$/i, '');
  if (text === '') return undefined;
  return /^(0?\.\d+|\d+(\.(?!\d{3}$)\d*)?)$/.test(text) ? Math.round(Number(text) * MEGABYTE) : typed;
}

function SizeField(): ReactNode {
  const field = useField('sizeLessThanBytes');
  const { value, input } = field;
  const typed = useTypedText(field, bytesOf, typeof value === 'number' ? String(value / MEGABYTE) : undefined);
  const cause = typeof value === 'string' && `${quoted(value)} is not a size in megabytes, such as 2.5 or 1500.`;

  return (
    <TextInput
      {...input}
      {...typed}
      inputMode="decimal"
      placeholder="Any size"
      rightSection={<span className="muted">MB</span>}
      rightSectionWidth={40}
      error={input.error && (cause || input.error)}
      onChange={(event) => typed.onChange(event.currentTarget.value)}
    />
  );
}

function DayField({ path }: { path: string }): ReactNode {
  const { value, set, input } = useField(path);
  // The browser reports a half-typed date as no date, which would lift the filter.
  const [partial, setPartial] = useState(false);
  return (
    <TextInput
      {...input}
      type="date"
      data-unfinished={partial || undefined}
      error={partial ? 'Complete the date, or clear it.' : input.error}
      onKeyDown={(event) => event.key === 'Enter' && setPartial(event.currentTarget.validity.badInput)}
      onBlur={(event) => {
        setPartial(event.currentTarget.validity.badInput);
        input.onBlur(event);
      }}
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
