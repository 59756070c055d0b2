import { Group } from '@mantine/core';
import type { ServiceRow } from '@parapet/model/resources/fleet/fleet-services';
import type { FleetEdge, FleetView } from '@parapet/model/resources/fleet/fleet-view';
import { SERVICE_STATES } from '@parapet/model/resources/fleet/service-state';
import { useNavigate } from '@tanstack/react-router';
import { useMemo, type ReactNode } from 'react';

import { useFleet } from '~/api/use-fleet.ts';
import { EdgeLink } from '~/components/edge-link.tsx';
import { None } from '~/components/facts.tsx';
import { FleetProgress } from '~/components/fleet-progress.tsx';
import { formatNumber } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useManagerPath } from '~/components/location.ts';
import { Page } from '~/components/page.tsx';
import { explanationColumn, stateColumn, StateLabel } from '~/components/service-state.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';

/** A service on an edge, or without `service` an edge that could not be read. */
export interface Line<Row> extends Omit<ServiceRow, 'name'> {
  key: string;
  edge: FleetEdge<Row>;
  service?: Row;
}

export interface ServiceListing<Row> {
  title: string;
  view: Pick<FleetView<unknown, Row>, 'route' | 'row'>;
  /** The header of the first column, and the name of the table. */
  noun: string;
  plural: string;
  /** The edge's page, and what to put in its address to show a service. */
  page: string;
  search(service: Row): Record<string, string | undefined>;
  /** Those between the edge and the details. */
  columns: Column<Line<Row>>[];
}

function linesOf<Row extends ServiceRow>(edge: FleetEdge<Row>): Line<Row>[] {
  if (edge.rows.length === 0) return [{ key: edge.id, edge, state: 'unknown', explanation: edge.problem ?? '' }];
  return edge.rows.map((service, index) => {
    const { state, explanation } = service;
    return { key: `${edge.id} ${index}`, edge, service, state, explanation };
  });
}

function columnsOf<Row extends ServiceRow>({ noun, page, search, columns }: ServiceListing<Row>): Column<Line<Row>>[] {
  return [
    {
      id: 'name',
      header: noun,
      share: 2.3,
      value: ({ service }) => service?.name,
      cell: ({ edge, service }) =>
        service ? (
          <EdgeLink id={edge.id} name={service.name} page={page} search={search(service)} />
        ) : (
          <None>Not read</None>
        ),
    },
    stateColumn(({ state }) => state),
    {
      id: 'edge',
      header: 'Edge',
      share: 2.3,
      value: ({ edge }) => edge.name,
      searchText: ({ edge }) => `${edge.id} ${edge.datacenter ?? ''}`,
      cell: ({ edge }) => <EdgeLink id={edge.id} name={edge.name} page={page} />,
    },
    { id: 'tenant', header: 'Tenant', share: 1.6, facet: true, value: ({ edge }) => edge.tenant },
    ...columns,
    explanationColumn((line) => line),
  ];
}

function Tally({ lines }: { lines: readonly Pick<ServiceRow, 'state'>[] }): ReactNode {
  return (
    <Group gap={6} className="figure">
      {SERVICE_STATES.map((state) => {
        const count = lines.filter((line) => line.state === state).length;
        return (
          count > 0 && (
            <StateLabel key={state} state={state} filled>
              {formatNumber(count)} {state}
            </StateLabel>
          )
        );
      })}
    </Group>
  );
}

/** One kind of service across every edge, failures first. */
export function ServiceList<Row extends ServiceRow>({ listing }: { listing: ServiceListing<Row> }): ReactNode {
  const { title, plural, page, search } = listing;
  const fleet = useFleet(listing.view);
  const navigate = useNavigate();
  const pathTo = useManagerPath();

  const edges = fleet.query.data?.data.edges;
  const lines = useMemo(() => edges?.flatMap(linesOf) ?? [], [edges]);
  const columns = useMemo(() => columnsOf(listing), [listing]);

  return (
    <Page fill title={title} badge={<Tally lines={lines} />} actions={<FleetProgress fleet={fleet} />}>
      <Loaded query={fleet.query} lines={12}>
        {({ data }) => (
          <DataTable
            fill
            label={plural}
            rows={lines}
            columns={columns}
            rowKey={({ key }) => key}
            defaultSort="state"
            onOpen={({ edge, service }) =>
              navigate({ to: pathTo('edges', edge.id, page), search: service ? search(service) : {} })
            }
            empty={
              data.read < data.total ? (
                <EmptyState title="None so far">Parapet is still reading edges.</EmptyState>
              ) : (
                <EmptyState title={`No ${plural.toLowerCase()}`}>Open an edge to add the first.</EmptyState>
              )
            }
          />
        )}
      </Loaded>
    </Page>
  );
}
