/** Edits to a rule's source, destination and service that keep the form in which the manager wrote them. */
import { describeInlineApplication, type AppAddress, type AppApplication } from './app-firewall-schema.ts';

/** The addresses that name just `chosen`: ids, and literal addresses that were there already. */
export function withTargets(addresses: readonly AppAddress[], chosen: readonly string[]): AppAddress[] {
  const isChosen = (value: string): boolean => chosen.includes(value);
  const held = new Set(addresses.flatMap(({ containerId, ipAddress }) => [...containerId, ...ipAddress]));
  const added = chosen.filter((id) => !held.has(id));
  const [first = { exclude: false, containerId: [], ipAddress: [] }] = addresses;

  const kept = (addresses.length > 0 ? addresses : [first]).map((address) => ({
    ...address,
    containerId: address.containerId.filter(isChosen),
    ipAddress: address.ipAddress.filter(isChosen),
  }));
  const all =
    addresses.length > 1
      ? [...kept, ...added.map((id) => ({ ...first, containerId: [id], ipAddress: [] }))]
      : kept.map((only) => ({ ...only, containerId: [...only.containerId, ...added] }));
  return all.filter(({ containerId, ipAddress }) => containerId.length + ipAddress.length > 0);
}

export function withNegation(addresses: readonly AppAddress[], negated: boolean): AppAddress[] {
  return addresses.map((address) =>
    address.excludeElement === undefined
      ? { ...address, exclude: negated }
      : { ...address, exclude: address.exclude && negated, excludeElement: negated },
  );
}

/** The applications that name just `chosen`: ids, and descriptions of inline services that were there already. */
export function withServices(applications: readonly AppApplication[], chosen: readonly string[]): AppApplication[] {
  const held = new Set(applications.flatMap((one) => [...one.applicationSetId, describeInlineApplication(one)]));
  const added = chosen.filter((id) => !held.has(id));

  const kept = applications.map((application): AppApplication => {
    const applicationSetId = application.applicationSetId.filter((id) => chosen.includes(id));
    const inline = describeInlineApplication(application);
    return inline && chosen.includes(inline) ? { ...application, applicationSetId } : { applicationSetId };
  });
  const [only = { applicationSetId: [] }] = kept;
  const all =
    kept.length > 1 || describeInlineApplication(only)
      ? [...kept, ...added.map((id) => ({ applicationSetId: [id] }))]
      : [{ applicationSetId: [...only.applicationSetId, ...added] }];
  return all.filter((application) => application.applicationSetId.length > 0 || describeInlineApplication(application));
}
