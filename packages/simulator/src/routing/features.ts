import { isAddress, isCidr } from '../addresses.ts';
import { changedItems } from '../edges/changed-items.ts';
import { isGenerated, type EdgeFeature, type OnEdge } from '../edges/edge-feature.ts';
import { configuredVnic } from '../edges/vnic-subnets.ts';
import type { Blueprint } from '../estate.ts';
import { between, boolean, group, many, oneOf, required, such, withDefault } from '../grammar.ts';
import { invalid } from '../refusal.ts';
import { all, one, put, textAt, type Content, type Node } from '../xml.ts';

const ROUTES = 'staticRoutes/route';

const onInterface = { vnic: required(between(0, 9)), mtu: between(68, 9000) };

function accept(body: Node, held: Node, { edge }: OnEdge): void {
  const everyRoute = (document: Node): Node[] => [...all(document, ROUTES), ...all(document, 'defaultRoute')];

  for (const route of changedItems(everyRoute(body), everyRoute(held))) {
    const limit = textAt(configuredVnic(edge, textAt(route, 'vnic')), 'mtu') ?? '1500';
    if (!one(route, 'mtu')) put(route, 'mtu', limit);
    if (Number(textAt(route, 'mtu')) > Number(limit)) {
      throw invalid(`The MTU of a route cannot exceed that of its interface, ${limit}.`);
    }
  }
  for (const route of all(body, ROUTES)) put(route, 'type', 'user');

  const generated = all(held, ROUTES).filter(isGenerated);
  put(body, 'staticRoutes', { route: [...generated, ...all(body, ROUTES)] });
}

function seed({ purpose, gateway, subnets }: Blueprint): Content {
  const wanRouter = gateway.replace(/\d+$/, '2');
  const route = [
    { vnic: 0, network: '10.200.0.0/15', nextHop: wanRouter },
    ...(purpose === 'management' ? [] : [{ vnic: 0, network: '10.0.0.0/15', nextHop: wanRouter }]),
    ...(purpose === 'dev' ? [{ vnic: 1, network: '172.17.0.0/16', nextHop: `${subnets[0]?.prefix}.254` }] : []),
  ];
  return {
    enabled: true,
    staticRoutes: { route: route.map((known) => ({ ...known, mtu: 1500, type: 'user' })) },
    defaultRoute: { vnic: 0, gatewayAddress: gateway, mtu: 1500 },
  };
}

export const routingFeature: EdgeFeature = {
  tag: 'staticRouting',
  path: 'routing/config',
  service: 'staticRouting',
  hasServer: false,
  access: 'operations',
  grammar: {
    enabled: withDefault(boolean, true),
    staticRoutes: group({
      route: many(
        group({
          ...onInterface,
          network: required(such(isCidr)),
          nextHop: required(such(isAddress)),
          type: oneOf('user'),
        }),
      ),
    }),
    defaultRoute: group({ ...onInterface, gatewayAddress: required(such(isAddress)) }),
  },
  untouched: () => ({ enabled: true, staticRoutes: '' }),
  seed,
  accept,
};

export const routingFeatures: EdgeFeature[] = [routingFeature];
