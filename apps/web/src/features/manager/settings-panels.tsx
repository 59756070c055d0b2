import type { DocumentResource } from '@parapet/model/resource';
import {
  dnsSettings,
  managerSyslog,
  removeManagerSyslog,
  ssoSettings,
  timeSettings,
  vcenterSettings,
} from '@parapet/model/resources/manager/settings';
import type { ComponentProps, ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { runAction } from '~/api/writes.ts';
import { Facts, Mono, None } from '~/components/facts.tsx';
import { formatTime } from '~/components/format.ts';
import { Field } from '~/components/forms/field.tsx';
import { Advanced } from '~/components/forms/layout.tsx';
import { DocumentDrawer } from '~/components/forms/write-drawers.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Panel } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

interface Props<Data> {
  resource: DocumentResource<Data, undefined>;
  facts(data: Data): ComponentProps<typeof Facts>['items'];
  moreActions?: ReactNode;
  /** The form's fields. */
  children: ReactNode;
}

function SettingsPanel<Data>({ resource, facts, moreActions, children }: Props<Data>): ReactNode {
  const [editing, edit] = useSearchParam('edit');
  const { name, title, area } = resource;
  const actions = (
    <>
      {moreActions}
      <WriteButton area={area} variant="default" aria-label={`Edit ${title}`} onClick={() => edit(name)}>
        Edit
      </WriteButton>
    </>
  );

  return (
    <Panel title={title} actions={actions}>
      <Loaded query={useResource(resource)} lines={2}>
        {({ data }) => <Facts items={facts(data)} />}
      </Loaded>
      {editing === name && (
        <DocumentDrawer resource={resource} params={{}} title={`Edit ${title}`} onClose={() => edit(undefined)}>
          {children}
        </DocumentDrawer>
      )}
    </Panel>
  );
}

const mono = (value: string | undefined): ReactNode => <Mono>{value}</Mono>;

const ASKED_AGAIN = 'The manager never shows it, so any change here needs it again.';

const thumbprint = (
  <Advanced>
    <Field path="certificateThumbprint" />
  </Advanced>
);

export function VcenterPanel(): ReactNode {
  return (
    <SettingsPanel
      resource={vcenterSettings}
      facts={({ ipAddress, userName }) => [
        ['Server', mono(ipAddress)],
        ['User name', userName],
      ]}
    >
      <Field path="ipAddress" first />
      <Field path="userName" />
      <Field path="password" help={ASKED_AGAIN} />
      {thumbprint}
    </SettingsPanel>
  );
}

export function SsoPanel(): ReactNode {
  return (
    <SettingsPanel
      resource={ssoSettings}
      facts={({ lookupServiceUrl, ssoAdminUserName, vsmSolutionName }) => [
        ['Lookup service', mono(lookupServiceUrl)],
        ['Administrator', ssoAdminUserName],
        ['Solution name', vsmSolutionName],
      ]}
    >
      <Field path="lookupServiceUrl" first placeholder="https://sso.example.com:7444/lookupservice/sdk" />
      <Field path="ssoAdminUserName" />
      <Field path="ssoAdminPassword" help={ASKED_AGAIN} />
      {thumbprint}
    </SettingsPanel>
  );
}

export function DnsPanel(): ReactNode {
  return (
    <SettingsPanel
      resource={dnsSettings}
      facts={({ primaryDns, secondaryDns, tertiaryDns }) => [
        ['Primary', mono(primaryDns)],
        ['Secondary', mono(secondaryDns)],
        ['Tertiary', mono(tertiaryDns)],
      ]}
    >
      <Field path="primaryDns" first />
      <Field path="secondaryDns" />
      <Field path="tertiaryDns" />
    </SettingsPanel>
  );
}

export function TimePanel(): ReactNode {
  return (
    <SettingsPanel
      resource={timeSettings}
      facts={({ ntpServer, zone, clock }) => [
        ['NTP server', mono(ntpServer)],
        ['Time zone', zone],
        ['Clock, in your zone', clock && formatTime(clock)],
      ]}
    >
      <Field path="ntpServer" first />
      <Field path="zone" suggestions={['UTC', ...Intl.supportedValuesOf('timeZone')]} />
    </SettingsPanel>
  );
}

export function SyslogPanel(): ReactNode {
  const review = useReview();
  const { title } = removeManagerSyslog;
  const stop = useResource(managerSyslog).data?.data.serverInfo && (
    <WriteButton
      area="managerSettings"
      variant="default"
      onClick={() => review({ title, verb: 'Stop sending', writes: [runAction(removeManagerSyslog, {})] })}
    >
      Stop sending
    </WriteButton>
  );

  return (
    <SettingsPanel
      resource={managerSyslog}
      moreActions={stop}
      facts={({ serverInfo }) => [['Events go to', serverInfo ? mono(serverInfo) : <None key="none">No server</None>]]}
    >
      <Field path="serverInfo" first placeholder="syslog.example.com:514" />
    </SettingsPanel>
  );
}
