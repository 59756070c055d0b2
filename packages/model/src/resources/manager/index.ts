import type { Resource } from '../../resource.ts';
import { managerJob, managerJobs } from './jobs.ts';
import { managerAuditLog, systemEvents } from './logs.ts';
import {
  dnsSettings,
  managerSyslog,
  removeManagerSyslog,
  ssoSettings,
  timeSettings,
  vcenterSettings,
} from './settings.ts';
import { apiVersions, gatherSupportLog } from './status.ts';

export const managerResources: Resource[] = [
  apiVersions,
  vcenterSettings,
  ssoSettings,
  dnsSettings,
  timeSettings,
  managerSyslog,
  removeManagerSyslog,
  gatherSupportLog,
  managerJobs,
  managerJob,
  systemEvents.page,
  managerAuditLog.page,
];
