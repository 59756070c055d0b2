import type { Params } from '@parapet/model/resource';
import { edgeIpsec } from '@parapet/model/resources/ipsec/ipsec';
import { siteName, type Ipsec, type IpsecSite } from '@parapet/model/resources/ipsec/ipsec-schema';
import type { SiteStatus } from '@parapet/model/resources/ipsec/ipsec-status';
import { ArrowDown, ArrowUp, Cable, Pencil, Power, Printer, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';

import { replaceDocument, type Version } from '~/api/writes.ts';
import { useSetSearch } from '~/components/location.ts';
import { useReview, type ReviewRequest } from '~/components/review/review.tsx';
import { explanationColumn, stateColumn } from '~/components/service-state.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';
import type { MenuAction } from '~/components/write-controls.tsx';

export interface SiteLine {
  site: IpsecSite;
  status: SiteStatus;
  warnings: string[];
}

function subnetColumn(id: 'localSubnets' | 'peerSubnets', header: string): Column<SiteLine> {
  return {
    id,
    header,
    width: 150,
    mono: true,
    value: ({ site }) => site[id].join(', '),
    cell: ({ site }) => site[id].map((subnet, index) => <div key={index}>{subnet}</div>),
  };
}

const columns: Column<SiteLine>[] = [
  {
    id: 'name',
    header: 'Site',
    share: 2.4,
    value: ({ site }) => siteName(site),
    cell: ({ site }) => <OpenLink search={{ site: site.peerId }}>{siteName(site)}</OpenLink>,
  },
  stateColumn(({ status }) => status.state),
  { id: 'peer', header: 'Peer', width: 136, mono: true, value: ({ site }) => site.peerIp },
  subnetColumn('localSubnets', 'Local subnets'),
  subnetColumn('peerSubnets', 'Peer subnets'),
  explanationColumn(({ status }) => status),
];

interface Props {
  params: Params;
  base: Version<Ipsec>;
  lines: SiteLine[];
}

export function SiteTable({ params, base, lines }: Props): ReactNode {
  const review = useReview();
  const setSearch = useSetSearch();

  const save = (title: string, sites: IpsecSite[], destroys?: ReviewRequest['destroys']): unknown => {
    // The manager does not run IPsec without a site.
    const data = { ...base.data, sites, enabled: base.data.enabled && sites.length > 0 };
    return review({ title, destroys, writes: [replaceDocument(edgeIpsec, params, base, data)] });
  };

  const actions = ({ site }: SiteLine): MenuAction[] => {
    const { sites } = base.data;
    const index = sites.indexOf(site);
    const name = siteName(site);
    const others = sites.toSpliced(index, 1);
    const moveTo = (place: number) => () => save(`Move ${name}`, others.toSpliced(place, 0, site));
    const turn = site.enabled ? 'Turn off' : 'Turn on';
    const consequence = 'The site is deleted for good. To keep it for later, turn it off instead.';

    return [
      { label: 'Edit', icon: Pencil, onClick: () => setSearch({ edit: site.handle }) },
      { label: 'Sheet for the far end', icon: Printer, onClick: () => setSearch({ sheet: site.peerId }) },
      {
        label: turn,
        icon: Power,
        onClick: () => save(`${turn} ${name}`, sites.with(index, { ...site, enabled: !site.enabled })),
      },
      { label: 'Move up', icon: ArrowUp, disabled: index === 0, onClick: moveTo(index - 1) },
      { label: 'Move down', icon: ArrowDown, disabled: index === others.length, onClick: moveTo(index + 1) },
      {
        label: 'Delete',
        icon: Trash2,
        danger: true,
        onClick: () => save(`Delete site ${name}`, others, { name, consequence }),
      },
    ];
  };

  return (
    <DataTable
      label="Sites"
      rows={lines}
      columns={columns}
      rowKey={({ site }) => site.handle ?? site.peerId}
      onOpen={({ site }) => setSearch({ site: site.peerId })}
      menu={{ area: 'vpn', actions }}
      empty={
        <EmptyState icon={Cable} title="No sites">
          A site joins networks behind this edge to networks behind another gateway, through encrypted tunnels.
        </EmptyState>
      }
    />
  );
}
