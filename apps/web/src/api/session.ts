import { API_ROOT, type ConsoleInfo, type Session } from '@parapet/model/api';
import { onlyReads, writeRefusal, type Area } from '@parapet/model/roles';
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
  reason?: string | undefined;
}

export interface Reach {
  /** From `isManagerWide`, for a control whose write differs in that from the rest of its area. */
  managerWide?: boolean | undefined;
  /** `--read-only` does not stop it. */
  evenIfReadOnly?: boolean | undefined;
}

export function usePermission(area: Area, { managerWide, evenIfReadOnly }: Reach = {}): Permission {
  const session = useSession();
  if ((session.readOnly && !evenIfReadOnly) || onlyReads(session.role)) return { allowed: false, hidden: true };
  const reason = writeRefusal(session, area, managerWide);
  return { allowed: !reason, hidden: false, reason };
}
