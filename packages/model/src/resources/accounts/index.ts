import type { Resource } from '../../resource.ts';
import { managerAccounts, setAccountEnabled } from './accounts.ts';
import { accountRole, assignRole, removeRole } from './role-assignments.ts';
import { passwordHints, resetPassword, securityProfile, setSecurityProfile } from './security-profile.ts';

export const accountResources: Resource[] = [
  managerAccounts,
  setAccountEnabled,
  accountRole,
  assignRole,
  removeRole,
  securityProfile,
  setSecurityProfile,
  passwordHints,
  resetPassword,
];
