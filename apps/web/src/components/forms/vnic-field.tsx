import { describeAddressGroup, isInUse, vnicName, type Vnic } from '@parapet/model/resources/edges/vnic';
import type { ReactNode } from 'react';

import { Field, type FieldProps } from './field.tsx';

/** Picks one of an edge's interfaces that are in use. */
export function VnicField({ vnics, ...props }: FieldProps & { vnics: readonly Vnic[] }): ReactNode {
  const options = vnics.filter(isInUse).map((vnic) => {
    const addresses = vnic.addressGroups.map(describeAddressGroup).join(', ');
    return { value: String(vnic.index), label: vnicName(vnic) + (addresses && ` (${addresses})`) };
  });
  return <Field {...props} options={options} />;
}
