import type { Feature } from '../http/api-route.ts';
import { sheetRoutes } from '../spreadsheets/sheet-routes.ts';

export const reportsFeature: Feature = { routes: () => sheetRoutes };
