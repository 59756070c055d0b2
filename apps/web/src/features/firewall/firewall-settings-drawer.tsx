import { firewallSchema, type Firewall } from '@parapet/model/resources/firewall/firewall-schema';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { FormDrawer } from '~/components/forms/form-drawer.tsx';
import { FieldSection } from '~/components/forms/layout.tsx';
import { useForm } from '~/components/forms/use-form.ts';
import type { Draft } from '~/components/rules/use-draft.ts';

import { ActionField } from './firewall-rule-fields.tsx';

export function FirewallSettingsDrawer({ draft, onClose }: { draft: Draft<Firewall>; onClose(): void }): ReactNode {
  const form = useForm({
    schema: firewallSchema,
    initial: { ...draft.data, firewallRules: [] },
    stored: { ...draft.base, firewallRules: [] },
  });

  const save = ({ enabled, defaultPolicy }: Firewall): void => {
    draft.edit((firewall) => ({ ...firewall, enabled, defaultPolicy }));
    onClose();
  };

  return (
    <FormDrawer title="Default policy" form={form} submitLabel="Save to draft" onSubmit={save} onClose={onClose}>
      <ActionField path="defaultPolicy.action" label="Traffic that no rule matches" />
      <Field path="defaultPolicy.loggingEnabled" label="Log that traffic" />
      <FieldSection title="The whole firewall">
        <Field path="enabled" label="Firewall on" help="With it off, the edge passes all traffic and NAT stops." />
      </FieldSection>
    </FormDrawer>
  );
}
