import { API_ROOT, type ConsoleInfo, type Session } from '@parapet/model/api';
import { mayWrite, onlyReads, writeRefusal, type Area } from '@parapet/model/roles';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { createContext, use } from 'react';

import { request } from './request.ts';

export interface SignedIn extends Session {
  managerId: string;
  managerName: string;
}

export const SessionContext = createContext<SignedIn | undefined>(undefined);

export function useSession(): SignedIn {
  const session = use(SessionContext);
  if (!session) throw new Error('This part of the page needs a sign-in.');
  return session;
}

export function useConsole(): UseQueryResult<ConsoleInfo> {
  return useQuery({
    queryKey: ['console'],
    queryFn: () => request<ConsoleInfo>(`${API_ROOT}/managers`),
    staleTime: Infinity,
  });
}

export interface Permission {
  allowed: boolean;
  /** The account changes nothing at all, so it is shown no edit controls. Other roles see them disabled. */
  hidden: boolean;
  reason?: string;
}

export function usePermission(area: Area): Permission {
  const { role, readOnly } = useSession();
  if (readOnly || onlyReads(role)) return { allowed: false, hidden: true };
  return mayWrite(role, area)
    ? { allowed: true, hidden: false }
    : { allowed: false, hidden: false, reason: writeRefusal(role, area) };
}
