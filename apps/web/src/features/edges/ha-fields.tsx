import { vnicName, type Vnic } from '@parapet/model/resources/edges/vnic';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';

export function HaFields({ vnics }: { vnics: readonly Vnic[] }): ReactNode {
  const options = vnics
    .filter(({ type, isConnected }) => type === 'internal' && isConnected)
    .map((vnic) => ({ value: String(vnic.index), label: vnicName(vnic) }));

  return (
    <>
      <Field path="vnic" options={options} placeholder="The first connected internal interface" />
      <Field path="declareDeadTime" />
      <Field path="ipAddresses" placeholder="192.168.255.1/30 192.168.255.2/30" />
    </>
  );
}
