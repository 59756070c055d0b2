import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

import { PARTS_HEADER, REPORT_ROUTE, reportQuerySchema } from '@parapet/model/resources/reports/review-report';

import { MANAGER_ROOT, type ApiRoute, type Feature } from '../http/api-route.ts';
import { parseInput } from '../http/problem.ts';
import { sheetRoutes } from '../spreadsheets/sheet-routes.ts';
import { buildReport } from './build-report.ts';
import { reportCsv, reportJson } from './data-formats.ts';
import { reportHtml } from './html-format.ts';

const WRITERS = { html: reportHtml, csv: reportCsv, json: reportJson };

const reportRoute: ApiRoute = {
  method: 'GET',
  path: MANAGER_ROOT + REPORT_ROUTE,
  summary: 'A review report for the manager, or for one datacenter, tenant or edge, as HTML, CSV or JSON',
  tag: 'firewall',
  access: 'account',
  query: reportQuerySchema.shape,
  replyType: 'text/html',
  async handle(call) {
    const { request, response } = call;
    // A misspelt filter must not quietly give a tenant the report of the whole manager.
    const query = parseInput(reportQuerySchema.strict(), request.query);
    const gone = new AbortController();
    response.once('close', () => gone.abort());
    const report = await buildReport(call, query, gone.signal);

    response.attachment(`firewall-review-${report.period.to}.${query.format}`);
    response.set({ [PARTS_HEADER]: String(report.partCount), 'X-Accel-Buffering': 'no' });
    const text = Readable.from(WRITERS[query.format](report), { highWaterMark: 1 });
    await pipeline(text, response).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
    });
  },
};

export const reportsFeature: Feature = { routes: () => [reportRoute, ...sheetRoutes] };
