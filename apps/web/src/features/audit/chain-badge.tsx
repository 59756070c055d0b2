import { Tooltip } from '@mantine/core';
import { API_ROOT, JOURNAL_SCOPE } from '@parapet/model/api';
import { keyReplacedWords, type ChainStatus } from '@parapet/model/audit';
import type { UseQueryResult } from '@tanstack/react-query';
import { ShieldAlert, ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';

import { useRead, type Read } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { countOf, formatTime } from '~/components/format.ts';
import { Status } from '~/components/status.tsx';

export function useChainStatus(): UseQueryResult<Read<ChainStatus>> {
  const { managerId, global } = useSession();
  return useRead(`${API_ROOT}/audit/chain?manager=${managerId}`, [JOURNAL_SCOPE], { enabled: global });
}

export function ChainBadge(): ReactNode {
  const { data, isError, isLoading } = useChainStatus();
  if (isError || isLoading) {
    return (
      <Status tone="neutral" filled>
        {isError ? 'Chain not checked' : 'Checking the chain…'}
      </Status>
    );
  }
  if (!data) return null;

  const { intact, entries, checkedAt, keyReplacedAt } = data.data;
  const caveat = keyReplacedAt ? ` ${keyReplacedWords(formatTime(keyReplacedAt))}` : '';
  return (
    <Tooltip
      label={
        intact
          ? `None of ${countOf(entries, 'entry', 'entries')} was altered or removed, as of ${formatTime(checkedAt)}.${caveat}`
          : 'The trail has been tampered with.'
      }
    >
      <span>
        <Status tone={intact ? 'good' : 'bad'} icon={intact ? ShieldCheck : ShieldAlert} filled>
          {intact ? `Chain intact${keyReplacedAt ? ', key replaced' : ''}` : 'Chain broken'}
        </Status>
      </span>
    </Tooltip>
  );
}
