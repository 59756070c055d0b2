import { Stack } from '@mantine/core';
import type { ClassificationValue } from '@parapet/model/resources/data-security/catalogues';
import { savedPolicy } from '@parapet/model/resources/data-security/policy';
import type { Policy } from '@parapet/model/resources/data-security/policy-schema';
import type { ReactNode } from 'react';

import { Facts, Mono } from '~/components/facts.tsx';
import { Field } from '~/components/forms/field.tsx';
import { SidePanel } from '~/components/forms/form-drawer.tsx';
import { DocumentDrawer, type Start } from '~/components/forms/write-drawers.tsx';

import { PatternTester } from './pattern-tester.tsx';

interface Props {
  entry: ClassificationValue;
  onClose(): void;
}

export function PatternDrawer({ entry, onClose }: Props): ReactNode {
  const isOwn = ({ classification }: ClassificationValue): boolean => classification.id === entry.classification.id;

  const start = (policy: Policy): Start<Policy> => {
    const held = policy.classificationValues;
    const classificationValues = held.some(isOwn) ? held : [...held, entry];
    return {
      values: { ...policy, classificationValues },
      at: `classificationValues.${classificationValues.findIndex(isOwn)}`,
    };
  };

  return (
    <DocumentDrawer
      resource={savedPolicy}
      params={{}}
      title={`Pattern for ${entry.classification.name}`}
      start={start}
      onClose={onClose}
    >
      {({ values }) => (
        <>
          {/* As a text area it is not trimmed, and a space can matter in a pattern. */}
          <Field path="value" lines={2} first placeholder={String.raw`ACC-\d{8}`} />
          <PatternTester pattern={values.classificationValues.find(isOwn)?.value ?? ''} />
        </>
      )}
    </DocumentDrawer>
  );
}

/** For those who may try a pattern and not change it. */
export function PatternTrial({ entry, onClose }: Props): ReactNode {
  return (
    <SidePanel title={`Pattern for ${entry.classification.name}`} onClose={onClose}>
      <Stack gap="sm">
        <Facts items={[['Pattern', <Mono key="pattern">{entry.value}</Mono>]]} />
        <PatternTester pattern={entry.value} />
      </Stack>
    </SidePanel>
  );
}
