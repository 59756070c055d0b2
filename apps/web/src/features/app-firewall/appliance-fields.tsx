import type { HostContext } from '@parapet/model/resources/hosts/host-operations';
import type { ReactNode } from 'react';

import { Field, type Choice } from '~/components/forms/field.tsx';
import { FieldSection } from '~/components/forms/layout.tsx';

/** Nothing, where none is known, which leaves a field for an id. */
function choicesOf(known: HostContext['networks']): Choice[] | undefined {
  return known.length > 0 ? known.map(({ id, name }) => ({ value: id, label: name })) : undefined;
}

/** An upgrade deploys the appliance anew, and the manager does not say what it was given before. */
export function ApplianceFields({ context }: { context: HostContext }): ReactNode {
  return (
    <>
      <Field path="DatastoreId" options={choicesOf(context.datastores)} />
      <Field path="ManagementPortSwitchId" options={choicesOf(context.networks)} />
      <FieldSection title="Management interface">
        {['IpAddress', 'NetworkMask', 'DefaultGw'].map((name) => (
          <Field key={name} path={`MgmtInterface.${name}`} />
        ))}
      </FieldSection>
    </>
  );
}
