import { Button, Flex, Stepper } from '@mantine/core';
import { applianceSchema } from '@parapet/model/resources/edges/appliances';
import { installEdge, installSchema, type InstallContext, type NewEdge } from '@parapet/model/resources/edges/install';
import { blank } from '@parapet/model/schema/complete';
import { useNavigate } from '@tanstack/react-router';
import { Lock } from 'lucide-react';
import { Fragment, useState, type ReactNode } from 'react';

import { useRuleContext } from '~/api/resources.ts';
import { usePermission, useSession } from '~/api/session.ts';
import { runAction } from '~/api/writes.ts';
import { FormBody } from '~/components/forms/form-drawer.tsx';
import { isAtOrUnder, useForm } from '~/components/forms/use-form.ts';
import { useTypingGuard } from '~/components/forms/use-typing-guard.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useManagerPath } from '~/components/location.ts';
import { Page, Panel } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import { useBackCloses } from '~/components/use-back-closes.ts';

import { FailedInstall, rememberInstall } from './failed-install.tsx';
import { newInterface, STEPS } from './install-steps.tsx';

function firstDraft({ inventory }: InstallContext): NewEdge {
  const datacenters = inventory.filter(({ kind }) => kind === 'datacenter');
  return blank(installSchema, {
    datacenterMoid: datacenters.length === 1 ? datacenters[0]?.id : '',
    appliances: { applianceSize: 'compact', appliance: [blank(applianceSchema)] },
    vnics: [newInterface(0, 'uplink', 'uplink'), newInterface(1, 'internal', 'inside')],
  });
}

function Wizard({ context }: { context: InstallContext }): ReactNode {
  const [at, setAt] = useState(0);
  const session = useSession();
  const review = useReview();
  const navigate = useNavigate();
  const pathTo = useManagerPath();
  const form = useForm({
    schema: installSchema,
    initial: firstDraft(context),
    crossCheck: (edge) => installEdge.check?.(edge, context, {}) ?? [],
  });
  const { unlessKept, question } = useTypingGuard(form.dirty);
  const leave = (): Promise<void> => navigate({ to: pathTo('edges'), ignoreBlocker: true });
  useBackCloses(() => unlessKept(leave), form.dirty);

  const step = STEPS[at];
  const last = at === STEPS.length - 1;

  const proceed = async (): Promise<void> => {
    if (!form.check(step?.paths)) return;
    if (!last) return setAt(at + 1);

    const writes = [runAction(installEdge, {}, form.values)];
    const { result, problem } = await review({ title: `Install ${form.values.name}`, verb: 'Install', writes });
    if (result?.changeId) rememberInstall(session, result.changeId, form.values);
    if (result) return leave();

    const [refused] = problem?.errors ?? [];
    form.refuse(problem?.errors ?? []);
    if (refused) setAt(STEPS.findIndex(({ paths }) => paths.some((path) => isAtOrUnder(refused.path, path))));
  };

  const footer = (
    <>
      {at > 0 && (
        <Button variant="default" onClick={() => setAt(at - 1)}>
          Previous
        </Button>
      )}
      <Button type="submit">{last ? 'Review and install' : 'Next'}</Button>
    </>
  );
  // Each step answers for its own fields, so a later one's errors wait until it is reached.
  const errors = form.errors.filter((error) => step?.paths.some((path) => isAtOrUnder(error.path, path)));

  return (
    <Flex gap="lg" align="flex-start">
      <Stepper
        active={at}
        orientation="vertical"
        size="xs"
        flex="none"
        mt="xs"
        allowNextStepsSelect={false}
        styles={{ stepBody: { marginTop: 10 } }}
        onStepClick={setAt}
      >
        {STEPS.map(({ title }, index) => (
          <Stepper.Step key={title} label={title} mih={48} aria-current={index === at ? 'step' : undefined} />
        ))}
      </Stepper>

      <div style={{ flex: '0 1 760px', minWidth: 0 }}>
        <Panel title={step?.title ?? ''}>
          <FormBody form={{ ...form, errors }} footer={footer} onSubmit={proceed}>
            {!form.dirty && <FailedInstall onResume={(edge) => form.update(() => edge)} />}
            <Fragment key={at}>
              {step?.content(form.values, { inventory: context.inventory, datacenterId: form.values.datacenterMoid })}
            </Fragment>
          </FormBody>
        </Panel>
      </div>
      {question}
    </Flex>
  );
}

export default function InstallPage(): ReactNode {
  const { allowed, reason } = usePermission('edges');
  const rules = useRuleContext<InstallContext>(installEdge, {});

  return (
    <Page title="Install edge">
      {allowed ? (
        <Loaded query={rules} lines={10}>
          {({ context }) => <Wizard context={context} />}
        </Loaded>
      ) : (
        <EmptyState icon={Lock} title="Your account cannot install edges">
          {reason}
        </EmptyState>
      )}
    </Page>
  );
}
