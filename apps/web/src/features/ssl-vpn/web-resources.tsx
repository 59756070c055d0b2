import type { WebResource } from '@parapet/model/resources/ssl-vpn/network-schemas';
import { sslVpnWebResources } from '@parapet/model/resources/ssl-vpn/parts';
import type { ConfigContext } from '@parapet/model/resources/ssl-vpn/ssl-vpn';
import type { ReactNode } from 'react';

import { Field } from '~/components/forms/field.tsx';

import {
  CollectionDrawer,
  CollectionPanel,
  descriptionColumn,
  stateColumn,
  type Listing,
} from './collection-panel.tsx';
import { OptionalGroup } from './optional-group.tsx';

const webResources: Listing<WebResource, ConfigContext> = {
  resource: sslVpnWebResources,
  param: 'resource',
  noun: 'web resource',
  description: 'Internal sites that users open from the portal, with no client installed.',
  name: { header: 'Name', value: ({ name }) => name },
  columns: [
    { id: 'url', header: 'URL', mono: true, share: 4, value: ({ url }) => url },
    descriptionColumn,
    stateColumn(({ enabled }) => enabled),
  ],
  consequence: 'The link disappears from the portal.',
};

export function WebResourcesPanel(): ReactNode {
  return (
    <>
      <CollectionPanel listing={webResources} />
      <CollectionDrawer listing={webResources}>
        <Field path="name" first />
        <Field path="url" placeholder="https://intranet.example.com/" />
        <Field path="description" />
        <OptionalGroup path="method">
          <Field path="name" />
          <Field path="data" />
        </OptionalGroup>
        <Field path="enabled" />
      </CollectionDrawer>
    </>
  );
}
