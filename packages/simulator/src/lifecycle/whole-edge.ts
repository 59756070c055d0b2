import { bumpVersion, datacenterOf } from '../edges/edge-access.ts';
import { acceptFeature, storedFeature, storeFeature, type OnEdge } from '../edges/edge-feature.ts';
import { edgeFeatures } from '../edges/edge-routes.ts';
import { anyText, boolean, conform, ignored, oneOf, withDefault, type Grammar } from '../grammar.ts';
import { invalid, Refusal } from '../refusal.ts';
import { all, drop, node, one, put, textAt, type Node } from '../xml.ts';
import { storeAppliances } from './appliances.ts';
import { haFeature, LOG_LEVELS } from './features.ts';
import { enterFipsMode, storeAutoConfiguration, storeCliSettings } from './settings.ts';
import { storeVnics } from './vnics.ts';

function ownFields(edgeId: string): Grammar {
  return {
    name: withDefault(anyText, `vShield-${edgeId}`),
    fqdn: withDefault(anyText, `vShield-${edgeId}`),
    description: anyText,
    tenant: anyText,
    vseLogLevel: withDefault(oneOf(...LOG_LEVELS), 'info'),
    enableAesni: withDefault(boolean, true),
    enableFips: withDefault(boolean, false),
    enableTcpLoose: withDefault(boolean, false),
  };
}

const READ_ONLY = ['id', 'version', 'status', 'datacenterMoid', 'datacenterName'];
const PARTS = ['appliances', 'vnics', 'cliSettings', 'autoConfiguration', 'features'];

function storeFeatures(features: Node | undefined, on: OnEdge): void {
  for (const given of features?.nodes ?? []) {
    const known = edgeFeatures.some(({ tag }) => tag === given.tag) || one(on.edge.config, `features/${given.tag}`);
    if (!known) throw invalid(`Element ${given.tag} is not expected in features.`);
  }

  for (const feature of edgeFeatures) {
    // For high availability, an empty document is the way to remove it, standby and all.
    const given = one(features, feature.tag) ?? (feature === haFeature ? node(feature.tag) : undefined);
    storeFeature(feature, given ? acceptFeature(feature, given, on) : node(feature.tag, feature.untouched()), on);
  }
}

function store(body: Node, on: OnEdge): void {
  const { config, id } = on.edge;
  const fields = ownFields(id);
  // Each part is checked by its own grammar.
  conform(body, { ...fields, ...Object.fromEntries([...READ_ONLY, ...PARTS].map((tag) => [tag, ignored])) }, config);

  for (const tag of Object.keys(fields)) {
    const given = one(body, tag);
    if (given) put(config, tag, given);
    else drop(config, tag);
  }
  const part = (tag: string): Node => one(body, tag) ?? node(tag);
  storeVnics(all(body, 'vnics/vnic'), [], on);
  storeAppliances(part('appliances'), on);
  storeCliSettings(part('cliSettings'), on);
  storeAutoConfiguration(part('autoConfiguration'), on);
  storeFeatures(one(body, 'features'), on);
  if (textAt(config, 'enableFips') === 'true') enterFipsMode(on);
}

/** Replaces everything, secrets included: what the document leaves out is lost. A refusal changes nothing. */
export function storeWholeEdge(body: Node, on: OnEdge): void {
  const { edge } = on;
  const version = textAt(body, 'version');
  if (version !== undefined && version !== textAt(edge.config, 'version'))
    throw new Refusal(409, 101, `The configuration of ${edge.id} has changed since version ${version}.`);
  if ((textAt(body, 'datacenterMoid') ?? datacenterOf(edge)) !== datacenterOf(edge))
    throw invalid('An edge cannot move to another datacenter.');

  // Seeded features are made up from the edge as it is now.
  for (const feature of edgeFeatures) storedFeature(feature, on);
  const before = { ...edge };
  edge.config = structuredClone(edge.config);
  try {
    store(body, on);
    bumpVersion(edge.config, before.config);
  } catch (error) {
    Object.assign(edge, before);
    throw error;
  }
}
