import { Button, Group } from '@mantine/core';
import type { Params } from '@parapet/model/resource';
import { edgeLoadBalancer } from '@parapet/model/resources/load-balancer/load-balancer';
import {
  DEFAULT_PORTS,
  PROTOCOLS,
  unusedPoolId,
  type Pool,
  type ServicePort,
} from '@parapet/model/resources/load-balancer/load-balancer-schema';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { Advanced, FieldRow, FieldSection, RepeatedFields } from '~/components/forms/layout.tsx';
import { listItem, NEW } from '~/components/forms/list-item.ts';
import { useField } from '~/components/forms/use-field.ts';
import { DocumentDrawer } from '~/components/forms/write-drawers.tsx';

import { ProtocolField, unusedProtocol } from './protocol-field.tsx';

const CHECKS: Record<string, ServicePort['healthCheck']> = {
  HTTP: { mode: 'HTTP', uri: '/' },
  HTTPS: { mode: 'SSL' },
  TCP: { mode: 'TCP' },
};

function newService(protocol: string): ServicePort {
  return { protocol, algorithm: 'ROUND_ROBIN', port: DEFAULT_PORTS[protocol], healthCheck: { ...CHECKS[protocol] } };
}

function ServiceFields({ service }: { service: ServicePort | undefined }): ReactNode {
  return (
    <>
      <FieldRow>
        <ProtocolField fresh={newService} />
        <Field path="port" />
        <Field path="algorithm" />
      </FieldRow>
      <Advanced title="Health check">
        <FieldRow>
          <Field path="healthCheck.mode" />
          <Field path="healthCheck.uri" placeholder="/" disabled={service?.healthCheck.mode !== 'HTTP'} />
          <Field path="healthCheckPort" help="" placeholder="The same port" />
        </FieldRow>
        <FieldRow>
          <Field path="healthCheck.interval" placeholder="5" />
          <Field path="healthCheck.timeout" placeholder="15" />
          <Field path="healthCheck.healthThreshold" placeholder="2" />
          <Field path="healthCheck.unHealthThreshold" placeholder="3" />
        </FieldRow>
      </Advanced>
    </>
  );
}

function MemberFields({ pool, index }: { pool: Pool; index: number }): ReactNode {
  const own = pool.member[index]?.servicePort ?? [];
  const served = pool.servicePort.map(({ protocol }) => protocol);
  const { set } = useField('servicePort');
  const create = (): object => ({ protocol: unusedProtocol(own, served), healthCheck: {} });

  return (
    <>
      <Group align="flex-start" gap="sm" grow>
        <Field path="ipAddress" />
        <Field path="weight" help="" />
        {own.length === 0 && (
          <Button variant="subtle" mt={22} onClick={() => set([create()])}>
            Use other ports
          </Button>
        )}
      </Group>
      {own.length > 0 && (
        <RepeatedFields path="servicePort" max={served.length} create={create}>
          <FieldRow>
            <Field path="protocol" options={served.map((value) => ({ value, label: value }))} />
            <Field path="port" />
            <Field path="healthCheckPort" label="Check port" help="" />
            <Field path="healthCheck.interval" label="Check interval" />
          </FieldRow>
        </RepeatedFields>
      )}
    </>
  );
}

export function PoolDrawer({ params, id, onClose }: { params: Params; id: string; onClose(): void }): ReactNode {
  return (
    <DocumentDrawer
      wide
      resource={edgeLoadBalancer}
      params={params}
      title={id === NEW ? 'Add pool' : 'Edit pool'}
      start={(config) => {
        const defaults: Partial<Pool> = {
          id: unusedPoolId(config),
          servicePort: [newService('HTTP')],
          member: [{ ipAddress: '', weight: 1, servicePort: [] }],
        };
        return listItem(edgeLoadBalancer, 'pool', id, defaults)(config);
      }}
      onClose={onClose}
    >
      {({ values }, _, prefix) => {
        const pool = values.pool.find((__, index) => prefix === `pool.${index}`);
        return (
          pool && (
            <>
              <FieldRow>
                <Field path="name" first />
                <Field path="description" />
              </FieldRow>
              <FieldSection title="Services">
                <RepeatedFields
                  path="servicePort"
                  max={Object.keys(PROTOCOLS).length}
                  create={() => newService(unusedProtocol(pool.servicePort, Object.keys(PROTOCOLS)))}
                >
                  {(index) => <ServiceFields service={pool.servicePort[index]} />}
                </RepeatedFields>
              </FieldSection>
              <FieldSection title="Members">
                <span className="muted">Weight is a member's share of new sessions. With 0 it gets none.</span>
                <RepeatedFields path="member">{(index) => <MemberFields pool={pool} index={index} />}</RepeatedFields>
              </FieldSection>
            </>
          )
        );
      }}
    </DocumentDrawer>
  );
}
