import { Switch } from '@mantine/core';
import type { Params } from '@parapet/model/resource';
import { addressChoices } from '@parapet/model/resources/edges/address-choices';
import { edgeLoadBalancer } from '@parapet/model/resources/load-balancer/load-balancer';
import {
  DEFAULT_PORTS,
  PERSISTENCE_BY_PROTOCOL,
  PROTOCOLS,
  type ApplicationProfile,
  type LoadBalancer,
} from '@parapet/model/resources/load-balancer/load-balancer-schema';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { Advanced, FieldRow, FieldSection, RepeatedFields } from '~/components/forms/layout.tsx';
import { listItem, NEW } from '~/components/forms/list-item.ts';
import { useField } from '~/components/forms/use-field.ts';
import { useSwitchedGroup } from '~/components/forms/use-switched-group.ts';
import { DocumentDrawer, type Start } from '~/components/forms/write-drawers.tsx';

import { ProtocolField, unusedProtocol } from './protocol-field.tsx';

const COOKIE = { method: 'COOKIE', cookieName: 'SERVERID', cookieMode: 'INSERT' };

function newProfile(protocol: string): ApplicationProfile {
  return { protocol, port: DEFAULT_PORTS[protocol] };
}

function PersistenceFields({ method }: { method: string }): ReactNode {
  const { value, set } = useField('persistence');
  const byCookie = method === 'COOKIE';
  const turn = useSwitchedGroup(value, set, byCookie ? COOKIE : { method });

  return (
    <>
      <Switch
        label={`Keep each client on one member, by ${byCookie ? 'cookie' : 'SSL session ID'}`}
        checked={value !== undefined}
        onChange={({ currentTarget }) => turn(currentTarget.checked)}
      />
      {value !== undefined && byCookie && (
        <FieldRow>
          <Field path="persistence.cookieName" />
          <Field path="persistence.cookieMode" />
        </FieldRow>
      )}
    </>
  );
}

function ProfileFields({ protocol = '' }: { protocol: string | undefined }): ReactNode {
  const method = PERSISTENCE_BY_PROTOCOL[protocol];
  return (
    <>
      <FieldRow>
        <ProtocolField fresh={newProfile} />
        <Field path="port" />
      </FieldRow>
      {method && <PersistenceFields key={method} method={method} />}
    </>
  );
}

/** A new virtual server starts on a pool that has none yet, and the first one turns the service on. */
function start(config: LoadBalancer, id: string): Start<LoadBalancer> | undefined {
  const { pool: pools, virtualServer: servers, enabled } = config;
  const pool = pools.find((candidate) => servers.every((server) => server.pool.id !== candidate.id)) ?? pools[0];
  const defaults = {
    pool: { id: pool?.id ?? '' },
    applicationProfile: pool?.servicePort.map(({ protocol }) => newProfile(protocol)) ?? [],
  };
  return listItem(
    edgeLoadBalancer,
    'virtualServer',
    id,
    defaults,
  )({ ...config, enabled: enabled || servers.length === 0 });
}

export function VirtualServerDrawer({
  params,
  id,
  onClose,
}: {
  params: Params;
  id: string;
  onClose(): void;
}): ReactNode {
  return (
    <DocumentDrawer
      resource={edgeLoadBalancer}
      params={params}
      title={id === NEW ? 'Add virtual server' : 'Edit virtual server'}
      start={(config) => start(config, id)}
      onClose={onClose}
    >
      {({ values }, { vnics }, prefix) => {
        const server = values.virtualServer.find((_, index) => prefix === `virtualServer.${index}`);
        const profiles = server?.applicationProfile ?? [];
        const pool = values.pool.find((candidate) => candidate.id === server?.pool.id);
        const served = pool?.servicePort.map(({ protocol }) => protocol) ?? [];

        return (
          <>
            <Field path="name" first />
            <Field path="description" />
            <Field
              path="ipAddress"
              help="One of this edge's addresses, which clients connect to."
              options={addressChoices(vnics)}
            />
            <Field
              path="pool.id"
              help={pool && `It serves ${served.join(' and ')}.`}
              options={values.pool.map((entry) => ({ value: entry.id, label: entry.name }))}
            />
            <Field path="enabled" />
            <FieldSection title="Profiles">
              <RepeatedFields
                path="applicationProfile"
                max={Object.keys(PROTOCOLS).length}
                create={() => newProfile(unusedProtocol(profiles, served))}
              >
                {(index) => <ProfileFields protocol={profiles[index]?.protocol} />}
              </RepeatedFields>
            </FieldSection>
            <Advanced>
              <Field path="logging.enable" />
              <Field path="logging.logLevel" />
            </Advanced>
          </>
        );
      }}
    </DocumentDrawer>
  );
}
