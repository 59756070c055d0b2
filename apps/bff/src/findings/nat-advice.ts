/** Warns of NAT rules that a change hides or sets against a virtual server. The declarations cannot, as they know no analysis. */
import type { DocumentResource } from '@parapet/model/resource';
import { edgeConfiguration } from '@parapet/model/resources/edges/configuration';
import { edge, settingOf } from '@parapet/model/resources/edges/edge';
import { edgeLoadBalancer } from '@parapet/model/resources/load-balancer/load-balancer';
import { edgeNat } from '@parapet/model/resources/nat/nat';
import { edgeForwarding } from '@parapet/policy/adapters/edge-policy';
import { natWarnings } from '@parapet/policy/nat-warnings';
import type { Forwarding } from '@parapet/policy/policy';

import { toProblem } from '../http/problem.ts';
import type { PlannedChange, WriteObserver } from '../writes/observer.ts';
import type { PlannedStep } from '../writes/send-steps.ts';

/** Small enough to run where the request is, so that a write never queues behind an analysis in the worker. */
const BUDGET = 2_000_000;

const BEARING = [edgeNat.name, edgeLoadBalancer.name, edgeConfiguration.name];

type Moment = 'before' | 'intended';

/** A planned step has been validated, so its data is of its resource's type. */
function written<Data>(steps: PlannedStep[], resource: DocumentResource<Data>, moment: Moment): Data | undefined;
function written(steps: PlannedStep[], resource: DocumentResource, moment: Moment): unknown {
  return steps.findLast(({ target }) => target.resource.name === resource.name)?.plan.data?.[moment];
}

async function warningsFor({ context }: PlannedChange, edgeId: string, steps: PlannedStep[]): Promise<string[]> {
  const read = context.reads.reader(context.account);

  const forwardingAt = async (moment: Moment): Promise<Forwarding> => {
    const whole = written(steps, edgeConfiguration, moment);
    const setting = settingOf(whole ?? (await read(edge, { edgeId })));
    return edgeForwarding({
      vnics: setting.vnics,
      nat: written(steps, edgeNat, moment) ?? (whole ? whole.features.nat : await read(edgeNat, { edgeId })),
      loadBalancer: written(steps, edgeLoadBalancer, moment) ?? setting.loadBalancer,
    });
  };

  return Promise.all([forwardingAt('before'), forwardingAt('intended')]).then(
    ([before, after]) => natWarnings(before, after, BUDGET),
    (error: unknown) => [`NAT rules and virtual servers could not be checked for clashes. ${toProblem(error).message}`],
  );
}

export const natAdvice: WriteObserver = {
  async warn(change, step) {
    const { edgeId } = step.target.params;
    const steps = change.steps.filter(
      ({ target, plan }) => plan.changed && BEARING.includes(target.resource.name) && target.params.edgeId === edgeId,
    );
    // Steps on one edge are judged together, since one may clear the way for the next.
    return edgeId && step === steps.at(-1) && !change.context.restoring ? warningsFor(change, edgeId, steps) : [];
  },
};
