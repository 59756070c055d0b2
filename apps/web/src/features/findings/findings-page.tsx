import { Group, Stack } from '@mantine/core';
import { SEVERITIES } from '@parapet/policy/findings';
import { fleetFindings, type FleetFindings, type NamedFinding } from '@parapet/policy/fleet-findings';
import { ShieldCheck } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';

import { useFleet } from '~/api/use-fleet.ts';
import { FindingCard, SeverityMark } from '~/components/analysis/finding-card.tsx';
import { Facts } from '~/components/facts.tsx';
import { FleetProgress } from '~/components/fleet-progress.tsx';
import { formatNumber, formatTime } from '~/components/format.ts';
import { SidePanel } from '~/components/forms/form-drawer.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import { Page } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';
import { DataTable } from '~/components/table/data-table.tsx';

import { findingColumns, PlaceLink } from './finding-columns.tsx';
import { firewallOf, linesOf, type Line } from './finding-lines.ts';

function Tally({ lines }: { lines: readonly Line[] }): ReactNode {
  const unchecked = lines.filter(({ finding, place }) => !finding && place.status !== 'complete').length;

  return (
    <Group gap={6} className="figure">
      {SEVERITIES.map((severity) => {
        const count = lines.filter(({ finding }) => finding?.severity === severity).length;
        return (
          count > 0 && (
            <SeverityMark key={severity} severity={severity}>
              {formatNumber(count)} {severity === 'info' ? 'undetermined' : severity}
            </SeverityMark>
          )
        );
      })}
      {unchecked > 0 && <SeverityMark severity="info">{formatNumber(unchecked)} not analysed</SeverityMark>}
    </Group>
  );
}

function LineDrawer({ line, onClose }: { line: Line; onClose(): void }): ReactNode {
  const { place, finding, label, message } = line;

  return (
    <SidePanel title={`${label} in ${place.name}`} onClose={onClose}>
      <Stack gap="md">
        {finding ? (
          <FindingCard finding={finding} firewall={firewallOf(line)} withRule />
        ) : (
          <Notice tone="warn">{message}</Notice>
        )}
        {finding && place.problem && <Notice tone="warn">{place.problem} This is from an earlier reading.</Notice>}
        <Facts
          items={[
            ['Where', <PlaceLink key="place" line={line} />],
            ['Tenant', place.tenant],
            ['Datacenter', place.datacenter],
            ['Read', formatTime(place.readAt)],
          ]}
        />
      </Stack>
    </SidePanel>
  );
}

export default function FindingsPage(): ReactNode {
  const fleet = useFleet<NamedFinding, FleetFindings>(fleetFindings);
  const [openKey, open] = useSearchParam('finding');

  const found = fleet.query.data?.data;
  const lines = useMemo(() => (found ? linesOf(found) : []), [found]);
  const opened = lines.find(({ key }) => key === openKey);

  return (
    <Page
      fill
      title="Findings"
      badge={<Tally lines={lines} />}
      description="In the published rules of every edge and App firewall context, and in their objects."
      actions={<FleetProgress fleet={fleet} noun="firewall" />}
    >
      <Loaded query={fleet.query} lines={12}>
        {({ data }) => (
          <DataTable
            fill
            label="Findings"
            rows={lines}
            columns={findingColumns}
            rowKey={({ key }) => key}
            defaultSort="severity"
            onOpen={({ key }) => open(key)}
            empty={
              data.read < data.total ? (
                <EmptyState title="None so far">Parapet is still analysing firewalls.</EmptyState>
              ) : (
                <EmptyState icon={ShieldCheck} title="No findings">
                  Every firewall that your account can see has been analysed.
                </EmptyState>
              )
            }
          />
        )}
      </Loaded>
      {opened && <LineDrawer line={opened} onClose={() => open(undefined)} />}
    </Page>
  );
}
