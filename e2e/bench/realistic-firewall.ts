/**
 * A seeded firewall of the kind that grows over years: hosts inside subnets inside sites, a few popular services, and
 * rules that are narrower or wider copies of earlier ones. The address space is the same at every size, so a larger
 * firewall overlaps more.
 */
const POPULAR = [443, 80, 22, 53, 3389, 1433, 3306, 25, 8080, 389, 445, 123, 5432, 8443, 161];

export function realisticFirewall(count) {
  let state = 2013;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const below = (limit) => Math.floor(random() * limit);
  const favouring = (items) => items[Math.floor(random() ** 2 * items.length)];
  const some = (most, make) => Array.from({ length: 1 + Math.floor(random() ** 3 * most) }, make);

  const entry = () => {
    const [kind, site, subnet, host] = [random(), below(8), below(32), 1 + below(200)];
    if (kind < 0.45) return `10.${site}.${subnet}.${host}`;
    if (kind < 0.75) return `10.${site}.${subnet}.0/24`;
    if (kind < 0.85) return `10.${site}.${subnet}.${host}-10.${site}.${subnet}.${host + below(50)}`;
    if (kind < 0.9) return `10.${site}.${subnet & 28}.0/22`;
    return kind < 0.92 ? `10.${site}.0.0/16` : `198.${18 + below(2)}.${below(256)}.0/${24 + below(5)}`;
  };
  const element = () => {
    const [kind, port] = [random(), 1024 + below(20_000)];
    if (kind < 0.03) return { applicationProtocol: 'ICMP', value: 'echo-request' };
    const value =
      kind < 0.5 ? String(favouring(POPULAR)) : kind < 0.85 ? String(port) : `${port}-${port + below(1000)}`;
    return { applicationProtocol: random() < 0.8 ? 'TCP' : 'UDP', value };
  };
  const objectsOf = (prefix, length, make) =>
    Array.from({ length }, (_, at) => ({ objectId: `${prefix}-${at}`, name: `${prefix} ${at}`, ...make(at) }));

  const ipSets = objectsOf('ipset', count / 2, () => ({ value: some(6, entry).join() }));
  const services = objectsOf('application', count / 10, () => ({ element: some(2, element) }));
  const serviceGroups = objectsOf('applicationgroup', count / 50, (at) => ({
    member: [
      ...some(8, () => ({ objectId: favouring(services).objectId })),
      ...(at > 0 && random() < 0.3 ? [{ objectId: `applicationgroup-${below(at)}` }] : []),
    ],
  }));

  const sets = () => some(3, () => `<groupingObjectId>${favouring(ipSets).objectId}</groupingObjectId>`).join('');
  const group = () =>
    `<vnicGroupId>${favouring(['internal', 'external', 'vnic-index-1', 'vnic-index-2'])}</vnicGroupId>`;
  const side = (open) => (random() < open ? (random() < 0.3 ? group() : '') : sets());
  const service = () =>
    some(
      3,
      () => `<applicationId>${favouring(random() < 0.25 ? serviceGroups : services).objectId}</applicationId>`,
    ).join('');
  const fresh = () => {
    const source = side(0.2);
    const destination = source.includes('ipset') ? side(0.12) : sets();
    return { source, destination, application: random() < 0.08 ? '' : service() };
  };

  const rules = [];
  while (rules.length < count) {
    const model = random() < 0.15 ? rules[below(rules.length)] : undefined;
    const variation = favouring([{ source: sets() }, { application: service() }, {}, { application: '' }]);
    rules.push(model ? { ...model, ...variation } : fresh());
  }

  const markup = rules.map((parts, at) => {
    const fields = {
      id: 131_075 + at,
      ruleTag: 131_075 + at,
      name: `Rule ${at + 1}`,
      ruleType: 'user',
      ...parts,
      sourcePort: random() < 0.02 ? '1024-65535' : '',
      direction: random() < 0.03 ? 'in' : '',
      action: random() < 0.75 ? 'accept' : 'deny',
      enabled: random() > 0.03,
      loggingEnabled: false,
    };
    const present = Object.entries(fields).filter(([, value]) => value !== '');
    return `<firewallRule>${present.map(([name, value]) => `<${name}>${value}</${name}>`).join('')}</firewallRule>`;
  });
  return {
    xml: `<firewall><defaultPolicy><action>deny</action></defaultPolicy><firewallRules>${markup.join('')}</firewallRules></firewall>`,
    objects: { ipSets, services, serviceGroups, complete: true },
  };
}
