import type { Vnic } from '@parapet/model/resources/edges/vnic';
import { vnicAt } from '@parapet/model/resources/edges/vnic-reference';
import { edgeRouting } from '@parapet/model/resources/routing/routing';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';
import { Advanced } from '~/components/forms/layout.tsx';
import { listItem, NEW } from '~/components/forms/list-item.ts';
import { useField } from '~/components/forms/use-field.ts';
import { VnicField } from '~/components/forms/vnic-field.tsx';
import { DocumentDrawer } from '~/components/forms/write-drawers.tsx';

interface Props {
  edgeId: string;
  onClose(): void;
}

function firstUplink(vnics: readonly Vnic[]): number | undefined {
  return vnics.find(({ type, isConnected }) => type === 'uplink' && isConnected)?.index;
}

function InterfaceFields({ vnics }: { vnics: readonly Vnic[] }): ReactNode {
  const vnic = vnicAt(vnics, Number(useField('vnic').value));
  return (
    <>
      <VnicField path="vnic" vnics={vnics} />
      <Advanced>
        <Field path="mtu" placeholder={vnic?.mtu.toString()} />
      </Advanced>
    </>
  );
}

export function DefaultRouteDrawer({ edgeId, onClose }: Props): ReactNode {
  return (
    <DocumentDrawer
      resource={edgeRouting}
      params={{ edgeId }}
      title="Edit default route"
      start={(routing, { vnics }) => ({
        values: { ...routing, defaultRoute: routing.defaultRoute ?? { vnic: firstUplink(vnics), gatewayAddress: '' } },
        at: 'defaultRoute',
      })}
      onClose={onClose}
    >
      {(_, { vnics }) => (
        <>
          <Field path="gatewayAddress" first />
          <InterfaceFields vnics={vnics} />
        </>
      )}
    </DocumentDrawer>
  );
}

/** Routes have no id, so `route` is its network or its place in the list. */
export function StaticRouteDrawer({ edgeId, route, onClose }: Props & { route: string }): ReactNode {
  return (
    <DocumentDrawer
      resource={edgeRouting}
      params={{ edgeId }}
      title={route === NEW ? 'Add route' : 'Edit route'}
      start={(routing, { vnics }) =>
        listItem(edgeRouting, 'staticRoutes', route, { vnic: firstUplink(vnics) })(routing)
      }
      onClose={onClose}
    >
      {(_, { vnics }) => (
        <>
          <Field path="network" placeholder="10.20.0.0/16" first />
          <Field path="nextHop" />
          <InterfaceFields vnics={vnics} />
        </>
      )}
    </DocumentDrawer>
  );
}
