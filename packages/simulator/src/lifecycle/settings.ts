import { bumpVersion, EDGE, edgeOf, reachableEdgeOf } from '../edges/edge-access.ts';
import { acceptFeature, storedFeature, storeFeature, type OnEdge } from '../edges/edge-feature.ts';
import { edgeFeatures } from '../edges/edge-routes.ts';
import { boolean, conform, oneOf, such, withDefault } from '../grammar.ts';
import { bodyOf, NO_CONTENT, ok, route, type Request, type Route } from '../http/route.ts';
import { invalid } from '../refusal.ts';
import { all, node, one, put, textAt, type Node } from '../xml.ts';
import { haFeature, LOG_LEVELS } from './features.ts';

function isStrong(password: string): boolean {
  return password.length >= 7 && /[A-Za-z]/.test(password) && /\d/.test(password) && /[^A-Za-z\d]/.test(password);
}

/** Without a password, the account has the factory one again. */
export function storeCliSettings(body: Node, { edge }: OnEdge): void {
  const grammar = {
    userName: withDefault(
      such((name) => !/\s/.test(name)),
      'admin',
    ),
    password: withDefault(such(isStrong), 'default'),
    remoteAccess: withDefault(boolean, false),
  };
  conform(body, grammar, one(edge.config, 'cliSettings'));
  put(edge.config, 'cliSettings', body);
}

export function storeAutoConfiguration(body: Node, { edge }: OnEdge): void {
  const grammar = { enabled: withDefault(boolean, true), rulePriority: withDefault(oneOf('high', 'low'), 'high') };
  conform(body, grammar, one(edge.config, 'autoConfiguration'));
  put(edge.config, 'autoConfiguration', body);
}

/** Refuses IPsec sites with a pre-shared key, and turns off SSL VPN. */
export function enterFipsMode(on: OnEdge): void {
  const [ipsec, sslVpn] = ['ipsec', 'sslvpnConfig'].map((tag) => {
    const feature = edgeFeatures.find((candidate) => candidate.tag === tag);
    return feature && storedFeature(feature, on);
  });
  if (all(ipsec, 'sites/site').some((site) => textAt(site, 'authenticationMode') !== 'x.509'))
    throw invalid('FIPS mode does not allow IPsec sites with PSK authentication.');
  if (sslVpn) put(sslVpn, 'enabled', false);
}

function enableOf({ query }: Request): boolean {
  const value = query.get('enable');
  if (value !== 'true' && value !== 'false') throw invalid('The parameter enable must be true or false.');
  return value === 'true';
}

function setting(call: string, change: (request: Request, on: OnEdge) => unknown): Route {
  return route(call.replace(' ', ` ${EDGE}/`), 'operations', (request) => {
    const edge = edgeOf(request);
    change(request, { estate: request.estate, edge });
    bumpVersion(edge.config);
    return NO_CONTENT;
  });
}

export const settingRoutes: Route[] = [
  setting('POST aesni', (request, { edge }) => put(edge.config, 'enableAesni', enableOf(request))),
  setting('POST tcploose', (request, { edge }) => put(edge.config, 'enableTcpLoose', enableOf(request))),
  setting('POST fips', (request, on) => {
    if (enableOf(request)) enterFipsMode(on);
    put(on.edge.config, 'enableFips', enableOf(request));
  }),
  setting('POST logging', ({ query }, { edge }) => {
    const level = query.get('level') ?? '';
    if (!LOG_LEVELS.includes(level)) throw invalid(`Invalid log level '${level}'.`);
    put(edge.config, 'vseLogLevel', level);
  }),
  setting('POST cliremoteaccess', (request, { edge: { config } }) =>
    put(one(config, 'cliSettings') ?? put(config, 'cliSettings', ''), 'remoteAccess', enableOf(request)),
  ),
  setting('PUT clisettings', (request, on) => storeCliSettings(bodyOf(request, 'cliSettings'), on)),
  setting('PUT autoconfiguration', (request, on) => storeAutoConfiguration(bodyOf(request, 'autoConfiguration'), on)),
  setting(`DELETE ${haFeature.path}`, (_, on) =>
    storeFeature(haFeature, acceptFeature(haFeature, node(haFeature.tag), on), on),
  ),

  route(`GET ${EDGE}/autoconfiguration`, 'read', (request) =>
    ok(one(edgeOf(request).config, 'autoConfiguration') ?? node('autoConfiguration', { enabled: true })),
  ),
  route(`GET ${EDGE}/techsupportlogs`, 'operations', (request) => {
    const stamp = new Date().toISOString().replaceAll(/\D/g, '').slice(0, 14);
    return { status: 303, headers: { location: `/tech_support_logs/vse/${reachableEdgeOf(request).id}_${stamp}.gz` } };
  }),
];
