import { Table, Text } from '@mantine/core';
import { edgeList } from '@parapet/model/resources/edges/edge-list';
import { REQUIREMENTS } from '@parapet/model/resources/reports/review-report';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Loaded } from '~/components/loaded.tsx';
import { Columns, Page, Panel } from '~/components/page.tsx';

import { ReportForm } from './report-form.tsx';

export default function ReportPage(): ReactNode {
  const edges = useResource(edgeList);

  return (
    <Page
      title="Review report"
      description="One file of evidence for a firewall review, read with your role and scope."
    >
      <Columns>
        <Panel title="New report">
          <Loaded query={edges} lines={5}>
            {({ data }) => <ReportForm edges={data} />}
          </Loaded>
        </Panel>
        <Panel title="What it holds">
          <Text size="sm">
            Rules with their objects expanded, findings, default policies, logging, weak VPN settings, certificates,
            accounts and data security results as they are now, and the changes in the period. It ties them to these
            requirements of PCI DSS 4.0 as evidence, and gives no verdict of compliance.
          </Text>
          <Table aria-label="PCI DSS requirements" fz="sm" data={{ body: Object.entries(REQUIREMENTS) }} />
        </Panel>
      </Columns>
    </Page>
  );
}
