import type { Params } from '@parapet/model/resource';
import { formatAddress, prefixLengthOf } from '@parapet/model/network/addresses';
import { addressChoices } from '@parapet/model/resources/edges/address-choices';
import { subnetOf, type Vnic } from '@parapet/model/resources/edges/vnic';
import { edgeIpsec } from '@parapet/model/resources/ipsec/ipsec';
import { ipsecFindings } from '@parapet/model/resources/ipsec/ipsec-findings';
import type { IpsecContext } from '@parapet/model/resources/ipsec/ipsec-rules';
import { usesGlobalKey, usesOwnKey, type Ipsec, type IpsecSite } from '@parapet/model/resources/ipsec/ipsec-schema';
import { useEffect, useRef, useState, type ReactNode } from 'react';

import { DocumentScope } from '~/components/forms/document-scope.tsx';
import { Field } from '~/components/forms/field.tsx';
import { Advanced, FieldRow, FieldSection } from '~/components/forms/layout.tsx';
import { listItem, NEW } from '~/components/forms/list-item.ts';
import type { Form } from '~/components/forms/use-form.ts';
import { DocumentDrawer, type Start } from '~/components/forms/write-drawers.tsx';
import { Notice, Sentences } from '~/components/notice.tsx';

import { CertificateFields } from './certificate-fields.tsx';
import { KeyField, UnusedKey } from './key-field.tsx';

function internalNetworks(vnics: readonly Vnic[]): string[] {
  const groups = vnics.filter(({ type }) => type !== 'uplink').flatMap(({ addressGroups }) => addressGroups);
  const networks = groups.flatMap((group) => {
    const subnet = subnetOf(group);
    return subnet ? `${formatAddress(subnet.first)}/${prefixLengthOf(group.subnetMask)}` : [];
  });
  return [...new Set(networks)];
}

/** A new site starts with the strongest choices, and the first one turns the service on. */
function start(ipsec: Ipsec, { vnics, enableFips }: IpsecContext, id: string): Start<Ipsec> | undefined {
  const localIp = addressChoices(vnics)[0]?.value ?? '';
  const defaults = { localIp, localId: localIp, dhGroup: 'dh5', authenticationMode: enableFips ? 'x.509' : 'psk' };
  return listItem(edgeIpsec, 'sites', id, defaults)({ ...ipsec, enabled: ipsec.enabled || ipsec.sites.length === 0 });
}

/** In a new site, an ID follows its address until someone gives it a value of its own. */
function useIdFollowsAddress(form: Form<Ipsec>, path: string, id: string, address: string, isNew: boolean): void {
  const last = useRef(address);
  useEffect(() => {
    if (isNew && id === last.current && address !== last.current) form.set(path, address);
    last.current = address;
  });
}

interface FieldsProps {
  form: Form<Ipsec>;
  site: IpsecSite;
  context: IpsecContext;
}

function SiteFields({ form, site, context }: FieldsProps): ReactNode {
  const index = form.values.sites.indexOf(site);
  const isNew = site.handle === undefined;
  const [wasOff] = useState(!form.values.enabled);
  const byKey = site.authenticationMode === 'psk';
  useIdFollowsAddress(form, `sites.${index}.localId`, site.localId, site.localIp, isNew);
  useIdFollowsAddress(form, `sites.${index}.peerId`, site.peerId, usesOwnKey(site) ? site.peerIp : '', isNew);

  const warnings = (kind: string): ReactNode => {
    const found = ipsecFindings(form.values, context).filter((one) => one.index === index && one.kind === kind);
    return (
      found.length > 0 && (
        <Notice tone="warn">
          <Sentences items={found.map(({ message }) => message)} />
        </Notice>
      )
    );
  };

  return (
    <>
      <FieldRow>
        <Field path="name" first />
        <Field path="description" />
      </FieldRow>

      <FieldRow>
        <FieldSection title="This edge">
          <Field path="localIp" help="Where the tunnels end on this edge." options={addressChoices(context.vnics)} />
          <Field path="localId" help={byKey ? undefined : 'The subject of its certificate.'} />
          <Field path="localSubnets" placeholder="10.0.0.0/24" suggestions={internalNetworks(context.vnics)} />
        </FieldSection>
        <FieldSection title="The far end">
          <Field path="peerIp" />
          <Field path="peerId" help={byKey ? 'How the peer names itself.' : 'The subject of its certificate.'} />
          <Field path="peerSubnets" placeholder="192.168.1.0/24" />
        </FieldSection>
      </FieldRow>
      {warnings('overlap')}

      <FieldSection title="Security">
        <FieldRow>
          <Field path="authenticationMode" />
          <Field path="encryptionAlgorithm" />
          <Field path="dhGroup" />
        </FieldRow>
        {usesOwnKey(site) ? (
          <KeyField path="psk" />
        ) : (
          <UnusedKey path="psk">The site has a key of its own, which it does not use.</UnusedKey>
        )}
        <DocumentScope>
          {usesGlobalKey(site) && <KeyField path="global.psk" />}
          {!byKey && <CertificateFields context={context} />}
        </DocumentScope>
        <Field path="enablePfs" />
        {warnings('fips')}
        {warnings('weak')}
      </FieldSection>

      <Advanced>
        <Field path="enabled" />
        <Field path="mtu" />
      </Advanced>
      {wasOff && (
        <DocumentScope>
          <Field path="enabled" label="Turn IPsec on for this edge" help="It is off, so no site is connected." />
        </DocumentScope>
      )}
    </>
  );
}

export function SiteDrawer({ params, id, onClose }: { params: Params; id: string; onClose(): void }): ReactNode {
  return (
    <DocumentDrawer
      wide
      resource={edgeIpsec}
      params={params}
      title={id === NEW ? 'Add site' : 'Edit site'}
      start={(ipsec, context) => start(ipsec, context, id)}
      onClose={onClose}
    >
      {(form, context, prefix) => {
        const site = form.values.sites.find((_, index) => prefix === `sites.${index}`);
        return site && <SiteFields form={form} site={site} context={context} />;
      }}
    </DocumentDrawer>
  );
}
