import { withinBudget, type Budget, type TooComplex } from './budget.ts';
import type { Policy, PolicyInterface } from './policy.ts';
import { span, type Ranges } from './space/ranges.ts';
import { EDGE_ITSELF, EVERYTHING, INCOMING, NOWHERE, OUTGOING, zoneOf, type Region } from './space/region.ts';
import { invalid, readProbe, type InvalidProbe, type Probe } from './trace/probe.ts';
import { routeTable, routeTo, type Route } from './trace/route-table.ts';
import { firewallStep, natStep, routeStep, type TraceStep } from './trace/steps.ts';

export type { Probe, TraceStep };

export interface TraceRequest {
  policy: Policy;
  probe: Probe;
  /** In steps. */
  budget?: number | undefined;
}

export interface PacketPath {
  status: 'complete';
  verdict: 'allowed' | 'denied' | 'unroutable' | 'undetermined';
  steps: TraceStep[];
}

export type Trace = PacketPath | InvalidProbe | TooComplex;

function zoneVia(via: PolicyInterface | undefined): Ranges {
  return span(via ? zoneOf(via) : EDGE_ITSELF);
}

function arrival(chosen: PolicyInterface | undefined, back: Route | undefined): TraceStep {
  const stage = 'interface';
  if (chosen) {
    return chosen.connected
      ? { stage, outcome: 'passed', summary: `It arrives on ${chosen.name}.`, vnic: chosen.index }
      : { stage, outcome: 'stopped', summary: `${chosen.name} is not connected.`, vnic: chosen.index };
  }
  if (!back) {
    return {
      stage,
      outcome: 'undetermined',
      summary: 'No route leads back to the source. Choose the interface that it arrives on.',
    };
  }
  const summary = back.via
    ? `It arrives on ${back.via.name}, which reaches the source by ${back.description}.`
    : `It comes from the edge itself: the source is ${back.description}.`;
  return { stage, outcome: 'passed', summary, vnic: back.via?.index };
}

function* edgeSteps(
  policy: Policy,
  probe: Region,
  chosen: PolicyInterface | undefined,
  budget: Budget,
): Generator<TraceStep> {
  const table = routeTable(policy.interfaces ?? [], policy.routes ?? []);
  const lookUp = ([addresses]: Ranges): Route | 'several' | undefined => addresses && routeTo(table, addresses);

  const found = lookUp(probe.source);
  const back = found === 'several' ? undefined : found;
  yield arrival(chosen, back);
  const entry = chosen ?? back?.via;
  const packet = { ...probe, ingress: zoneVia(entry), direction: span(entry?.uplink ? INCOMING : OUTGOING) };

  const [dnat, mapping] = natStep('dnat', policy, packet);
  yield dnat;
  packet.translatedDestination = mapping?.address ?? packet.destination;
  packet.translatedPort = mapping?.port ?? packet.port;

  // Rules can name the interface on which a packet leaves, so its route is needed before the firewall.
  const route = lookUp(packet.translatedDestination);
  if (route && route !== 'several') packet.egress = zoneVia(route.via);
  else packet.egress = !route && policy.routes ? span(NOWHERE) : EVERYTHING.egress;

  yield firewallStep(policy, packet, budget);
  yield routeStep(route, policy);
  if (route !== 'several' && route?.via) yield natStep('snat', policy, packet)[0];
}

function pathOf(all: Iterable<TraceStep>): PacketPath {
  const steps: TraceStep[] = [];
  for (const step of all) {
    steps.push(step);
    if (step.outcome === 'undetermined') return { status: 'complete', verdict: 'undetermined', steps };
    if (step.outcome === 'stopped') {
      return { status: 'complete', verdict: step.stage === 'firewall' ? 'denied' : 'unroutable', steps };
    }
  }
  return { status: 'complete', verdict: 'allowed', steps };
}

/** Follows the first packet of a connection. A policy without interfaces, as the App firewall is, has one step. */
export function trace({ policy, probe, budget }: TraceRequest): Trace {
  const packet = readProbe(probe);
  if ('status' in packet) return packet;

  const chosen = policy.interfaces?.find(({ index }) => index === probe.vnic);
  if (probe.vnic !== undefined && !chosen) return invalid('vnic', `Interface ${probe.vnic} is not in use.`);

  return withinBudget(budget, (steps) =>
    pathOf(policy.interfaces ? edgeSteps(policy, packet, chosen, steps) : [firewallStep(policy, packet, steps)]),
  );
}
