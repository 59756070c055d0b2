import { Group } from '@mantine/core';
import { SERVICE_STATES, type ServiceState } from '@parapet/model/resources/fleet/service-state';
import {
  ALGORITHMS,
  PERSISTENCE_METHODS,
  type LoadBalancer,
} from '@parapet/model/resources/load-balancer/load-balancer-schema';
import type {
  LoadBalancerStatus,
  MemberStatus,
  PoolStatus,
  VirtualServerStatus,
} from '@parapet/model/resources/load-balancer/load-balancer-status';
import { useEffect, useRef, type ReactNode } from 'react';

import { Mono, None } from '~/components/facts.tsx';
import { countOf } from '~/components/format.ts';
import { useSearchParam } from '~/components/location.ts';
import { STATE_LOOKS, StateLabel } from '~/components/service-state.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';
import { ActionMenu } from '~/components/write-controls.tsx';

import classes from './diagram.module.css';
import type { EntryActions } from './use-entry-actions.ts';

interface Shared {
  config: LoadBalancer | undefined;
  actions: EntryActions;
}

function sessionsText(sessions: number | undefined): string | undefined {
  return sessions === undefined ? undefined : countOf(sessions, 'session');
}

function Detail({ parts }: { parts: (string | false | undefined)[] }): ReactNode {
  return <div className={classes.detail}>{parts.filter(Boolean).join(' · ')}</div>;
}

function Headline({ state, menu, children }: { state: ServiceState; menu: ReactNode; children: ReactNode }): ReactNode {
  return (
    <Group gap={6} wrap="nowrap" mih={26}>
      <span className={classes.name}>{children}</span>
      <StateLabel state={state} />
      {menu}
    </Group>
  );
}

function ServerNode({ server, config, actions }: Shared & { server: VirtualServerStatus }): ReactNode {
  const { id, name, ipAddress, state, explanation, ports, sessions } = server;
  const profiles = config?.virtualServer.find((candidate) => candidate.id === id)?.applicationProfile;
  const shown = useSearchParam('show')[0] === id;
  const element = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (shown) element.current?.scrollIntoView({ block: 'nearest' });
  }, [shown]);

  return (
    <li ref={element} aria-label={name} data-tone={STATE_LOOKS[state].tone}>
      <div className={classes.node} data-shown={shown || undefined}>
        <Headline state={state} menu={<ActionMenu area="loadBalancer" subject={name} actions={actions.ofServer(id)} />}>
          <OpenLink search={{ server: id }}>{name}</OpenLink>
        </Headline>
        <Mono>{ipAddress}</Mono>
        {ports.map(({ protocol, port }) => {
          const method = profiles?.find((profile) => profile.protocol === protocol)?.persistence?.method;
          return (
            <Detail key={protocol} parts={[`${protocol} ${port}`, method && (PERSISTENCE_METHODS[method] ?? method)]} />
          );
        })}
        <Detail parts={[sessionsText(sessions)]} />
        {state !== 'up' && <div className={classes.explanation}>{explanation}</div>}
      </div>
    </li>
  );
}

function PoolNode({ pool: { id, name, state }, config, actions }: Shared & { pool: PoolStatus }): ReactNode {
  const menu = <ActionMenu area="loadBalancer" subject={`pool ${name}`} actions={actions.ofPool(id)} />;
  return (
    <div className={classes.pool} data-tone={STATE_LOOKS[state].tone}>
      <div className={classes.node}>
        <Headline state={state} menu={menu}>
          <OpenLink search={{ pool: id }}>{name}</OpenLink>
        </Headline>
        {config?.pool
          .find((pool) => pool.id === id)
          ?.servicePort.map(({ protocol, algorithm, healthCheck: { mode, uri } }) => (
            <Detail
              key={protocol}
              parts={[
                protocol,
                ALGORITHMS[algorithm] ?? algorithm,
                mode && `checks ${(mode === 'HTTP' && uri) || mode}`,
              ]}
            />
          ))}
      </div>
    </div>
  );
}

function MemberNode({ member: { ipAddress, weight, state, sessions, ports } }: { member: MemberStatus }): ReactNode {
  const failing = state === 'degraded' && ports.filter((port) => port.state === 'down').map((port) => port.protocol);
  return (
    <li aria-label={ipAddress} data-tone={STATE_LOOKS[state].tone}>
      <div className={`${classes.node} ${classes.member}`}>
        <Mono>
          {ipAddress}:{ports.map(({ port }) => port).join(',')}
        </Mono>
        <Detail parts={[weight !== 1 && `weight ${weight}`, sessionsText(sessions)]} />
        <StateLabel state={state}>{failing ? `${failing.join(', ')} down` : undefined}</StateLabel>
      </div>
    </li>
  );
}

/** Each pool, with the virtual servers that lead to it and the members that it leads to. Trouble comes first. */
export function Diagram({ status, ...shared }: Shared & { status: LoadBalancerStatus }): ReactNode {
  const { virtualServers, pools } = status;
  const branches = [...new Set([...pools.map(({ id }) => id), ...virtualServers.map(({ poolId }) => poolId)])]
    .map((id) => {
      const servers = virtualServers.filter(({ poolId }) => poolId === id);
      const rank = Math.min(SERVICE_STATES.length, ...servers.map(({ state }) => SERVICE_STATES.indexOf(state)));
      return { id, pool: pools.find((pool) => pool.id === id), servers, rank };
    })
    .toSorted((a, b) => a.rank - b.rank);

  return (
    <div className={classes.diagram}>
      <div className={`${classes.branch} ${classes.headings}`} aria-hidden>
        <span>Virtual server</span>
        <span>Pool</span>
        <span>Members</span>
      </div>
      {branches.map(({ id, pool, servers }) => (
        <section key={id} className={classes.branch} aria-label={pool ? `Pool ${pool.name}` : 'Without a pool'}>
          {servers.length > 0 ? (
            <ul className={classes.servers} aria-label="Virtual servers">
              {servers.map((server) => (
                <ServerNode key={server.id} server={server} {...shared} />
              ))}
            </ul>
          ) : (
            <None>No virtual server uses this pool</None>
          )}
          {pool ? <PoolNode pool={pool} {...shared} /> : <None>No pool</None>}
          {pool && pool.members.length > 0 ? (
            <ul className={classes.members} aria-label="Members">
              {pool.members.map((member) => (
                <MemberNode key={member.ipAddress} member={member} />
              ))}
            </ul>
          ) : (
            <None>No members</None>
          )}
        </section>
      ))}
    </div>
  );
}
