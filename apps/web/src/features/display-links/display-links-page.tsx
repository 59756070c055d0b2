import { JOURNAL_SCOPE } from '@parapet/model/api';
import { currentTime } from '@parapet/model/clock';
import { DISPLAY_LINKS_ROUTE, type DisplayLink } from '@parapet/model/resources/display-links/display-link';
import { Ban, Plus, Tv } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { managerUrl } from '~/api/request.ts';
import { useRead } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { formatRelative, formatTime } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { OpenWallButton } from '~/components/open-wall-button.tsx';
import { Page } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';
import { Status } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { NewLinkDrawer } from './new-link-drawer.tsx';
import { RevokeDialog } from './revoke-dialog.tsx';

function expiry({ expiresAt }: DisplayLink): ReactNode {
  if (!expiresAt) return <span className="muted">Never</span>;
  return Date.parse(expiresAt) > currentTime() ? formatTime(expiresAt) : <Status tone="warn">Expired</Status>;
}

const columns: Column<DisplayLink>[] = [
  { id: 'name', header: 'Name', share: 3, value: (link) => link.name },
  { id: 'addresses', header: 'Internal addresses', value: (link) => (link.showAddresses ? 'Shown' : 'Hidden') },
  {
    id: 'seen',
    header: 'Last in use',
    value: (link) => link.lastSeenAt,
    cell: ({ lastSeenAt }) => (lastSeenAt ? formatRelative(lastSeenAt) : <span className="muted">Never</span>),
  },
  { id: 'by', header: 'Created by', value: (link) => link.createdBy },
  {
    id: 'created',
    header: 'Created',
    width: 180,
    value: (link) => link.createdAt,
    cell: (link) => formatTime(link.createdAt),
  },
  { id: 'expires', header: 'Expires', width: 180, value: (link) => link.expiresAt, cell: expiry },
];

export default function DisplayLinksPage(): ReactNode {
  const url = managerUrl(useSession().managerId, DISPLAY_LINKS_ROUTE);
  const links = useRead<DisplayLink[]>(url, [JOURNAL_SCOPE]);
  const [creating, setCreating] = useSearchParam('new');
  const [revoking, setRevoking] = useState<DisplayLink>();

  return (
    <Page
      fill
      title="Display links"
      description="A link lets one screen show the wall without a sign-in, until it expires or you revoke it. It opens nothing else."
      actions={
        <>
          <OpenWallButton />
          <WriteButton area="displayLinks" icon={Plus} onClick={() => setCreating('link')}>
            Create link
          </WriteButton>
        </>
      }
    >
      <Loaded query={links}>
        {({ data }) => (
          <DataTable
            fill
            label="Display links"
            rows={data}
            columns={columns}
            rowKey={(link) => link.id}
            menu={{
              area: 'displayLinks',
              evenIfReadOnly: true,
              actions: (link) => [{ label: 'Revoke', icon: Ban, danger: true, onClick: () => setRevoking(link) }],
            }}
            empty={
              <EmptyState icon={Tv} title="No display links">
                Give each screen its own, so that it can be revoked alone.
              </EmptyState>
            }
          />
        )}
      </Loaded>
      {creating && <NewLinkDrawer url={url} onClose={() => setCreating(undefined)} />}
      {revoking && <RevokeDialog url={url} link={revoking} onClose={() => setRevoking(undefined)} />}
    </Page>
  );
}
