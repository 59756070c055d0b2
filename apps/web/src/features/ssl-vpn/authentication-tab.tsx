import { allServers, MAX_AUTH_SERVERS } from '@parapet/model/resources/ssl-vpn/authentication-rules';
import {
  describeAuthServer,
  SERVER_TYPES,
  type Authentication,
  type AuthServer,
} from '@parapet/model/resources/ssl-vpn/authentication-schemas';
import { sslVpnAuthentication } from '@parapet/model/resources/ssl-vpn/parts';
import { rsaFile } from '@parapet/model/resources/ssl-vpn/uploads';
import { ArrowDown, ArrowUp, Pencil, Plus, Trash2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';

import { useResource, type Read } from '~/api/resources.ts';
import { replaceDocument } from '~/api/writes.ts';
import { Facts } from '~/components/facts.tsx';
import { countOf } from '~/components/format.ts';
import { Field } from '~/components/forms/field.tsx';
import { NEW } from '~/components/forms/list-item.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Columns, Panel } from '~/components/page.tsx';
import { useReview, type ReviewRequest } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';
import { WriteButton, type MenuAction } from '~/components/write-controls.tsx';

import { SERVER_LISTS, type ServerList } from './auth-server-drawer.tsx';
import { stateColumn } from './collection-panel.tsx';
import { SettingsDrawer, SettingsPanel } from './settings-panel.tsx';
import { UploadButton } from './upload-dialog.tsx';
import { useEdgeParams } from './use-edge-params.ts';

const timing = { resource: sslVpnAuthentication, id: 'sign-in', title: 'Sign-in' };

function detailsOf(server: AuthServer): string | undefined {
  const { type, passwordPolicy, accountLockoutPolicy } = server;
  if (type === 'rsa') return `From ${server.sourceIp}`;
  if (type === 'radius') return countOf(server.retryCount ?? 3, 'retry', 'retries');
  if (type !== 'local') return `${server.enableSsl ? 'TLS' : 'No TLS'}, ${server.searchBase}`;

  return [
    passwordPolicy ? `Passwords of ${passwordPolicy.minLength} or more characters` : 'No password policy',
    accountLockoutPolicy ? `locked after ${countOf(accountLockoutPolicy.retryCount, 'failure')}` : 'never locked',
  ].join(', ');
}

function columnsFor(param: string): Column<AuthServer>[] {
  return [
    {
      id: 'name',
      header: 'Kind',
      value: describeAuthServer,
      cell: ({ handle, type }) => <OpenLink search={{ [param]: handle }}>{SERVER_TYPES[type]}</OpenLink>,
    },
    { id: 'address', header: 'Address', mono: true, value: ({ ip, port }) => [ip, port].filter(Boolean).join(':') },
    { id: 'details', header: 'Details', share: 5, value: detailsOf },
    stateColumn(({ enabled }) => enabled !== false),
  ];
}

function ServersPanel({ list, read }: { list: ServerList; read: Read<Authentication> }): ReactNode {
  const { field, param, noun, title, description, empty, max } = list;
  const params = useEdgeParams();
  const [, edit] = useSearchParam(param);
  const review = useReview();
  const columns = useMemo(() => columnsFor(param), [param]);
  const servers = read.data.passwordAuthentication[field];

  const save = (changed: AuthServer[], request: Omit<ReviewRequest, 'writes'>): unknown => {
    const data = { passwordAuthentication: { ...read.data.passwordAuthentication, [field]: changed } };
    return review({ ...request, writes: [replaceDocument(sslVpnAuthentication, params, read, data)] });
  };

  const actions = (server: AuthServer): MenuAction[] => {
    const name = describeAuthServer(server);
    const index = servers.indexOf(server);
    const others = servers.toSpliced(index, 1);
    const move = (to: number): unknown => save(others.toSpliced(to, 0, server), { title: `Move ${name}` });
    const destroys = { name, consequence: 'Its settings and any secret are deleted for good.' };
    const moves = [
      { label: 'Move up', icon: ArrowUp, disabled: index === 0, onClick: () => move(index - 1) },
      { label: 'Move down', icon: ArrowDown, disabled: index === others.length, onClick: () => move(index + 1) },
    ];

    return [
      { label: 'Edit', icon: Pencil, onClick: () => edit(server.handle) },
      ...(max > 1 ? moves : []),
      {
        label: 'Delete',
        icon: Trash2,
        danger: true,
        onClick: () => save(others, { title: `Delete ${name}`, destroys }),
      },
    ];
  };

  const full = allServers(read.data).length >= MAX_AUTH_SERVERS && `An edge takes at most ${MAX_AUTH_SERVERS} servers.`;
  const add = (
    <WriteButton area="vpn" variant="default" icon={Plus} unavailable={full} onClick={() => edit(NEW)}>
      Add {noun}
    </WriteButton>
  );

  return (
    <Panel title={title} description={description} actions={(max > 1 || servers.length === 0) && add}>
      <DataTable
        label={title}
        prefix={param}
        rows={servers}
        columns={columns}
        rowKey={({ handle = '' }) => handle}
        onOpen={({ handle }) => edit(handle)}
        menu={{ area: 'vpn', actions }}
        empty={<EmptyState title={empty} />}
      />
    </Panel>
  );
}

export function AuthenticationTab(): ReactNode {
  const authentication = useResource(sslVpnAuthentication, useEdgeParams());

  return (
    <>
      <Loaded query={authentication} lines={6}>
        {(read) => SERVER_LISTS.map((list) => <ServersPanel key={list.field} list={list} read={read} />)}
      </Loaded>

      <Columns>
        <SettingsPanel settings={timing}>
          {({ passwordAuthentication: { authenticationTimeout } }) => (
            <Facts items={[['Time to sign in', countOf(authenticationTimeout, 'minute')]]} />
          )}
        </SettingsPanel>
        <Panel
          title="RSA SecurID file"
          description="An RSA server needs the sdconf.rec file from its Authentication Manager first. The manager does not say whether it has one."
          actions={<UploadButton upload={rsaFile} />}
        />
      </Columns>

      <SettingsDrawer settings={timing}>
        <Field path="passwordAuthentication.authenticationTimeout" first />
      </SettingsDrawer>
    </>
  );
}
