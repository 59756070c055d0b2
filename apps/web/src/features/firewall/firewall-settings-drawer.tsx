import { firewallSchema, type Firewall } from '@parapet/model/resources/firewall/firewall-schema';
import { useState, type ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { FieldSection } from '~/components/forms/layout.tsx';
import { DraftForm } from '~/components/rules/draft-form.tsx';
import type { Draft } from '~/components/rules/use-draft.ts';

import { ActionField } from './firewall-rule-fields.tsx';

export function FirewallSettingsDrawer({ draft, onClose }: { draft: Draft<Firewall>; onClose(): void }): ReactNode {
  const current: Firewall = { ...draft.data, firewallRules: [] };
  const [opened] = useState(current);

  const save = ({ enabled, defaultPolicy }: Firewall): void => {
    draft.edit((firewall) => ({ ...firewall, enabled, defaultPolicy }));
    onClose();
  };

  return (
    <DraftForm
      title="Default policy"
      subject="Firewall"
      submitLabel="Save to draft"
      source={draft.source}
      schema={firewallSchema}
      opened={opened}
      current={current}
      stored={{ ...draft.base, firewallRules: [] }}
      onSave={save}
      onClose={onClose}
    >
      {() => (
        <>
          <ActionField path="defaultPolicy.action" label="Traffic that no rule matches" />
          <Field path="defaultPolicy.loggingEnabled" label="Log that traffic" />
          <FieldSection title="The whole firewall">
            <Field path="enabled" label="Firewall on" help="With it off, the edge passes all traffic and NAT stops." />
          </FieldSection>
        </>
      )}
    </DraftForm>
  );
}
