/** The part of a report for one edge, and for one context of the App firewall. */
import type { Reader } from '@parapet/model/resource';
import type { AppContext } from '@parapet/model/resources/app-firewall/app-contexts';
import { appFirewall } from '@parapet/model/resources/app-firewall/app-firewall';
import { isDefaultRule, LAYER_FIELDS, LAYERS } from '@parapet/model/resources/app-firewall/app-firewall-schema';
import { appObjectNames, appObjects } from '@parapet/model/resources/app-firewall/app-objects';
import {
  certificateName,
  edgeCertificates,
  expiryOf,
  type Certificate,
} from '@parapet/model/resources/certificates/certificates';
import { edge, settingOf, type Edge } from '@parapet/model/resources/edges/edge';
import { needsUpgrade, type EdgeSummary } from '@parapet/model/resources/edges/edge-list';
import { edgeSyslog } from '@parapet/model/resources/edges/settings';
import { allRuleHits } from '@parapet/model/resources/findings/rule-hits';
import { edgeFirewall, firewallNames } from '@parapet/model/resources/firewall/firewall';
import { isGenerated, type Firewall } from '@parapet/model/resources/firewall/firewall-schema';
import { edgeIpsec } from '@parapet/model/resources/ipsec/ipsec';
import { ipsecFindings } from '@parapet/model/resources/ipsec/ipsec-findings';
import { siteName } from '@parapet/model/resources/ipsec/ipsec-schema';
import { edgeNat } from '@parapet/model/resources/nat/nat';
import { visibleObjects } from '@parapet/model/resources/objects/visible-objects';
import { weakCiphers } from '@parapet/model/resources/ssl-vpn/network-rules';
import { sslVpn } from '@parapet/model/resources/ssl-vpn/ssl-vpn';
import type { Names } from '@parapet/model/schema/difference';
import { appPolicy } from '@parapet/policy/adapters/app-policy';
import { edgePolicy } from '@parapet/policy/adapters/edge-policy';
import type { Analysis, AnalysisRequest } from '@parapet/policy/analyse';

import { expander } from './expand.ts';
import { Gaps } from './gaps.ts';
import type { Part, Row } from './report.ts';
import { appRuleRows, edgeRuleRows, findingRows } from './rule-rows.ts';

export interface Sources {
  read: Reader;
  /** Present when rule counters are wanted. */
  countersRead: Reader | undefined;
  analyse(request: AnalysisRequest): Promise<Analysis>;
}

async function findingsOf(
  { analyse }: Sources,
  request: AnalysisRequest,
  names: Names,
  gaps: Gaps,
): Promise<Row[] | undefined> {
  if (!request.policy.objects.complete)
    gaps.note('Objects', 'Not every list could be read, so some objects may be unresolved.');
  const analysis = await gaps.attempt('Findings', analyse(request));
  if (analysis?.status === 'too-complex') gaps.note('Findings', analysis.message);
  return analysis?.status === 'complete' ? findingRows(analysis.findings, names) : undefined;
}

function policyRows({ enabled, defaultPolicy, firewallRules }: Firewall): Row[] {
  const active = firewallRules.filter((rule) => rule.enabled && !isGenerated(rule));
  const logged = active.filter(({ loggingEnabled }) => loggingEnabled);
  return [
    { item: 'Firewall', value: enabled ? 'on' : 'off: the edge passes all traffic, whatever its rules say' },
    { item: 'Default policy', value: `${defaultPolicy.action}, ${defaultPolicy.loggingEnabled ? '' : 'not '}logged` },
    { item: 'Enabled rules that log', value: `${logged.length} of ${active.length}` },
  ];
}

/** Nothing if the edge has no VPN, or none that could be read. */
async function vpnRows(read: Reader, detail: Edge, gaps: Gaps): Promise<Row[] | undefined> {
  const params = { edgeId: detail.id };
  const { ipsec: hasIpsec, sslvpnConfig: hasSsl } = detail.features;
  const ipsec = hasIpsec?.sites.length ? await gaps.attempt('IPsec VPN', read(edgeIpsec, params)) : undefined;
  const ssl = hasSsl ? await gaps.attempt('SSL VPN', read(sslVpn, params)) : undefined;
  if (!ipsec && !ssl?.serverSettings) return undefined;

  const ofSites = (ipsec ? ipsecFindings(ipsec, detail) : []).flatMap(({ index, kind, message }) => {
    const site = ipsec?.sites[index];
    const state = ipsec?.enabled && site?.enabled ? 'enabled' : 'disabled';
    return site && kind !== 'overlap' ? [{ kind: 'IPsec', name: siteName(site), state, detail: message }] : [];
  });
  const ofServer = (ssl?.serverSettings ? weakCiphers(ssl.serverSettings) : []).map((cipher) => ({
    kind: 'SSL VPN',
    name: 'Server',
    state: ssl?.enabled ? 'enabled' : 'disabled',
    detail: `The weak cipher ${cipher} is offered.`,
  }));
  return [...ofSites, ...ofServer];
}

