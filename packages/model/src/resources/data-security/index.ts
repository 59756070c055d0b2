import type { Resource } from '../../resource.ts';
import { customClassifications, excludableAreas, excludedGroups, includedGroups, regulations } from './catalogues.ts';
import { publishedPolicy, savedPolicy } from './policy.ts';
import { publishPolicy } from './publish.ts';
import { scanDetails, scanDetailsText } from './scan-details.ts';
import { completedScans, controlScan, scanPolicy, scanStatus, scanVmCount, scanVms } from './scans.ts';
import { violatingFiles, violatingFilesIn, violationCounts, violationCountsIn } from './violations.ts';

export const dataSecurityResources: Resource[] = [
  savedPolicy,
  publishedPolicy,
  publishPolicy,
  regulations,
  customClassifications,
  excludableAreas,
  includedGroups,
  excludedGroups,
  scanStatus,
  controlScan,
  scanVms,
  scanVmCount,
  completedScans,
  scanPolicy,
  scanDetails,
  scanDetailsText,
  violationCounts,
  violationCountsIn,
  violatingFiles,
  violatingFilesIn,
];
