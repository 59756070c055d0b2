import { Box } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';

import { apiEvents, problemOf, send } from '~/api/request.ts';
import { invalidate } from '~/api/resources.ts';
import { Notice } from '~/components/notice.tsx';

/** The cause of an outage of Parapet itself, or nothing. */
async function outageNow(): Promise<string | null> {
  const problem = await send('/readyz').then(() => undefined, problemOf);
  return problem?.code === 'unavailable' ? problem.detail : null;
}

/** Asks when the page opens and when any request is turned away, and then until it is over. */
export default function OutageBanner(): ReactNode {
  const { data: cause, refetch } = useQuery({
    queryKey: ['outage'],
    queryFn: outageNow,
    refetchInterval: ({ state }) => Boolean(state.data) && 2000,
  });
  const out = Boolean(cause);

  useEffect(() => {
    if (out) return () => void invalidate();
    const ask = (): void => void refetch({ cancelRefetch: false });
    apiEvents.addEventListener('unavailable', ask);
    return () => apiEvents.removeEventListener('unavailable', ask);
  }, [out, refetch]);

  return (
    out && (
      <Box px={24} pt={12}>
        <Notice tone="bad" title={cause ?? ''}>
          No change can be made for now. You stay signed in, and this page will recover by itself.
        </Notice>
      </Box>
    )
  );
}
