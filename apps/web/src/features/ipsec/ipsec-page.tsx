import { edge } from '@parapet/model/resources/edges/edge';
import { edgeIpsec } from '@parapet/model/resources/ipsec/ipsec';
import { ipsecFindings } from '@parapet/model/resources/ipsec/ipsec-findings';
import { MAX_SITES, siteName } from '@parapet/model/resources/ipsec/ipsec-schema';
import { ipsecStatus, siteStatuses } from '@parapet/model/resources/ipsec/ipsec-status';
import { Plus, Settings2 } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { NEW } from '~/components/forms/list-item.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useRouteParam, useSearchValues, useSetSearch } from '~/components/location.ts';
import { Notice, Sentences } from '~/components/notice.tsx';
import { Page } from '~/components/page.tsx';
import { OnOff } from '~/components/status.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { FarEndSheet } from './far-end-sheet.tsx';
import { SettingsDrawer, SettingsPanel } from './ipsec-settings.tsx';
import { SiteDetails } from './site-details.tsx';
import { SiteDrawer } from './site-drawer.tsx';
import { SiteTable, type SiteLine } from './site-table.tsx';

const IpsecCharts = lazy(() => import('./ipsec-charts.tsx'));

const STATUS_POLL_MS = 10_000;

export default function IpsecPage(): ReactNode {
  const params = { edgeId: useRouteParam('edgeId') };
  const query = useResource(edgeIpsec, params);
  const statuses = useResource(ipsecStatus, params, { poll: STATUS_POLL_MS });
  const host = useResource(edge, params).data?.data;
  const search = useSearchValues();
  const setSearch = useSetSearch();

  const ipsec = query.data?.data;
  const findings = ipsec && host ? ipsecFindings(ipsec, host) : [];

  // The sites show at once, and never with a state that the appliance has stopped confirming.
  const silent = statuses.error?.message ?? (statuses.data?.stale && 'The manager or the edge has stopped answering.');
  const reported = silent ? undefined : statuses.data?.data;
  const unreported = ipsec ? siteStatuses(ipsec, { problem: silent || 'Asking the edge…' }) : [];
  const lines = unreported.flatMap((fallback, index): SiteLine[] => {
    const site = ipsec?.sites[index];
    const status = reported?.find(({ handle }) => handle === fallback.handle) ?? fallback;
    const warnings = findings.filter((finding) => finding.index === index).map(({ message }) => message);
    return site ? [{ site, status, warnings }] : [];
  });

  const detailed = lines.find(({ site }) => site.peerId === search.site);
  const printed = lines.find(({ site }) => site.peerId === search.sheet);
  const warnings = lines.flatMap((line) => line.warnings.map((message) => `${siteName(line.site)}: ${message}`));

  return (
    <Page
      title="IPsec VPN"
      badge={ipsec && <OnOff on={ipsec.enabled} filled />}
      actions={
        ipsec && (
          <>
            <WriteButton area="vpn" variant="default" icon={Settings2} onClick={() => setSearch({ settings: 'open' })}>
              Settings
            </WriteButton>
            <WriteButton
              area="vpn"
              icon={Plus}
              unavailable={ipsec.sites.length >= MAX_SITES && `An edge takes at most ${MAX_SITES} sites.`}
              onClick={() => setSearch({ edit: NEW })}
            >
              Add site
            </WriteButton>
          </>
        )
      }
    >
      <Loaded query={query} lines={6}>
        {(base) => (
          <>
            <SiteTable params={params} base={base} lines={lines} />
            {warnings.length > 0 && (
              <Notice tone="warn" title="Worth a look">
                <Sentences items={warnings} />
              </Notice>
            )}
            {lines.length > 0 && (
              <Suspense>
                <IpsecCharts edgeId={params.edgeId} />
              </Suspense>
            )}
            <SettingsPanel params={params} ipsec={base.data} />
          </>
        )}
      </Loaded>

      {detailed && <SiteDetails line={detailed} />}
      {printed && <FarEndSheet site={printed.site} onClose={() => setSearch({ sheet: undefined })} />}
      {search.edit && (
        <SiteDrawer key={search.edit} params={params} id={search.edit} onClose={() => setSearch({ edit: undefined })} />
      )}
      {search.settings && <SettingsDrawer params={params} onClose={() => setSearch({ settings: undefined })} />}
    </Page>
  );
}
