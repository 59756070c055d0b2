import { ownAddresses, vnicName, type Vnic } from './vnic.ts';

/** The edge's own addresses for a picker, each with its interface, uplinks first. */
export function addressChoices(vnics: readonly Vnic[]): { value: string; label: string }[] {
  const choices = vnics
    .toSorted((a, b) => Number(b.type === 'uplink') - Number(a.type === 'uplink'))
    .flatMap((vnic) => ownAddresses([vnic]).map((value) => ({ value, label: `${value} (${vnicName(vnic)})` })));
  return [...new Map(choices.map((choice) => [choice.value, choice])).values()];
}
