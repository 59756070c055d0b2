import type { Estate } from '../estate.ts';
import { bodyOf, NO_CONTENT, ok, route, type Request, type Response, type Route } from '../http/route.ts';
import { invalid, notFound, Refusal } from '../refusal.ts';
import { node, type Node } from '../xml.ts';
import { acceptConfig, LAYER_TAGS } from './accept-config.ts';
import { commit, currentOf, nextRuleId, versionsOf, type Version } from './config-store.ts';
import { contextAt, datacenterAt, stateOf, type Context } from './contexts.ts';
import { defaultRule } from './rule-seed.ts';

const FIREWALL = '/api/2.0/app/firewall';
const CONFIG = `${FIREWALL}/{contextId}/config`;
const ROOT = 'VshieldAppConfiguration';
const PUBLISHING_MS = 1500;

function documentOf({ id }: Context, { timestamp, rules }: Version): Node {
  const config = node('firewallConfiguration', {
    '@contextId': id,
    '@generationNumber': timestamp,
    '@timestamp': timestamp,
  });
  return node(ROOT, { firewallConfiguration: { ...config, nodes: rules } });
}

function withEtag({ switches }: Estate, context: Context, version: Version): Response {
  const etag = switches.unquotedEtag ? String(version.timestamp) : `"${version.timestamp}"`;
  return { ...ok(documentOf(context, version)), headers: { etag } };
}

function statusOf({ timestamp }: Version): string {
  return Date.now() - timestamp < PUBLISHING_MS ? 'inprogress' : 'published';
}

function filtered(version: Version, query: URLSearchParams): Version {
  const [precedence, type] = [query.get('precedence'), query.get('rulesType')];
  if (precedence && !['DEFAULT', 'NONE'].includes(precedence)) throw invalid(`Invalid precedence ${precedence}.`);
  if (type && !['LAYER3', 'LAYER2'].includes(type)) throw invalid(`Invalid rulesType ${type}.`);

  const rules = version.rules.filter(
    ({ tag, attributes }) =>
      (!precedence || attributes?.precedence === precedence.toLowerCase()) &&
      (!type || tag.startsWith(type.toLowerCase())),
  );
  return { ...version, rules };
}

function history({ estate, query }: Request, context: Context): Response {
  const versions = versionsOf(estate, context);
  const wanted = query.get('configID');
  if (wanted === null) {
    const firewallConfigHistoryInfo = versions.map((version) => {
      const { configId, userId, timestamp } = version;
      return { configId, userId, timestamp, status: statusOf(version) };
    });
    return ok(node('firewallConfigurationHistoryList', { firewallConfigHistoryInfo }));
  }

  const version = versions.find(({ configId }) => String(configId) === wanted);
  if (!version) throw notFound(wanted);
  return ok(documentOf(context, version));
}

function read(request: Request): Response {
  const { estate, query } = request;
  const context = contextAt(request);
  const current = currentOf(estate, context);

  switch (query.get('list') ?? 'config') {
    case 'config':
      return withEtag(estate, context, filtered(current, query));
    // A namespace receives nothing from its datacenter, so a context's own rules are all that apply.
    case 'consolidated':
      return ok(documentOf(context, filtered(current, query)));
    case 'status':
      return ok(node('firewallConfigurationStatus', { status: statusOf(current), timestamp: current.timestamp }));
    case 'history':
      return history(request, context);
    default:
      throw invalid(`Invalid list type ${query.get('list')}.`);
  }
}

export const configRoutes: Route[] = [
  route(`GET ${CONFIG}`, 'read', read),

  route(`POST ${CONFIG}`, 'security', (request) => {
    const { estate, account, headers } = request;
    const context = contextAt(request);
    const current = currentOf(estate, context);
    if (headers['if-match'] !== `"${current.timestamp}"`)
      throw new Refusal(412, 101, 'If-Match must hold the current generation number, in double quotes.');

    const rules = acceptConfig(estate, context, bodyOf(request, ROOT), documentOf(context, current));
    return withEtag(estate, context, commit(estate, context, account.userId, rules));
  }),

  route(`DELETE ${CONFIG}`, 'security', (request) => {
    const { estate, account } = request;
    const context = contextAt(request);
    commit(
      estate,
      context,
      account.userId,
      LAYER_TAGS.map((tag) => defaultRule(tag, nextRuleId(estate))),
    );
    return NO_CONTENT;
  }),

  route(`GET ${FIREWALL}/{datacenterId}/state`, 'read', (request) => {
    const datacenterId = datacenterAt(request);
    const { userId, timestamp, status } = stateOf(request.estate, datacenterId);
    return ok(node(ROOT, { datacenterState: { datacenterId, userId, timestamp, status } }));
  }),

  route(`POST ${FIREWALL}/{datacenterId}/state`, 'security', (request) => {
    const state = stateOf(request.estate, datacenterAt(request));
    if (state.status !== 'backwardCompatibleReadyForSwitch')
      throw invalid(`The state cannot change from ${state.status}.`);
    Object.assign(state, { status: 'migrating', userId: request.account.userId, timestamp: Date.now() });
    return NO_CONTENT;
  }),
];
