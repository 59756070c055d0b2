import { BYTE_ORDER_MARK, csvLines } from '@parapet/model/csv';
import type { ReportResource } from '@parapet/model/resource';
import {
  FILE_COLUMNS,
  violatingFiles,
  violatingFilesIn,
  type ViolatingFile,
} from '@parapet/model/resources/data-security/violations';

import { MANAGER_ROOT, type ApiRoute, type Feature } from '../http/api-route.ts';

/** The manager has a CSV of its own, but nothing is known of how it quotes the names that guests choose. */
function exportRoute(resource: ReportResource<ViolatingFile[]>): ApiRoute {
  return {
    method: 'GET',
    path: `${MANAGER_ROOT}${resource.route}/csv`,
    summary: `${resource.title}, as CSV`,
    tag: resource.area,
    access: 'account',
    replyType: 'text/csv',
    async handle({ manager, account, request, response }) {
      // A file cannot be marked stale, and every page is read before the first byte, so an export is whole or an error.
      const read = manager.reads.reader(account, { fresh: true });
      const files = await read(resource, { contextId: request.params.contextId?.toString() });

      const columns = Object.values(FILE_COLUMNS);
      const rows = [
        columns.map(({ header }) => header),
        ...files.map((file) => columns.map(({ value }) => value(file))),
      ];
      response.attachment('violating-files.csv').send(BYTE_ORDER_MARK + csvLines(rows));
    },
  };
}

export const dataSecurityFeature: Feature = { routes: () => [violatingFiles, violatingFilesIn].map(exportRoute) };
