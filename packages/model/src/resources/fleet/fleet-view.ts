import * as z from 'zod';

import type { Readable } from '../../resource.ts';

/** An edge, or something else that a sweep reads. */
export interface Subject {
  id: string;
  name: string;
  tenant?: string | undefined;
  datacenter?: string | undefined;
  /** Why it is not even asked. */
  problem?: string | undefined;
}

export interface Subjects<List = unknown> {
  list: Readable<List>;
  of(list: List): Subject[];
  /** The parameter in which the view's source takes a subject's id. */
  param: string;
}

/** One read of an edge, made of every edge by the BFF's sweep. */
export interface FleetView<Data = unknown, Row = unknown> {
  title: string;
  /** Under `/api/v1/managers/{managerId}`. */
  route: string;
  /** Takes `edgeId`, and says who may read it. */
  source: Readable<Data>;
  /** What is swept in place of the edges. */
  subjects?: Subjects;
  /** Scopes in which a write makes every reading out of date. */
  outdatedBy?: readonly string[];
  row: z.ZodType<Row>;
  /** What to keep of one edge. The rows of thousands of edges stay in memory, so keep them small. */
  rows(data: Data): Row[];
  /** What becomes of a row while its edge cannot be read. By default it stays as it was. */
  whileUnknown?(row: Row, problem: string): Row;
  /** How soon an edge is read again while someone looks, if it has rows and if it has none. */
  refreshSeconds: { withRows: number; without: number };
}

const edgeFields = {
  id: z.string(),
  name: z.string(),
  tenant: z.string().optional(),
  datacenter: z.string().optional(),
  readAt: z.iso.datetime(),
  /** Why the edge could not be read. Any rows are from an earlier read. */
  problem: z.string().optional(),
};

export type FleetEdge<Row> = z.output<z.ZodObject<typeof edgeFields>> & { rows: Row[] };

export interface Fleet<Row> {
  /** How many edges the account can see, and how many of them have been tried since they last changed. */
  total: number;
  read: number;
  /** Only those with rows or a problem. */
  edges: FleetEdge<Row>[];
}

export function fleetSchema<Row>({ row }: Pick<FleetView<unknown, Row>, 'row'>): z.ZodType<Fleet<Row>> {
  return z.object({
    total: z.number(),
    read: z.number(),
    edges: z.array(z.object({ ...edgeFields, rows: z.array(row) })),
  });
}