function certificateRow(certificate: Certificate): Row {
  const expiry = expiryOf(certificate, Date.now());
  return {
    id: certificate.objectId,
    name: certificateName(certificate),
    issuer: certificate.issuerCn,
    expires: expiry && new Date(expiry.at).toISOString().slice(0, 10),
    state: expiry?.state ?? 'unknown',
  };
}

export async function edgePart(sources: Sources, summary: EdgeSummary): Promise<Part> {
  const { read } = sources;
  const { id: edgeId, name, datacenterName, tenantId } = summary;
  const heading = { title: `Edge ${name}`, id: edgeId };
  const gaps = new Gaps(heading.title);

  if (needsUpgrade(summary)) gaps.note('Everything', 'The edge has to be upgraded to 5.1 before it can be read.');
  const detail = needsUpgrade(summary) ? undefined : await gaps.attempt('Everything', read(edge, { edgeId }));
  if (!detail) return { ...heading, tables: gaps.tables([]) };

  const [firewall, objects, nat, syslog, certificates, vpn] = await Promise.all([
    gaps.attempt('Firewall and its findings', read(edgeFirewall, { edgeId })),
    gaps.attempt('Objects, and so the findings', read(visibleObjects, { scopeId: edgeId })),
    gaps.attempt('NAT, which the analysis uses', read(edgeNat, { edgeId })),
    gaps.attempt('Syslog', read(edgeSyslog, { edgeId })),
    gaps.attempt('Certificates', read(edgeCertificates, { edgeId })),
    vpnRows(read, detail, gaps),
  ]);

  const { vnics } = detail;
  const names = objects && firewallNames({ objects, vnics, natRuleCount: 0 });
  const policy = firewall && objects && edgePolicy({ ...settingOf(detail), firewall, objects, nat, edgeId });
  const counted =
    policy && sources.countersRead && (await gaps.attempt('Hits', allRuleHits(sources.countersRead, edgeId)));
  if (counted?.note) gaps.note('Hits', counted.note);
  const findings = policy && names && (await findingsOf(sources, { policy, hits: counted?.hits }, names, gaps));
  const servers = syslog?.enabled && syslog.serverAddresses.join(', ');
  const settings = [
    { item: 'Datacenter and tenant', value: `${datacenterName ?? 'unknown'}, ${tenantId || 'no tenant'}` },
    ...(firewall ? policyRows(firewall) : []),
    ...(syslog
      ? [{ item: 'Syslog', value: servers ? `${servers} over ${syslog.protocol}` : 'logs are not sent' }]
      : []),
  ];

  const expand = objects && names ? expander(objects, names) : String;
  const tables = gaps.tables([
    { name: 'settings', rows: settings },
    { name: 'rules', rows: firewall && edgeRuleRows(firewall.firewallRules, expand) },
    { name: 'findings', rows: findings },
    { name: 'vpn', rows: vpn },
    { name: 'certificates', rows: certificates?.map(certificateRow) },
  ]);
  return { ...heading, tables };
}

export async function appPart(sources: Sources, { id: contextId, name }: AppContext): Promise<Part> {
  const heading = { title: `App firewall of ${name}`, id: contextId };
  const gaps = new Gaps(heading.title);
  const firewall = await gaps.attempt('Everything', sources.read(appFirewall, { contextId }));
  if (!firewall) return { ...heading, tables: gaps.tables([]) };

  const objects = await gaps.attempt('Objects, and so the findings', sources.read(appObjects, { contextId }));
  const names = objects && appObjectNames(objects);
  const findings =
    objects && names && (await findingsOf(sources, { policy: appPolicy({ firewall, objects }) }, names, gaps));
  const settings = LAYER_FIELDS.map((layer) => {
    const last = firewall[layer].find(isDefaultRule);
    const value = last ? `${last.action}, ${last.logged ? '' : 'not '}logged` : 'none of its own';
    return { item: `${LAYERS[layer]} default`, value };
  });

  const expand = objects && names ? expander(objects, names) : String;
  const tables = gaps.tables([
    { name: 'settings', rows: settings },
    { name: 'rules', rows: LAYER_FIELDS.flatMap((layer) => appRuleRows(firewall[layer], LAYERS[layer], expand)) },
    { name: 'findings', rows: findings },
  ]);
  return { ...heading, tables };
}
